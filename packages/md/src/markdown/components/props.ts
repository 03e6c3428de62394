import { decodeHTMLStrict } from 'entities/decode'
import type { Attribute, Tag } from '../../html/tag.ts'
import { isUnread, readExpression, type Unread } from '../../js/expression.ts'
import { fail, type Location } from '../../model/diagnostic.ts'
import type { PropValue } from '../../model/page.ts'
import { lineCounter } from '../../util/text.ts'
import type { PageState } from '../core/page-state.ts'
import { constantAt } from '../files/mdx-scope.ts'
import { parseStrategy } from '../preamble/strategy.ts'
import { warnOfAbsentKeys } from './absent-keys.ts'

/** A tag, with the text that its offsets refer to, and the file and line on which it starts. */
export interface LocatedTag {
  tag: Tag
  text: string
  at: Location
}

const PROP_NAME = /^[\p{L}_$][\p{L}\p{N}_$:.-]*$/u
const ASTRO_DIRECTIVE = /^client:(load|idle|visible|only|media)$/
const LONGEST_QUOTED_CODE = 200

/** The tag's attributes, each with the line that it is written on. */
export function locatedAttributes({ tag, text, at }: LocatedTag): Array<Attribute & { at: Location }> {
  const lineAt = lineCounter(text.slice(tag.start, tag.end), at.line)
  return tag.attributes.map((attribute) => ({
    ...attribute,
    at: { file: at.file, line: lineAt(attribute.start - tag.start) },
  }))
}

/** The props of a component's tag, and its own strategy if it has an `island` attribute. */
export function readProps(
  written: LocatedTag,
  page: PageState,
): { props: Record<string, PropValue>; strategy?: string } {
  const component = written.tag.name
  const props: Array<[string, PropValue]> = []
  let strategy: string | undefined
  for (const attribute of locatedAttributes(written)) {
    const { name, value, at } = attribute
    if (name === 'island') strategy = parseStrategy(value ?? '', at)
    else if (ASTRO_DIRECTIVE.test(name)) warnOfDirective(attribute, component, at, page)
    else {
      const read = readValue(attribute, component, at, page)
      if (read) props.push([name, read])
    }
  }
  return { props: Object.fromEntries(props), ...(strategy && { strategy }) }
}

function warnOfDirective({ name, value }: Attribute, component: string, at: Location, page: PageState): void {
  const word = name.slice('client:'.length)
  const strategy = word === 'media' ? `media:${value ?? '(query)'}` : word
  const hint = `Write <${component} island="${strategy}">, or import it with { island: '${strategy}' }.`
  page.warn('client-directive', `${name} has no effect on <${component}>.`, at, hint)
}

function readValue(
  { name, value, braced }: Attribute,
  component: string,
  at: Location,
  page: PageState,
): PropValue | undefined {
  // An MDX file may come from a tool that evaluates props, so there an unreadable prop is a warning, not an error.
  const refuse = (message: string, hint: string): undefined =>
    page.source.isMdx
      ? void page.warn('mdx-expression', message, at, hint)
      : fail('invalid-prop', message, at, hint)
  if (!PROP_NAME.test(name))
    return refuse(
      `<${component}> has "${name.slice(0, 40)}" where the name of a prop belongs.`,
      'Write name="text" or name={50}.',
    )
  if (value === null) return { value: true }
  if (!braced) return { value: page.source.isMdx ? decodeHTMLStrict(value) : value }

  const result = readExpression(
    value,
    (first, path) => {
      const constant = constantAt(first, path, page)
      const from = constant
        ? undefined
        : (page.names.useValue(first) ?? (first === 'frontmatter' || first === 'data' ? first : undefined))
      return from ? { from, path } : constant
    },
    page.frontmatter,
  )
  if (!isUnread(result)) {
    warnOfAbsentKeys({ code: value, value: result, at, seesDefaults: !page.names.stockTag(component) }, page)
    return result
  }
  const [problem, hint] = describeUnread(result, name, value.trim(), component)
  return refuse(`The prop "${name}" of <${component}> ${problem}.`, hint)
}

function describeUnread(
  { unread, name }: Unread,
  prop: string,
  code: string,
  component: string,
): [problem: string, hint: string] {
  if (unread === 'jsx') {
    const content =
      code.startsWith('<') && code.length <= LONGEST_QUOTED_CODE ? code.replace(/^<>|<\/>$/g, '') : '…'
    return [
      'holds JSX',
      `Pass markup as a slot: <${component}><template slot="${prop}">${content}</template></${component}>`,
    ]
  }
  if (unread === 'name')
    return [
      `reads \`${name}\``,
      'A prop can read frontmatter, data, and the names that the page imports from JSON files and images.',
    ]
  return [
    unread === 'syntax'
      ? 'is not valid JavaScript'
      : 'is neither a literal nor a path into frontmatter or data',
    "Nothing is evaluated. Write {50}, {['a', 'b']}, {{ open: true }}, {frontmatter.title} or {data.rates}.",
  ]
}
