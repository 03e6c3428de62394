import { expect, test } from 'vitest'
import { nearest } from '../../src/util/nearest.ts'

test.each([
  ['veu', 'vue', true],
  ['Nte', 'Note', true],
  ['vitepres', 'vitepress', true],
  ['Home', 'Note', false],
  ['rss', 'csp', false],
])('whether %s is a slip for %s: %s', (word, candidate, isSlip) => {
  expect(nearest(word, [candidate])).toBe(isSlip ? candidate : undefined)
})
