import { matchAt } from '../../util/text.ts'

/** A piece of a parsed html`…` template: fixed HTML, or a `${…}` value, whose place decides how it is escaped. */
export type Step =
  | { type: 'fixed'; html: string }
  /** A value between tags, in a comment, or in `<title>` or `<textarea>`. */
  | { type: 'child' }
  /** A value in `<script>` or `<style>`. Browsers decode no entities there, so text cannot be escaped. */
  | { type: 'code'; element: string }
  /** A value in a tag's name, as in `<h${depth}>`. */
  | { type: 'name' }
  /** An object of attributes, as in `<a ${attributes}>`. */
  | { type: 'spread' }
  /** An attribute with one or more values in it. `pieces` are the fixed text before, between and after them. */
  | { type: 'attribute'; name: string; pieces: string[] }

/** Marks the place of each `${…}` while the template is parsed. Valid HTML never contains this character. */
const HOLE = '\0'
const MARKUP_START = /<!--|<\/?[a-z\0][^\s/>]*/gi
/** The next attribute, or the tag's `>`. Captures the space before, the name, and the value: in "", in '' or bare. */
const ATTRIBUTE =
  /([\s/]*)(?:([^\s/>=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(?!["'])((?:(?!(?<=\0)\/>)[^\s>])*)))?|>)/y
const CODE_ELEMENTS = ['script', 'style']
const TEXT_ELEMENTS = ['title', 'textarea']

/** Finds where each value of a template lands, as a browser would read the markup around it. */
export function parseTemplateStrings(strings: readonly string[]): Step[] {
  if (strings.some((piece) => piece === undefined || piece.includes(HOLE)))
    throw new SyntaxError('html`…` holds a NUL or an invalid escape. Write a backslash as \\\\.')
  const source = strings.join(HOLE)
  const steps: Step[] = []
  let offset = 0

  /** Adds the steps for the source from `offset` to `end`. Each `${…}` in that stretch becomes the step `hole`. */
  function take(end: number, hole: Step): void {
    source
      .slice(offset, end)
      .split(HOLE)
      .forEach((html, index) => {
        if (index > 0) steps.push(hole)
        if (html) steps.push({ type: 'fixed', html })
      })
    offset = end
  }

  function takeAttributes(tag: string): void {
    for (;;) {
      const [all, space = '', name, double, single, bare] = matchAt(ATTRIBUTE, source, offset) ?? []
      // Refuse an unfinished tag: text after this template would land among its attributes, escaped only as text.
      if (!all)
        throw new SyntaxError(`html\`…\` ends inside the tag <${tag}. Look for a missing quote or ">".`)
      const value = double ?? single ?? bare
      if (name?.includes(HOLE) && (name !== HOLE || value !== undefined))
        throw new SyntaxError(
          `html\`…\` cannot put a value into the name of an attribute of <${tag}>. Give it an object of attributes.`,
        )
      if (name === HOLE) steps.push({ type: 'spread' })
      else if (name && value?.includes(HOLE))
        steps.push({ type: 'attribute', name, pieces: value.replaceAll('"', '&quot;').split(HOLE) })
      // Add a missing space, as in `<a href="${url}"download>`: the attribute before may be dropped or lose its quotes.
      else steps.push({ type: 'fixed', html: name && !space ? ` ${all}` : all })
      offset += all.length
      if (name === undefined) return
    }
  }

  /** Adds the steps for the content of a comment or a text-only element, which ends where `closing` matches. */
  function takeContent(closing: RegExp, what: string, hole: Step): void {
    const end = matchAt(closing, source, offset)?.index
    if (end === undefined)
      throw new SyntaxError(`html\`…\` ends inside ${what}. Close it in the same template.`)
    take(end, hole)
  }

  for (let found = matchAt(MARKUP_START, source, 0); found; found = matchAt(MARKUP_START, source, offset)) {
    const [start] = found
    take(found.index, { type: 'child' })
    if (start === '<!--') {
      takeContent(/-->/g, 'a comment', { type: 'child' })
      continue
    }
    take(offset + start.length, { type: 'name' })
    const tag = start.slice(1).toLowerCase().replaceAll(HOLE, '…')
    takeAttributes(tag)
    const isCode = CODE_ELEMENTS.includes(tag)
    if (isCode || TEXT_ELEMENTS.includes(tag))
      takeContent(
        new RegExp(`</${tag}[\\s/>]`, 'gi'),
        `<${tag}>`,
        isCode ? { type: 'code', element: tag } : { type: 'child' },
      )
  }
  take(source.length, { type: 'child' })
  return steps
}
