// The HTML comments that structure a generated page. They are a stored format: see docs/typescript-reference.md.
import { MarkdownExit, type Token } from 'markdown-exit'

/** The parts of a section, in the order in which they are written. */
export const PARTS = [
  'anchor',
  'heading',
  'signature',
  'deprecation',
  'description',
  'table',
  'returns',
  'throws',
  'examples',
] as const
export type PartName = (typeof PARTS)[number]

export const SEEDED = '<!-- api seeded -->'

export const markdown = new MarkdownExit({ html: true })

const MARKER =
  /<!--\s*(?:(\/keep)|(keep)(?:\s+id=(?:"([^"\n]*)"|'([^'\n]*)'|([^\s"'>]+?)))?|api\s+(?:(id|hash)="([^"\n]*)"|(seeded)))\s*-->/g
const CODE_SPAN = /\\.|(`+)(?!`)[^]*?(?<!`)\1(?!`)/g
const LABELS: Record<string, PartName> = {
  Parameters: 'table',
  Properties: 'table',
  Members: 'table',
  Returns: 'returns',
  Throws: 'throws',
  Example: 'examples',
  Examples: 'examples',
}

export function anchorMarker(anchor: string): string {
  return `<!-- api id="${anchor.replace(/[%"<>\n]|-(?=-)/g, (sign) => `%${sign.charCodeAt(0).toString(16).padStart(2, '0')}`)}" -->`
}

export function hashMarker(hash: string): string {
  return `<!-- api hash="${hash}" -->`
}

export function wrapInZone(text: string): string {
  return `<!-- keep -->\n\n${text}\n\n<!-- /keep -->`
}

/** A marker comment, or a top-level block with the part that it looks like. Offsets are in the scanned text. */
export type PageToken = { start: number; end: number } & (
  | { type: 'keep'; id: string | undefined }
  | { type: 'id' | 'hash'; value: string }
  | { type: 'end' | 'seeded' }
  | { type: 'block'; part: PartName }
)

/** Lists a page's markers and blocks. It parses the Markdown, so that a marker shown in code is only text. */
export function scan(text: string): PageToken[] {
  const lineStarts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (found) => found.index + found[0].length)]
  const tokens = markdown.parse(text, {})
  const pageTokens = new Map<number, PageToken>()
  let [start, end] = [0, 0]
  for (const [index, token] of tokens.entries()) {
    if (token.map)
      [start, end] = [lineStarts[token.map[0]] ?? text.length, lineStarts[token.map[1]] ?? text.length]
    const isHtml = token.type === 'html_block' && !/^\s*<(?:pre|script|style|textarea)\b/i.test(token.content)
    if (isHtml || token.children?.some(({ type }) => type === 'html_inline')) {
      const source = text.slice(start, end)
      for (const found of (isHtml
        ? source
        : source.replace(CODE_SPAN, (span) => ' '.repeat(span.length))
      ).matchAll(MARKER))
        pageTokens.set(start + found.index, parseMarker(found, start + found.index))
    } else if (token.level === 0 && token.map)
      pageTokens.set(start, { type: 'block', part: classifyBlock(tokens, index), start, end })
  }
  return [...pageTokens.values()].sort((a, b) => a.start - b.start)
}

function parseMarker(
  [all, close, keep, double, single, bare, name, value = '']: RegExpExecArray,
  start: number,
): PageToken {
  const place = { start, end: start + all.length }
  if (keep) return { type: 'keep', id: double ?? single ?? bare, ...place }
  if (name !== 'id' && name !== 'hash') return { type: close ? 'end' : 'seeded', ...place }
  return {
    type: name,
    value: value.replace(/%([\da-f]{2})/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16))),
    ...place,
  }
}

function classifyBlock(tokens: Token[], index: number): PartName {
  const { type } = tokens[index] as Token
  if (type === 'heading_open') return 'heading'
  if (type === 'fence') return 'signature'
  if (type === 'blockquote_open' && /^(?:\*\*|__)Deprecated\./.test(tokens[index + 2]?.content ?? ''))
    return 'deprecation'
  const label = /^(?:\*\*|__)(\w+?)(?:\*\*|__)$/.exec(tokens[index + 1]?.content ?? '')?.[1] ?? ''
  return Object.hasOwn(LABELS, label) ? (LABELS[label] as PartName) : 'description'
}
