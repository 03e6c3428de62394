import type { Token } from 'markdown-exit'
import { textOfToken, textPass } from '../core/rule.ts'

/** Han, kana, Bopomofo and full-width punctuation. Hangul is left out, since Korean has spaces between words. */
const UNSPACED =
  /[\u2e80-\u312f\u3190-\u9fff\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff9f\u{20000}-\u{3ffff}]/u
/** Punctuation that Chinese and Japanese share with Latin text. */
const SHARED_PUNCTUATION = /[‘’“”…—]/

/** Drops a line break between Chinese or Japanese characters, which Chrome and Safari would show as a space. */
export const cjkLineBreaks = textPass('cjk_line_breaks', (tokens, page, { src }) => {
  if (page.sources.length === 1 && !UNSPACED.test(src)) return
  for (const { children } of tokens) {
    children?.forEach((token, index) => {
      if (token.type !== 'softbreak') return
      const sides = [characterBeside(children, index, -1), characterBeside(children, index, 1)]
      const joins =
        sides.some((side) => UNSPACED.test(side)) &&
        sides.every((side) => UNSPACED.test(side) || SHARED_PUNCTUATION.test(side))
      if (joins) token.type = 'text'
    })
  }
})

/** The nearest character before or after the token at `index`, looking through emphasis and links. */
function characterBeside(tokens: Token[], index: number, step: 1 | -1): string {
  for (let token = tokens[(index += step)]; token; token = tokens[(index += step)]) {
    const text = textOfToken(token)
    if (text) return Array.from(text).at(step === 1 ? 0 : -1) ?? ''
    if (token.nesting === 0 && token.type !== 'text') break
  }
  return ''
}
