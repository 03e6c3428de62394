import type { Token } from 'markdown-exit'
import { blockPass } from '../core/rule.ts'
import { titleTokens } from './containers.ts'

const MARKER =
  /^\[!(note|tip|important|warning|caution|info|danger)\](?![([:])(?:([+-])(?![\d+-]))?[ \t]*(.*)\n?/i

/**
 * Turns a quote that opens with `[!NOTE] Title` into a callout. `[!NOTE]-` starts collapsed, and `[!NOTE]+` is
 * collapsible.
 */
export const alerts = blockPass('alerts', (tokens, { settings: { labels } }) => {
  if (!tokens.some(({ type, content }) => type === 'inline' && content.startsWith('[!'))) return tokens
  const result: Token[] = []
  const quotes: Token[] = []
  let skipTo = 0
  for (const [index, token] of tokens.entries()) {
    if (index < skipTo) continue
    result.push(token)
    const opening = token.type === 'blockquote_close' ? quotes.pop() : undefined
    if (opening?.type === 'alert_open') Object.assign(token, { type: 'alert_close', tag: opening.tag })
    if (token.type !== 'blockquote_open') continue

    const inline = tokens[index + 1]?.type === 'paragraph_open' ? tokens[index + 2] : undefined
    const [marker, written = '', fold, title = ''] = MARKER.exec(inline?.content ?? '') ?? []
    quotes.push(token)
    if (!marker || !inline?.map) continue

    const name = written.toLowerCase()
    Object.assign(token, { type: 'alert_open', tag: fold ? 'details' : 'div' })
    token.attrSet('class', `${name} custom-block github-alert`)
    if (fold === '+') token.attrSet('open', '')
    result.push(...titleTokens(name, title.trim(), labels, inline.map[0], token))
    inline.content = inline.content.slice(marker.length).trimStart()
    inline.map = [inline.map[0] + 1, inline.map[1]]
    // If the marker was the whole paragraph, that paragraph's three tokens are dropped.
    if (!inline.content) skipTo = index + 4
  }
  return result
})
