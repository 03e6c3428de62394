import { replaceUrls } from '../../src/outputs/source-urls.ts'
import { expect, test } from 'vitest'
import { parseDate } from '../../src/outputs/dates.ts'
import { sitemap } from '../../src/outputs/sitemap.ts'

test.each([
  ['2031.3.1', '2031-03-01T00:00'],
  ['2031-03-01T09:30:00+01:00', '2031-03-01T08:30'],
  ['2031-03-01 09:30:00 -0530', '2031-03-01T15:00'],
  ['2031-03-01 09:30:00.5 +0100 CET', '2031-03-01T08:30'],
  ['Sat, 01 Mar 2031 09:30:00 GMT', '2031-03-01T09:30'],
  ['Mar 1st, 2031 12:05 am', '2031-03-01T00:05'],
  ['25/03/2031', '2031-03-25T00:00'],
  ['03/25/2031', '2031-03-25T00:00'],
  ...[
    '01/03/2031',
    '2031-02-30',
    '2031-13-01',
    '2031-03-01 25:00',
    '2031-03-01 09:30 CST',
    'March 2031',
    '1/3/31',
    'soon',
    undefined,
  ].map((text) => [text, undefined]),
])('the date %j is %s', (written, expected) => expect(parseDate(written)?.slice(0, 16)).toBe(expected))

test('a sitemap of more than 50,000 pages is an index', () => {
  const files = {}
  const output = sitemap('https://example.org', { base: '/m/', trailingSlash: false })
  const run = output.start({ write: (name, text) => (files[name] = text) })
  for (let index = 0; index <= 50_000; index++)
    run.add({
      path: `/p${index}`,
      url: `/m/${index}`,
      frontmatter: {},
      head: { tags: [] },
      visibility: { isIndexed: true },
    })
  run.finish()
  expect(files['sitemap.xml'].match(/(?<=<sitemap><loc>)[^<]+/g)).toEqual(
    [1, 2].map((part) => `https://example.org/m/sitemap-${part}.xml`),
  )
  expect([1, 2].map((part) => files[`sitemap-${part}.xml`].match(/<url>/g).length)).toEqual([50_000, 1])
  expect(Object.keys(files).every(output.owns)).toBe(true)
})

test.each([
  ['[a](b.png) `[a](b.png)` b.png', '[a](/new) `[a](b.png)` b.png'],
  ['[![a](<c d.png> "T")](b.png)', '[![a](/new "T")](/new)'],
  ['b.png "T") and more', '/new "T") and more'],
  ['> [a]: c%20d.png', '> [a]: /new'],
  [
    '<img srcset="b.png 1x, c%20d.png 1.5x" src=b.png style="top: 0; mask: url(b.png)">',
    '<img srcset="/new 1x, /new 1.5x" src=/new style="top: 0; mask: url(/new)">',
  ],
])('in a Markdown copy, %j becomes %j', (line, expected) => {
  const at = { file: 'a.md', line: 2 }
  const edit = replaceUrls(
    ['b.png', 'c%20d.png'].map((url) => ({ hole: { url, ...at }, url: '/new' })),
    String,
  )
  expect([edit(line, at), edit(line, { ...at, line: 1 })]).toEqual([expected, line])
})
