import type { RuleInline, StateInline } from 'markdown-exit'
import type { Rule } from '../core/rule.ts'

/** markdown-exit pairs delimiters that have the same marker, so `~` and `~~` each get a marker of their own. */
const MARKERS = [0x7e, 0x7e7e]

/** As in GFM, `~one~` and `~~two~~` tildes make a `<del>`, and more make nothing. */
export const strikethrough: Rule = (md) => {
  // Our rule goes last, so that a plugin for `~subscript~` gets the tildes first.
  md.inline.ruler.disable('strikethrough')
  md.inline.ruler.push('tildes', tildes)
  md.inline.ruler2.at('strikethrough', pairTildes)
}

const tildes: RuleInline = (state, silent) => {
  if (silent || state.src[state.pos] !== '~') return false
  const { length, can_open: open, can_close: close } = state.scanDelims(state.pos, true)
  state.push('text', '', 0).content = '~'.repeat(length)
  const marker = MARKERS[length - 1]
  if (marker)
    state.delimiters.push({ marker, length: 0, token: state.tokens.length - 1, end: -1, open, close })
  state.pos += length
  return true
}

function pairTildes({ src, tokens, delimiters: outermost, tokens_meta: nested }: StateInline): void {
  if (!src.includes('~')) return
  for (const delimiters of [outermost, ...nested.map((meta) => meta?.delimiters ?? [])]) {
    for (const { marker, token, end } of delimiters) {
      const [open, close] = [tokens[token], tokens[delimiters[end]?.token ?? -1]]
      if (!MARKERS.includes(marker) || !open || !close) continue
      const shared = { tag: 'del', markup: open.content, content: '' }
      Object.assign(open, shared, { type: 's_open', nesting: 1 })
      Object.assign(close, shared, { type: 's_close', nesting: -1 })
    }
  }
}
