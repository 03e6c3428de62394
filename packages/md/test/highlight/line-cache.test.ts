import { createShikiPrimitive } from '@shikijs/primitive'
import { expect, test } from 'vitest'
import { createRegexEngine } from '../../src/highlight/regex/engine.ts'
import { loadBundled } from '../../src/highlight/shiki/languages.ts'
import { LineCache } from '../../src/highlight/tokens/line-cache.ts'

const shiki = createShikiPrimitive({ engine: await createRegexEngine(), langs: await loadBundled('json') })

/** Whether two lines that leave the tokenizer in the same state are remembered to. */
function sharesState(change: (frame: object) => void): boolean {
  const memory = new LineCache()
  const [one, other] = ['[1,', '[2,'].map((line) => {
    const { ruleStack } = shiki.getLanguage('json').tokenizeLine(line, null)
    change(ruleStack)
    return memory.remember(memory.start(), line, '', ruleStack).next
  })
  return one === other
}

test('states are shared with the installed TextMate', () => {
  expect(sharesState(() => {})).toBe(true)
})

test.each([
  ['lacks a field', (frame: object) => Reflect.deleteProperty(frame, 'beginRuleCapturedEOL')],
  ['has a new field', (frame: object) => Object.assign(frame, { more: 1 })],
  ['has another type in a field', (frame: object) => Object.assign(frame, { ruleId: null })],
])('no state is shared where a frame %s', (_, change) => {
  expect(sharesState(change)).toBe(false)
})
