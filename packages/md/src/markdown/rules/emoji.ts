import type { RuleInline } from 'markdown-exit'
import EMOJI from 'markdown-it-emoji/lib/data/full.mjs'
import { matchAt, WORD_CHARACTER } from '../../util/text.ts'
import type { Rule } from '../core/rule.ts'

/** One or more names in a row, with neither a word nor another colon on either side. */
const NAMES = new RegExp(`(?<!:|${WORD_CHARACTER})(?::[a-z\\d_+-]{1,60}:){1,50}(?!:|${WORD_CHARACTER})`, 'uy')

/** Turns `:tada:` into an emoji. Only markdown-it-emoji's data is used: its rule also changes `:/` and `a::link::b`. */
export const emoji: Rule = (md) => md.inline.ruler.push('emoji', emojiNames)

const emojiNames: RuleInline = (state, silent) => {
  const text = state.src[state.pos] === ':' && matchAt(NAMES, state.src, state.pos)?.[0]
  if (!text) return false
  const names = text.slice(1, -1).split('::')
  if (!names.every((name) => Object.hasOwn(EMOJI, name))) return false
  if (!silent) state.pending += names.map((name) => EMOJI[name]).join('')
  state.pos += text.length
  return true
}
