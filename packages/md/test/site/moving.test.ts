import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { DEFAULT_LABELS } from '../../src/markdown/core/options.ts'
import { ownFile } from '../../src/system/own-file.ts'
import { place } from '../markdown/helpers.ts'
import { fakeSite } from './fake-site.ts'

const pagesOf = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, text]) => [
      name.startsWith('/') ? name.slice(1) : `pages/${name}`,
      text,
    ]),
  )
const build = (files, options?) => fakeSite(pagesOf(files), options).build()
const htmlFiles = (output) =>
  Object.keys(output)
    .filter((name) => name.endsWith('.html'))
    .sort()
const hrefs = (html) => Array.from(html.matchAll(/<a href="([^"]*)"/g), ([, href]) => href)

test('.mdx and .markdown are pages, link targets and includes', async () => {
  const { output, diagnostics } = await build(
    {
      'index.markdown': '[a](./a.mdx#x) [b](a) [c](/b/README.markdown)\n\n<!--@include: ./_part.mdx-->',
      '_part.mdx': '{/* no */}{"yes"}',
      'a.mdx': "import Part from './_part.mdx'\n\n{/* secret */}\n\n# X\n\n<Part />",
      'b/README.markdown': '',
    },
    { llms: true },
  )
  expect([htmlFiles(output), hrefs(output['index.html']), diagnostics]).toEqual([
    ['a.html', 'b.html', 'index.html'],
    ['/a#x', '/a', '/b'],
    [],
  ])
  expect(output['index.html']).toMatch(/<\/p>\s*yes|>yes</)
  expect(output['a.md']).toBe('# X\n\n{/* no */}{"yes"}\n')
})

test('excluded files are no pages, and a site without pages says what it skipped', async () => {
  const files = {
    'old/a.md': '',
    'old/a.server.ts': {},
    'NOTES.md': '',
    '_b.md': '',
    'c.rst': '',
    'd.md': '---\ndraft: true\n---',
  }
  const exclude = ['old', '**/NOTES.*']
  const { diagnostics } = await build(files, { exclude })
  expect(diagnostics.map(({ code }) => code)).toEqual(['no-pages'])
  for (const said of [
    /`exclude` names them: NOTES.md, old\/a.md/,
    /starts with _: _b.md/,
    /drafts: d.md/,
    /no component pages: c.rst/,
  ])
    expect(diagnostics[0].message).toMatch(said)
  expect(
    (await build({ ...files, 'index.md': '[a](./old/a.md)' }, { exclude })).diagnostics.map(place),
  ).toEqual(['dead-link index.md:1'])
})

describe('route()', () => {
  const route = ({ path, frontmatter }) =>
    frontmatter.permalink ?? path.replace(/^\/en(?=\/|$)/, '').replace(/(\d{4})-\d\d-\d\d-/, '$1/')
  const files = {
    'en/index.md':
      '---\nslug: start\n---\n[a](./2031-03-01-post.md) [b](./guide/) [c](/en/guide) [d](/2031/post) [e](/b) [f](./b)',
    'en/2031-03-01-post.md': '---\ndate: 2031-03-01\n---\n[up](../guide/)',
    'en/guide/index.md': '',
    'en/b.md': '---\npermalink: /moved/b.html\n---',
    'en/c.md': '---\npermalink: b/\nredirect_from: [/c]\n---',
  }

  test('moves pages, and links and outputs follow, in a build and in dev', async () => {
    const site = fakeSite(pagesOf(files), {
      route,
      site: 'https://a.test',
      feed: { path: '/', title: 'F' },
      llms: true,
    })
    const { output, diagnostics, notes } = await site.build()
    expect(htmlFiles(output)).toEqual([
      '2031/post.html',
      'b.html',
      'guide.html',
      'index.html',
      'moved/b.html',
    ])
    expect(hrefs(output['index.html'])).toEqual([
      '/2031/post',
      '/guide',
      '/guide',
      '/2031/post',
      '/b',
      '/moved/b',
    ])
    for (const name of ['sitemap.xml', 'feed.xml', 'llms.txt'])
      expect(output[name]).toContain('https://a.test/2031/post')
    expect([diagnostics, notes.map(place)]).toEqual([
      [],
      ['frontmatter-ignored c.md:3', 'frontmatter-ignored index.md:2'],
    ])
    expect((await site.visit('/')).html).toBe(output['index.html'])
  })

  test.each([[() => '/../x'], [() => 5], [() => 'https://a.test/x'], [() => null.x]])(
    'refuses what is no path: %s',
    async (wrong) => {
      expect((await build({ 'a.md': '' }, { route: wrong })).diagnostics.map(place)).toEqual([
        'invalid-route a.md:1',
      ])
    },
  )

  test('may part two files of one route, and may not join two', async () => {
    const two = { 'a.md': '', 'a/index.md': '' }
    expect(
      (await build(two, { route: ({ file }) => (file === 'a.md' ? '/b' : undefined) })).diagnostics,
    ).toEqual([])
    expect((await build({ 'a.md': '', 'b.md': '' }, { route: () => '/c' })).diagnostics.map(place)).toEqual([
      'duplicate-route b.md:1',
    ])
  })
})

