import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseTemplate, slotTokens } from '../../src/islands/placeholders.ts'
import { deserialize, serialize } from '../../src/model/serialize.ts'
import { literal } from '../../src/vite/modules/literal.ts'

test('props arrive equal, and as plain JSON where they can', () => {
  const value = fc.anything({
    key: fc.stringMatching(/^[a-z]{1,3}$/),
    withDate: true,
    withMap: true,
    withSet: true,
    withBigInt: true,
  })
  fc.assert(
    fc.property(value, (prop) => void expect(deserialize(serialize({ prop }))).toEqual({ prop })),
    { seed: 1 },
  )
  expect(serialize({ a: [1, 'b'] })).toBe('{"a":[1,"b"]}')
})

test('text in a generated module keeps its value, and shows no word that plugins replace', () => {
  const words = [
    'import.meta.env',
    'process.env',
    '__VITE_ASSET__',
    '</script>',
    '//# sourceMappingURL=',
    '\\',
    '"',
    '`${',
    '\u2028',
    '_',
    '.',
  ]
  const text = fc.array(fc.constantFrom(...words)).map((parts) => parts.join(''))
  fc.assert(
    fc.property(text, (written) => {
      const code = literal({ written })
      expect(new Function(`return ${code}`)()).toEqual({ written })
      expect(code).not.toMatch(/import\.meta|process\.env|__VITE|<\/script|sourceMappingURL/)
    }),
    { seed: 1 },
  )
})

test('placeholders are found at any depth, and the HTML around them is kept', () => {
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(
        'a',
        '<pre>b</pre>',
        '<path d=""/>',
        `<void-slot data-slot="x">${slotTokens({ x: '' }).x}</void-slot>`,
      ),
      tie('nodes').map((inner) => `<p class="c">${inner}</p>`),
      tie('nodes').map(
        (inner) =>
          `<void-deferred data-key="1"><void-part data-slot="default">${inner}</void-part></void-deferred>`,
      ),
    ),
    nodes: fc.array(tie('node'), { maxLength: 3 }).map((nodes) => nodes.join('')),
  }))
  const print = (template) =>
    template
      .map((part) => {
        if (typeof part === 'string') return part.includes('<void-') ? 'missed' : part
        if (part.type === 'slot') return `${part.openingTag}${slotTokens({ x: '' }).x}</void-slot>`
        return `<void-deferred data-key="${part.key}"><void-part data-slot="default">${print(part.parts.default)}</void-part></void-deferred>`
      })
      .join('')
  fc.assert(
    fc.property(node, (html) => void expect(print(parseTemplate(html))).toBe(html)),
    { seed: 1 },
  )
})

test('the loader is at most 1.5 KB gzipped', () => {
  expect(
    gzipSync(readFileSync(new URL('../../dist/inline/loader.js', import.meta.url))).length,
  ).toBeLessThanOrEqual(1500)
})
