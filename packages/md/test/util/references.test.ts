import fc from 'fast-check'
import { expect, test } from 'vitest'
import { cssReferences } from '../../src/html/css-urls.ts'
import { SEEDED } from '../markdown/helpers.ts'

test('every local URL in CSS is found at its place, and none in a comment or a string', () => {
  const url = fc.stringMatching(/^[./]?[a-z][\w./?=&-]{0,8}$/)
  const piece = fc.oneof(
    fc.tuple(
      fc.constantFrom(
        'url(%)',
        'URL( % )',
        'url("%")',
        "url('%')",
        '@import "%"',
        "@import url('%')",
        'image-set("%" 1x)',
        `image-set(url("#a") type("a/b"), '%' 2x)`,
      ),
      url,
    ),
    fc.tuple(
      fc.constantFrom(
        '/* url(a) */',
        'content: "url(a)"',
        'url(#id)',
        'url(https://example.org/a)',
        `url("data:,url(a)'")`,
        'a { top: 0 }',
      ),
    ),
  )
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const css = pieces.map(([form, path]) => form.replace('%', () => path)).join('; ')
      const found = cssReferences(css)
      expect(found.map(({ url: path }) => path)).toEqual(pieces.flatMap(([, path]) => path ?? []))
      for (const { url: path, index } of found) expect(css.startsWith(path, index)).toBe(true)
    }),
    SEEDED,
  )
})