describe('redirects', () => {
  const rules = (...pairs) =>
    pairs.map(([source, destination, permanent]) => ({ source, destination, permanent }))
  const files = {
    'index.md': '[a](/first#top) [b](./v1/a#none) [c](/v1/none)',
    'docs/a.md': '# A',
    'v1/kept.md': '',
    '/public/_redirects': '/own /docs/a 302',
  }
  const redirects = rules(
    ['/first', '/second?from=1'],
    ['/second', '/docs/a', false],
    ['/v1/:rest*', '/docs/:rest*'],
    ['/out.html', 'https://b.test/"x"'],
  )
  const site = () => fakeSite(pagesOf(files), { redirects, base: '/m/', site: 'https://a.test' })

  test('are written as pages and as rules, with chains collapsed', async () => {
    const { output, diagnostics, notes } = await site().build()
    expect(htmlFiles(output)).toEqual([
      'docs/a.html',
      'first.html',
      'index.html',
      'out.html',
      'second.html',
      'v1/a.html',
      'v1/kept.html',
    ])
    expect(hrefs(output['first.html'] + output['out.html'])).toEqual([
      '/m/docs/a?from=1',
      'https://b.test/&quot;x&quot;',
    ])
    expect(output._redirects.split('\n')).toEqual([
      '/own /docs/a 302',
      '/m/first /m/docs/a?from=1 302',
      '/m/second /m/docs/a 302',
      '/m/out https://b.test/"x" 301',
      '/m/out.html https://b.test/"x" 301',
      '/m/v1/a /m/docs/a 301',
      '',
    ])
    expect(output['sitemap.xml']).not.toMatch(/first|v1\/a/)
    expect([...diagnostics, ...notes].map(({ code }) => code).sort()).toEqual([
      'dead-anchor',
      'dead-link',
      'host-redirects',
      'redirect-ignored',
    ])
  })

  test.each([
    ['/m/first?q=2', 307, '/m/docs/a?from=1&q=2'],
    ['/m/v1/a/', 308, '/m/docs/a'],
    ['/m/v1/kept', 200, null],
  ])('%s is answered with %i', async (url, status, location) => {
    const response = await site().fetch(url)
    expect([response.status, response.headers.get('location')]).toEqual([status, location])
  })

  test.each([
    [
      [
        ['/a', '/b'],
        ['/b', '/a'],
      ],
      'error redirect-loop',
    ],
    [
      [
        ['/a/:x', '/b/:x'],
        ['/b/:y', '/a/:y'],
      ],
      'error redirect-loop',
    ],
    [[['/docs/a', '/']], 'warning redirect-ignored'],
    [[['/a', '/docs/b']], 'warning dead-redirect'],
    [[['/a/*', '/none/*']], 'warning dead-redirect'],
  ])('%j gives %s', async (pairs, expected) => {
    const { diagnostics, output } = await build(
      { 'index.md': '', 'docs/a.md': '# A' },
      { redirects: rules(...pairs) },
    )
    expect([...new Set(diagnostics.map(({ severity, code }) => `${severity} ${code}`))]).toEqual([expected])
    expect(output['docs/a.html']).toContain('<h1')
  })
})

