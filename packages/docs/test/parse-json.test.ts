import fc from 'fast-check'
import { expect, test } from 'vitest'
// Test files share their modules, so the parser must get the same core here as in the other tests.
import './docs-site.ts'
import { parseJson } from '../src/util/parse-json.ts'

const gaps = fc.infiniteStream(fc.constantFrom('', ' ', '\n', '\r\n', '\n\n', '// "a": [\n', '/* },\n */'))

/** Writes a value with a gap before each token, and notes the line on which each key or item starts. */
function write(whole, nextGap) {
  let text = ''
  const lines = []
  const add = (token) => void (text += nextGap() + token)
  function addValue(value, path, key?) {
    text += nextGap()
    lines.push([path, text.split('\n').length])
    if (key !== undefined) text += `${JSON.stringify(key)}${nextGap()}:${nextGap()}`
    if (typeof value !== 'object' || value === null) return void (text += JSON.stringify(value))
    const isList = Array.isArray(value)
    text += isList ? '[' : '{'
    for (const [name, item] of Object.entries(value)) {
      addValue(item, [...path, isList ? Number(name) : name], isList ? undefined : name)
      add(',')
    }
    add(isList ? ']' : '}')
  }
  addValue(whole, [])
  return { text, lines }
}

test('any value is read through comments and trailing commas, and each part of it is found at its line', () => {
  fc.assert(
    fc.property(fc.jsonValue({ maxDepth: 3 }), gaps, (value, stream) => {
      const { text, lines } = write(value, () => stream.next().value)
      const read = parseJson(text, 'a.json', 'invalid-setting')
      expect(JSON.stringify(read.value)).toBe(JSON.stringify(value))
      expect(lines.map(([path]) => [path, read.locate(path).line])).toEqual(lines)
    }),
    { seed: 15, numRuns: 200 },
  )
})

test('a stray sign is an error at its line', () => {
  fc.assert(
    fc.property(fc.array(fc.jsonValue({ maxDepth: 2 })), fc.nat(), (value, pick) => {
      const lines = JSON.stringify(value, null, 1).split('\n')
      const line = pick % lines.length
      expect(() =>
        parseJson(lines.with(line, `@ ${lines[line]}`).join('\n'), 'a.json', 'invalid-setting'),
      ).toThrow(`a.json:${line + 1}: This is not valid JSON: invalid symbol.`)
    }),
    { seed: 15, numRuns: 100 },
  )
})
