import { expect, test } from 'vitest'
import { docsSite, pages } from './docs-site.ts'

const OPTIONS = { site: 'https://example.org', llms: true }
const navigation = {
  groups: [
    { group: 'Open', pages: ['start'] },
    { group: 'Closed', hidden: true, pages: ['inner'] },
  ],
}
const withKeys = (frontmatter) => `---\n${frontmatter}\n---\n# Page`

test.each([
  [{}, false],
  [{ preset: 'mintlify' }, true],
  [{ theme: 'mint' }, true],
])('with %j, whether a page in a hidden group has noindex: %s', async (settings, isNoindex) => {
  const site = await docsSite(
    { 'docs.json': { ...settings, navigation }, ...pages('start', 'inner') },
    OPTIONS,
  )
  expect(site.page('inner').attributes('[name=robots]', 'content')).toEqual(isNoindex ? ['noindex'] : [])
  expect(site.output['sitemap.xml'].includes('inner')).toBe(!isNoindex)
  expect(site.output['llms.txt'] + site.output['llms-full.txt']).not.toContain('inner')
  expect(site.places).toEqual([])
})

test('a Mintlify site publishes neither a page for some groups nor its scratch folders', async () => {
  const site = await docsSite({
    'docs.json': { theme: 'mint', navigation: { pages: ['start'] } },
    'pages/admin.md': withKeys('groups: [admin]'),
    ...pages('start', 'tmp/a', 'build/a'),
  })
  expect([site.pages, site.places]).toEqual([['start'], ['warning restricted-page pages/admin.md:2']])
})

test('a repository’s own files are pages where the navigation lists them', async () => {
  const listed = ['changelog', 'contributing', 'license']
  const site = await docsSite({
    'pages/docs.json': { navigation: { pages: listed } },
    ...pages(...listed, 'readme'),
  })
  expect([site.pages, site.places]).toEqual([listed, []])
})

test('the sidebar reads flags and the order as the core does', async () => {
  const site = await docsSite({
    ...pages('a'),
    'pages/b.md': withKeys('nav: no'),
    'pages/c.md': withKeys('hidden: yes'),
    'pages/d.md': withKeys('Order: 1'),
    'pages/e.md': withKeys('noindex: true'),
  })
  expect(site.page('a').sidebar).toEqual(['Page → /d', 'a → /a'])
})

test('a scratch folder counts only where the navigation lists a page of that very folder', async () => {
  const site = await docsSite({
    'docs.json': {
      theme: 'mint',
      navigation: { pages: ['guides/build', 'temp/a'] },
      footer: { links: [{ items: [{ label: 'Code', href: 'https://example.org/tmp' }] }] },
    },
    ...pages('guides/build', 'build/a', 'tmp/a', 'temp/a', 'temp/b'),
  })
  expect(site.pages).toEqual(['guides/build', 'temp/a', 'temp/b'])
})

test('the operation of a page for some groups gets no generated page', async () => {
  const paths = { '/wipe': { post: { summary: 'Wipes it all', responses: {} } } }
  const site = await docsSite({
    'docs.json': { theme: 'mint', openapi: 'openapi.json' },
    'openapi.json': { openapi: '3.1.0', info: { title: 'Admin', version: '1' }, paths },
    'pages/admin.md': withKeys('groups: [admin]\nopenapi: POST /wipe'),
    ...pages('index'),
  })
  expect(site.pages).toEqual(['index'])
  expect(site.output['index.html']).not.toContain('Wipes')
})

test('a folder shows neither the title nor the URL of its hidden index page', async () => {
  const site = await docsSite({
    'pages/inner/index.md': withKeys('hidden: true\ntitle: Secret'),
    ...pages('a', 'inner/b'),
  })
  expect(site.page('a').sidebar).toEqual(['a → /a', 'Inner', '  b → /inner/b'])
  expect(site.output['inner/b.html']).not.toMatch(/Secret|href="\/inner"/)
})