describe('locales', () => {
  const locales = {
    '/': { lang: 'en' },
    '/ar': { lang: 'ar', labels: { note: 'خاص' } },
    '/de/': { lang: 'de-CH' },
  }
  const callouts = '::: tip\n:::\n\n::: note\n:::\n\n'
  const files = {
    'index.md': callouts,
    'only.md': '# Only',
    '404.md': 'Lost',
    'ar/index.md': `${callouts}[a](./only.md#only)`,
    'de/404.md': 'Weg',
  }
  const site = () =>
    fakeSite(pagesOf(files), {
      locales,
      labels: { tip: 'Hint' },
      site: 'https://a.test',
      trailingSlash: true,
    })

  test('give pages their language, direction, labels and translations', async () => {
    const { output, diagnostics } = await site().build()
    expect(diagnostics).toEqual([])
    expect(output['ar/index.html']).toMatch(
      /<html lang="ar" dir="rtl">[^]*>نصيحة<[^]*>خاص<[^]*href="\/ar\/only\/#only"/,
    )
    expect(output['index.html']).toMatch(/<html lang="en" dir="ltr">[^]*>Hint</)
    const alternates = (text) =>
      Array.from(text.matchAll(/hreflang="(.*?)" href="(.*?)"/g), (found) => found.slice(1).join(' '))
    const expected = ['en https://a.test/', 'ar https://a.test/ar/', 'x-default https://a.test/']
    expect([alternates(output['ar/index.html']), alternates(output['only/index.html'])]).toEqual([
      expected,
      [],
    ])
    expect(alternates(output['sitemap.xml'])).toEqual([...expected, ...expected])
    expect(htmlFiles(output)).toEqual([
      '404.html',
      'ar/404.html',
      'ar/index.html',
      'ar/only/index.html',
      'de/404.html',
      'de/index.html',
      'de/only/index.html',
      'index.html',
      'only/index.html',
    ])
  })

  test('answer for what they lack', async () => {
    const untranslated = await site().fetch('/ar/only?a=1')
    expect([untranslated.status, untranslated.headers.get('location')]).toEqual([307, '/only/?a=1'])
    for (const [url, text] of [
      ['/de/none', /lang="de-CH"[^]*Weg/],
      ['/ar/none', /lang="ar"[^]*Lost/],
      ['/arabic', /lang="en"/],
    ]) {
      const response = await site().fetch(url)
      expect([response.status, await response.text()]).toEqual([404, expect.stringMatching(text)])
    }
  })

  test('have every label in each language that we ship, with its placeholders', () => {
    const names = readdirSync(ownFile('../labels')).filter((name) => name.endsWith('.json'))
    const shape = (labels) => Object.entries(labels).map(([key, text]) => [key, text.match(/\{\w+\}/g)])
    expect(names.length).toBeGreaterThanOrEqual(10)
    for (const name of names)
      expect(shape(JSON.parse(readFileSync(ownFile(`../labels/${name}`), 'utf8')))).toEqual(
        shape(DEFAULT_LABELS),
      )
  })

  test('are suggested for text in another script', async () => {
    const text =
      '# 简介\n\n这是一个用于构建 Node.js 扩展的框架，支持多个平台。\n\n    let english = "code does not count at all, however long it may be"'
    const { notes } = await build({
      'a.md': text,
      'b.md': `---\nlang: zh\n---\n${text}`,
      'c.md': 'In Japanese, a tree is 木 and a forest 森, as this sentence explains.',
    })
    expect(notes.map(place)).toEqual(['other-language a.md:1'])
  })
})

test('a glossary may be a folder, with aliases in an opening "(aka …)"', async () => {
  const { output, diagnostics } = await build(
    {
      'index.md': 'A PR, a dry run, a secret.',
      'terms/index.md': '# Terms',
      'terms/pull.md':
        '# Pull request\n\n(aka PR, *merge request*) A proposed change. See pull request and dry run.',
      'terms/dry-run.mdx': 'Shows the plan.',
      'terms/secret.md': '---\ndraft: true\n---\nUnpublished.',
    },
    { glossary: 'terms' },
  )
  const terms = (html) =>
    Array.from(html.matchAll(/glossary-term" href="(.*?)" data-tip="(.*?)"/g), (found) => found.slice(1))
  expect(terms(output['index.html'])).toEqual([
    ['/terms/pull', 'A proposed change. See pull request and dry run.'],
    ['/terms/dry-run', 'Shows the plan.'],
  ])
  expect([terms(output['terms/pull.html']).length, diagnostics]).toEqual([1, []])
})
