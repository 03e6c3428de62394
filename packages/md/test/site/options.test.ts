import { expect, test } from 'vitest'
import { voidMarkdown } from '../../src/plugin.ts'
import { parseDate } from '../../src/outputs/dates.ts'

test.each([
  [{ trailingslash: true }, 'Did you mean "trailingSlash"?'],
  [{ rss: {} }, 'Did you mean "feed"?'],
  [{ slugify: 'vitepres' }, 'Did you mean "vitepress"?'],
  [{ site: 'example.org' }, '"site" must be a URL'],
  [{ feed: { path: '/blog', title: 'Blog' } }, 'needs the option "site"'],
  [{ site: 'https://example.org', feed: { path: '/blog' } }, '"feed.title" is missing'],
  [{ head: { links: [] } }, 'Did you mean "link"?'],
  [{ head: { meta: [{ 'a"b': 'c' }] } }, 'objects of attributes'],
  [{ csp: { 'img-src': 'https:' } }, '"csp" must be'],
  [{ schema: { title: 'string' } }, 'Standard Schema'],
])('the options %j are refused', (options, message) => {
  expect(() => voidMarkdown(options)).toThrow(message)
})

test.each([
  ['2031-03-01', '2031-03-01T00:00:00.000Z'],
  ['2031-03-01 09:30', '2031-03-01T09:30:00.000Z'],
  ['2031-03-01T09:30:00-02:00', '2031-03-01T11:30:00.000Z'],
  ['2031-02-30', undefined],
  ['01/03/2031', undefined],
])('the date %s is %s', (written, expected) => {
  expect(parseDate(written)).toBe(expected)
})
