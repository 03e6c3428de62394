import type { IGrammar, IToken } from 'shiki/textmate'
import { escapeText } from './code-html.ts'
import type { LineCache } from './line-cache.ts'
import type { ResolveStyle } from './scope-styles.ts'

/** Longer lines stay plain, as in VS Code. A time limit in its place would make the output vary between runs. */
export const MAX_LINE_LENGTH = 20_000

export interface Palette {
  resolveStyle: ResolveStyle
  openingTag(style: string): string
}

/** Writes each line's HTML straight from TextMate's tokens. */
export function colorLines(code: string, grammar: IGrammar, palette: Palette, cache: LineCache): string {
  let state = cache.start()
  const lines = code.split(/\r?\n/).map((line) => {
    if (line === '' || line.length >= MAX_LINE_LENGTH) return escapeText(line)
    let known = state.lines.get(line)
    if (!known) {
      const { tokens, ruleStack } = grammar.tokenizeLine(line, state.stack, 0)
      known = cache.remember(state, line, colorLine(line, tokens, palette), ruleStack)
    }
    state = known.next
    return known.html
  })
  return lines.join('\n')
}

/** Adjacent tokens of one style share a span. Whitespace joins the span before it, unless either is decorated. */
function colorLine(line: string, tokens: IToken[], { resolveStyle, openingTag }: Palette): string {
  let html = ''
  let start = 0
  let tag = ''
  let decorated = false
  for (const { startIndex, endIndex, scopes } of tokens) {
    if (startIndex >= line.length) break
    const tokenStyle = resolveStyle(scopes)
    const nextTag = openingTag(tokenStyle.css)
    if (nextTag === tag || (!decorated && !tokenStyle.decorated && isBlank(line, startIndex, endIndex)))
      continue
    html += span(tag, line.slice(start, startIndex))
    start = startIndex
    tag = nextTag
    decorated = tokenStyle.decorated
  }
  return html + span(tag, line.slice(start))
}

function span(tag: string, text: string): string {
  return tag ? `${tag}${escapeText(text)}</span>` : escapeText(text)
}

function isBlank(line: string, start: number, end: number): boolean {
  for (let index = start; index < end && index < line.length; index++) {
    if (line[index] !== ' ' && line[index] !== '\t') return false
  }
  return true
}
