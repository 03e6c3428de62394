import { matchAt } from '../../util/text.ts'

/** What stands between the fixed pieces of a template. */
export type Step =
  | { type: 'fixed'; html: string }
  /** Between tags, in a comment, or in an element that holds only text. */
  | { type: 'child' }
  /** In `<script>` or `<style>`, where entities mean nothing, so that no text can be made safe. */
  | { type: 'code'; element: string }
  /** In a tag's name, as in `<h${depth}>`. */
  | { type: 'name' }
  /** Among a tag's attributes. */
  | { type: 'spread' }
  /** A whole attribute, with a value between each two of `pieces`. */
  | { type: 'attribute'; name: string; pieces: string[] }

/** Stands for each `${…}`. HTML has no use for it. */
const HOLE = '\0'
const MARKUP_START = /<!--|<\/?[a-z\0][^\s/>]*/gi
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

  /** Takes the source up to `end`, with `hole` for each value in it. */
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
      // What follows such a template would land inside the tag, where it is not escaped rightly.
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
      // The attribute before this one may be left out, or get other quotes.
      else steps.push({ type: 'fixed', html: name && !space ? ` ${all}` : all })
      offset += all.length
      if (name === undefined) return
    }
  }

  /** Takes what an element or a comment holds, up to `closing`. */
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
