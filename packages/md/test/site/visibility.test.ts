import { expect, test } from 'vitest'
import { fakeSite } from './fake-site.ts'

const OPTIONS = { site: 'https://example.org', llms: true, feed: { path: '/', title: 'News' } }
const post = (frontmatter) => `---\ndate: 2031-03-01\n${frontmatter}\n---\n# Subject\n`

// Lists, navigation and search need the bundler, so e2e/visibility.test.ts holds those columns of the manual's table.
test.each([
  ['nav: false', 'built sitemap copy feed llms.txt llms-full.txt'],
  ['searchable: false', 'built sitemap copy feed llms.txt llms-full.txt'],
  ['hidden: true', 'built sitemap copy'],
  ['Hidden: yes', 'built sitemap copy'],
  ['robots: noindex', 'built robots copy'],
  ['head: { meta: [{ name: robots, content: none }] }', 'built robots copy'],
  ['noindex: true', 'built robots'],
  ['draft: true', ''],
])('a page with %s is in: %s', async (frontmatter, expected) => {
  const files = { 'pages/index.md': '# Home', 'pages/subject.md': post(frontmatter) }
  const { output } = await fakeSite(files, OPTIONS).build()
  const places = {
    built: 'subject.html' in output,
    robots: output['subject.html']?.includes('<meta name="robots"'),
    sitemap: output['sitemap.xml'].includes('subject'),
    copy: 'subject.md' in output,
    feed: output['feed.xml'].includes('Subject'),
    'llms.txt': output['llms.txt'].includes('Subject'),
    'llms-full.txt': output['llms-full.txt'].includes('Subject'),
  }
  expect(
    Object.keys(places)
      .filter((name) => places[name])
      .join(' '),
  ).toBe(expected)
})

test('MDX can export its frontmatter, and an export that is no literal is a warning', async () => {
  const { output, diagnostics } = await fakeSite({
    'pages/draft.mdx': '# Draft\n\nexport const frontmatter = { draft: true }\n',
    'pages/computed.mdx': '# Computed\n\nexport const frontmatter = { draft: isSecret() }\n',
  }).build()
  expect(Object.keys(output).filter((name) => name.endsWith('.html'))).toEqual(['computed.html'])
  expect(diagnostics).toMatchObject([{ code: 'mdx-expression', line: 3 }])
})

test('a page about the status 404 is an ordinary page', async () => {
  const { output } = await fakeSite(
    { 'pages/404.md': '# Lost', 'pages/errors/404.md': '# 404' },
    OPTIONS,
  ).build()
  expect(output['sitemap.xml'].match(/(?<=<loc>)[^<]+/g)).toEqual(['https://example.org/errors/404'])
})

const locales = { '/': { lang: 'en' }, '/de': { lang: 'de' }, '/fr': { lang: 'fr' } }
const translated = { 'pages/a.md': '# A', 'pages/de/a.md': '# A', 'pages/fr/a.md': post('noindex: true') }

test('`hreflang` has full URLs, and leaves out a translation with `noindex`', async () => {
  const { output } = await fakeSite(translated, { locales, site: 'https://example.org' }).build()
  expect(output['a.html'].match(/hreflang="[^>]*/g)).toEqual([
    'hreflang="en" href="https://example.org/a"',
    'hreflang="de" href="https://example.org/de/a"',
    'hreflang="x-default" href="https://example.org/a"',
  ])
  expect(output['fr/a.html'] + output['sitemap.xml']).not.toMatch(/hreflang="fr"/)
})

test('`hreflang` without `site` gets one note', async () => {
  const { notes } = await fakeSite(translated, { locales }).build()
  expect(notes.map(({ code }) => code)).toEqual(['no-site-origin'])
})
