/** What follows the colons that open a container. */
export interface ContainerLine {
  /** The name, in the letter case that the author wrote. */
  name: string
  /** The title as Markdown, or `''` if there is none. */
  title: string
  /** What stands in braces. `.a` and `#b` are given as `class` and `id`, and a bare word has the value `''`. */
  attributes: Array<[name: string, value: string]>
}

const NAME = /^[a-z][\w-]*/i
/** `{note}` is MyST's spelling, and `{.callout-note}` or `{.note}` that of Quarto and Pandoc. */
const NAME_IN_BRACES = /^\{\s*(?:\.callout-|\.)?([a-z][\w-]*)(?=[\s}])/i
const BRACES = /^\{((?:[^"'{}]|"[^"]*"|'[^']*')*)\}(?=\s|$)/
const ITEM = /([.#]|[^\s,=]+=)?(?:"([^"]*)"|'([^']*)'|([^\s,]+))/g
const STARTS_WITH_ATTRIBUTE = /^\{\s*(?:[.#][a-z]|[\w-]+=)/i

/** Reads `tip`, `tip Title` and `tip[Title]`. Attributes in braces may follow the name or the brackets. */
export function parseContainerLine(params: string): ContainerLine | undefined {
  const text = params.trim()
  const [braced, nameInBraces] = NAME_IN_BRACES.exec(text) ?? []
  const name = nameInBraces ?? NAME.exec(text)?.[0]
  if (!name) return undefined
  let rest = braced ? `{${text.slice(braced.length)}` : text.slice(name.length)
  // After a space, braces may be part of the title. They are attributes only if they look so and end the line.
  const spaced = rest.trimStart()
  if (STARTS_WITH_ATTRIBUTE.test(spaced) && BRACES.exec(spaced)?.[0] === spaced) rest = spaced

  const [brackets = '', label = ''] = /^\[(.*)\]$/s.exec(rest) ?? /^\[(.*?)\] *(?=\{)/s.exec(rest) ?? []
  const [braces = '', list = ''] = BRACES.exec(rest.slice(brackets.length)) ?? []
  rest = rest.slice(brackets.length + braces.length)
  if (/^\S/.test(rest) || (label && rest)) return undefined

  const attributes = Array.from(list.matchAll(ITEM), toAttribute)
  if (/^details$/i.test(name) && /\s\{open\}$/.test(rest)) {
    attributes.push(['open', ''])
    rest = rest.slice(0, -'{open}'.length)
  }
  return { name, title: label || rest.trim(), attributes }
}

function toAttribute([, prefix, double, single, bare]: RegExpMatchArray): [string, string] {
  const value = double ?? single ?? bare ?? ''
  if (!prefix) return [value, '']
  return [prefix === '.' ? 'class' : prefix === '#' ? 'id' : prefix.slice(0, -1), value]
}
