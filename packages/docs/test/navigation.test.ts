import { describe, expect, test } from 'vitest'
import { docsSite, pages } from './docs-site.ts'

const withNavigation = (navigation, files, options?) =>
  docsSite({ 'docs.json': { navigation }, ...files }, options)

describe('folders', () => {
  test('with no settings, they are the navigation and the root leads to the first page', async () => {
    const site = await docsSite({
      ...pages(
        'getting-started/10-late',
        'getting-started/2-early',
        'api/index',
        'api/call',
        'snippets/part',
      ),
      'pages/zebra.md': '---\norder: 1\nsidebar_label: First\n---\n# Zebra',
      'pages/secret.md': '---\nhidden: true\n---\n# Secret',
      'pages/away.md': '---\ntitle: Away\nurl: https://example.org/\n---',
      'pages/draft.md': '---\ndraft: true\n---\n# Draft',
    })
    expect(site.page('api/call').sidebar).toEqual([
      'First → /zebra',
      'Away → https://example.org/',
      'index → /api',
      '  call → /api/call',
      'Getting started',
      '  2-early → /getting-started/2-early',
      '  10-late → /getting-started/10-late',
    ])
    expect(site.output._redirects).toBe('/ /zebra 302\n')
    expect(
      ['secret.html', '404.html', 'snippets/part.html', 'draft.html'].map((name) => name in site.output),
    ).toEqual([true, true, false, false])
    expect(site.places).toEqual([])
  })

  test('order, labels and badges are read as each other tool writes them', async () => {
    const site = await docsSite({
      ...pages('index', 'a'),
      'pages/b.md': '---\nsidebar_position: 3\nsidebarTitle: Mintlify\ntag: New\n---\n# B',
      'pages/c.md': '---\nsidebar: { order: 2, label: Starlight, badge: { text: Beta } }\n---\n# C',
      'pages/d.md': '---\norder: -1.5\n---\n# D',
      'pages/e.md': '---\nsidebar: { hidden: true }\n---\n# E',
      'pages/f.md': '---\nnav: false\n---\n# F',
      'pages/g.md': '---\nlayout: home\n---\n# G',
    })
    expect(site.page('a').sidebar).toEqual([
      'index → /',
      'D → /d',
      'Starlight Beta → /c',
      'Mintlify New → /b',
      'a → /a',
    ])
    expect(site.redirects).toEqual([])
  })

  test('a page or folder without a title is named after its file', async () => {
    const site = await docsSite({
      'pages/01-http-apis/02_cli-faq.md': 'Text',
      'pages/01-http-apis/index.md': 'Text',
    })
    const page = site.page('01-http-apis/02_cli-faq')
    expect(page.sidebar).toEqual(['HTTP APIs → /01-http-apis', '  CLI FAQ → /01-http-apis/02_cli-faq'])
    expect(page.texts('h1')).toEqual(['CLI FAQ'])
  })

  test('[[sections]] shows the pages and folders beside a page', async () => {
    const site = await docsSite({
      ...pages('guide/deep/glass', 'other'),
      'pages/guide/index.md': '# Guide\n\n[[sections]]',
      'pages/guide/setup.md': '---\ndescription: The **first** light\n---\n# Setup',
      'pages/guide/secret.md': '---\nhidden: true\n---',
    })
    expect(site.page('guide').links('.vd-grid')).toEqual(['Setup → /guide/setup', 'Deep → /guide/deep/glass'])
    expect(site.page('guide').texts('.vd-card p')).toContain('The first light')
  })
})

describe('Mintlify’s form', () => {
  test('groups nest, and can have a page, a folder, a badge or only a link', async () => {
    const site = await withNavigation(
      [
        'start',
        { group: 'Basics', tag: 'New', pages: ['b', { group: 'Inner', expanded: true, pages: ['a'] }] },
        { group: 'Deep', root: 'deep/index', folder: 'deep' },
        { group: 'Forum', href: 'https://example.org/forum' },
        { pages: ['plain'] },
        { group: 'Empty', pages: [] },
      ],
      pages('start', 'a', 'b', 'plain', 'deep/index', 'deep/handle', 'deep/glass'),
    )
    expect(site.page('start').sidebar).toEqual([
      'start → /start',
      'Basics New',
      '  b → /b',
      '  Inner',
      '    a → /a',
      'Deep → /deep',
      '  glass → /deep/glass',
      '  handle → /deep/handle',
      'Forum → https://example.org/forum',
      'plain → /plain',
    ])
    expect(site.page('a').texts('.vd-pages [aria-current=page]')).toEqual(['a'])
    expect(site.page('a').links('.vd-crumbs')).toEqual(['Basics → /b', 'Inner → /a'])
    expect(site.places).toEqual([])
  })

  test('each tab has its own sidebar, and an unlisted page shows that of its folder', async () => {
    const tabs = [
      { tab: 'Guide', pages: ['guide/a', 'guide/b'] },
      { tab: 'API', groups: [{ group: 'Calls', pages: ['api/get'] }] },
      { tab: 'Blog', href: 'https://example.org/blog' },
      { tab: 'Staff', hidden: true, pages: ['staff'] },
    ]
    const site = await withNavigation({ tabs }, pages('guide/a', 'guide/b', 'api/get', 'api/loose', 'staff'))
    const page = site.page('api/get')
    expect(page.links('.vd-tabs')).toEqual([
      'Guide → /guide/a',
      'API → /api/get',
      'Blog → https://example.org/blog',
    ])
    expect(page.texts('.vd-tabs [aria-current]')).toEqual(['API'])
    expect(page.sidebar).toEqual(['Calls', '  get → /api/get'])
    expect(site.page('guide/b').sidebar).toEqual(['a → /guide/a', 'b → /guide/b'])
    expect(site.page('guide/b').neighbours).toEqual(['/guide/a', undefined])
    expect(site.page('api/loose').sidebar).toEqual(['Calls', '  get → /api/get'])
    expect(site.page('staff').texts('.vd-tabs [aria-current]')).toEqual(['Staff'])
    expect(site.places).toEqual(['note unlisted-page pages/api/loose.md:1'])
  })

  test('anchors, global anchors and a tab’s menu lead to their first pages', async () => {
    const navigation = {
      global: { anchors: [{ anchor: 'Forum', href: 'https://example.org/forum' }] },
      tabs: [
        {
          tab: 'Docs',
          anchors: [
            { anchor: 'Learn', pages: ['learn'] },
            { anchor: 'Build', pages: ['build'] },
          ],
        },
        {
          tab: 'Tools',
          menu: [
            { item: 'CLI', pages: ['cli'] },
            { item: 'SDK', pages: ['sdk'] },
          ],
        },
      ],
    }
    const page = (await withNavigation(navigation, pages('learn', 'build', 'cli', 'sdk'))).page('build')
    expect(page.links('.vd-anchors')).toEqual([
      'Forum → https://example.org/forum',
      'Learn → /learn',
      'Build → /build',
    ])
    expect(page.links('.vd-tabs .vd-menu')).toEqual(['CLI → /cli', 'SDK → /sdk'])
    expect(page.sidebar).toEqual(['build → /build'])
  })

  test('a version leads to the same page, or else to its first, and the default one owns a shared page', async () => {
    const versions = [
      { version: 'v1', pages: ['v1/intro', 'v1/setup', 'shared'] },
      { version: 'v2', default: true, pages: ['intro', 'setup', 'new', 'shared'] },
    ]
    const site = await withNavigation(
      { versions },
      pages('v1/intro', 'v1/setup', 'intro', 'setup', 'new', 'shared'),
    )
    const menuAt = (name) => site.page(name).links('.vd-header .vd-versions')
    expect(menuAt('setup')).toEqual(['v1 → /v1/setup', 'v2 → /setup'])
    expect(menuAt('v1/setup')).toEqual(['v1 → /v1/setup', 'v2 → /setup'])
    expect(menuAt('new')).toEqual(['v1 → /v1/intro', 'v2 → /new'])
    expect(site.page('shared').texts('.vd-header .vd-versions summary')).toEqual(['v2'])
    expect(site.redirects).toEqual(['/ /intro 302', '/v1 /v1/intro 302'])
  })

  test('the version menu leads to the same page where names start with numbers', async () => {
    const names = ['v1/01-intro', 'v1/02-setup', 'v2/01-intro', 'v2/02-setup']
    const versions = ['v1', 'v2'].map((version) => ({
      version,
      pages: names.filter((name) => name.startsWith(version)),
    }))
    const site = await withNavigation({ versions }, pages(...names))
    for (const name of ['01-intro', '02-setup'])
      expect(site.page(`v2/${name}`).links('.vd-header .vd-versions')).toEqual([
        `v1 → /v1/${name}`,
        `v2 → /v2/${name}`,
      ])
  })

  test('a folder of that tool keeps its languages, its ignored files and its folder URLs', async () => {
    const languages = [
      {
        language: 'en',
        dropdowns: [
          { dropdown: 'App', pages: ['app/start'] },
          { dropdown: 'Tool', pages: ['tool/run'] },
        ],
      },
      { language: 'de', groups: [{ group: 'Anfang', pages: ['de/app/start'] }] },
    ]
    const names = [
      'app/start.mdx',
      'tool/run.mdx',
      'de/app/start.mdx',
      'README.md',
      'notes/lost.mdx',
      'notes/kept.mdx',
    ]
    const site = await docsSite(
      {
        'docs.json': { theme: 'mint', navigation: { languages } },
        '.mintignore': 'notes/*\n!notes/kept.mdx',
        'style.css': 'h1 { color: red }',
        ...Object.fromEntries(names.map((name) => [name, 'Text, and $x^2$.'])),
      },
      { pages: '.' },
    )
    const [english, german] = [site.page('app/start'), site.page('de/app/start')]
    expect(english.links('.vd-select')).toEqual(['App → /app/start', 'Tool → /tool/run'])
    expect(english.html).toContain('<math')
    expect(german.attributes('html', 'lang')).toEqual(['de'])
    expect(german.sidebar).toEqual(['Anfang', '  Start → /de/app/start'])
    expect(english.attributes('[rel=stylesheet]', 'href').at(-1)).toBe('style.css')
    expect(site.redirects).toContain('/tool /tool/run 302')
    expect(site.places).toEqual([
      'note unlisted-page notes/kept.mdx:1',
      'note no-site-origin vite.config.js:1',
    ])
  })
})

describe('VitePress’s form', () => {
  const nav = [
    { text: 'Guide', link: '/guide/' },
    { text: 'More', items: [{ text: 'Options', link: '/config/options' }] },
  ]

  test('a pasted sidebar gives each path its own', async () => {
    const start = [
      { text: 'Intro', link: 'index.md' },
      { text: 'Use', link: 'use#how' },
    ]
    const sidebar = {
      '/guide/': [
        { text: 'Start', base: '/guide/', items: start },
        { text: 'Options', link: '/config/options' },
      ],
      '/config/': {
        base: '/config/',
        items: [{ text: 'All', collapsed: true, items: [{ text: 'Options', link: 'options' }] }],
      },
    }
    const site = await docsSite(pages('index', 'guide/index', 'guide/use', 'config/options'), {
      settings: { nav, sidebar },
      trailingSlash: true,
    })
    const guide = site.page('guide/use/index')
    expect(guide.sidebar).toEqual([
      'Start',
      '  Intro → /guide/',
      '  Use → /guide/use/#how',
      'Options → /config/options/',
    ])
    expect(guide.html).toContain('<a href="/guide/" aria-current="true">')
    expect(guide.links('.vd-tabs .vd-menu')).toEqual(['Options → /config/options/'])
    expect(site.page('config/options/index').sidebar).toEqual(['All', '  Options → /config/options/'])
    expect(site.page('index').html).not.toContain('vd-pages')
  })

  test('a group is open unless it is collapsed, and activeMatch picks the current tab', async () => {
    const settings = {
      nav: [
        { text: 'A', link: '/a' },
        { text: 'B', link: '/b', activeMatch: '^/(b|c)$' },
      ],
      sidebar: [
        { text: 'Open', items: [{ text: 'A', link: '/a' }] },
        { text: 'Shut', collapsed: true, items: [{ text: 'B', link: '/b' }] },
        { text: 'C', link: '/c' },
      ],
    }
    const site = await docsSite(pages('a', 'b', 'c'), { settings })
    expect(site.page('c').texts('.vd-pages [open] summary')).toEqual(['Open'])
    expect(site.page('b').texts('.vd-pages [open] summary')).toEqual(['Open', 'Shut'])
    expect(['a', 'c'].flatMap((name) => site.page(name).texts('.vd-tabs [aria-current]'))).toEqual(['A', 'B'])
  })
})

describe('locales', () => {
  const locales = { '/': { lang: 'en', label: 'English' }, '/de': { lang: 'de', label: 'Deutsch' } }
  const files = {
    ...pages('guide/a', 'guide/b', 'guide/c'),
    'pages/de/guide/a.md': '# Eins',
    'pages/de/guide/c.md': '# Drei',
  }

  test.each([
    ['folders', {}],
    ['navigation', { navigation: [{ group: 'Guide', pages: ['guide/a', 'guide/b', 'guide/c'] }] }],
    ['a folder in navigation', { navigation: [{ group: 'Guide', folder: 'guide' }] }],
    [
      'sidebar',
      {
        sidebar: {
          '/guide/': [{ text: 'Guide', items: ['a', 'b', 'c'].map((name) => ({ link: `/guide/${name}` })) }],
        },
      },
    ],
  ])('with %s, a locale lists its translations in the place of their originals', async (_, settings) => {
    const site = await docsSite(files, { settings, locales })
    const { sidebar } = site.page('de/guide/c')
    expect([...sidebar.slice(0, 2), sidebar.at(-1)]).toEqual([
      'Guide',
      '  Eins → /de/guide/a',
      '  Drei → /de/guide/c',
    ])
    expect(sidebar[2]).toMatch(/^ {2}b → (\/de)?\/guide\/b$/)
    expect(site.page('guide/a').sidebar).toEqual([
      'Guide',
      '  a → /guide/a',
      '  b → /guide/b',
      '  c → /guide/c',
    ])
    expect(site.redirects).toEqual(expect.arrayContaining(['/ /guide/a 302', '/de /de/guide/a 302']))
    expect(site.places).toEqual(['note no-site-origin vite.config.js:1'])
  })

  test('the language menu leads to the translation, and the frame speaks its language', async () => {
    const site = await docsSite(files, { locales })
    expect(site.page('guide/c').links('.vd-header .vd-languages')).toEqual([
      'English → /guide/c',
      'Deutsch → /de/guide/c',
    ])
    expect(site.page('de/guide/a').texts('[rel=next] small')).toEqual(['Weiter'])
  })
})

describe('finding an entry’s page', () => {
  test('a name, a route, a file, an escaped name, a public file and a redirect are all found, under a base', async () => {
    const written = ['a', '/b/', './c.md', 'd/index', 'e.html', 'f%20g', 'a?x=1#top', '/paper.pdf', '/old']
    const site = await withNavigation(
      written,
      { ...pages('a', 'b', 'c', 'd/index', 'e', 'f g'), 'public/paper.pdf': '' },
      { base: '/site/', redirects: [{ source: '/old', destination: '/a' }] },
    )
    expect(site.page('a').attributes('.vd-pages a', 'href')).toEqual(
      ['a', 'b', 'c', 'd', 'e', 'f%20g', 'a?x=1#top', 'paper.pdf', 'old'].map((path) => `/site/${path}`),
    )
    expect(site.places).toEqual([])
  })

  test('what leads nowhere is left out and reported at its line, and a draft is only left out', async () => {
    const site = await docsSite({
      ...pages('guide/setup', 'other'),
      'pages/draft.md': '---\ndraft: true\n---',
      'docs.json':
        '{\n"them": "mint",\n"navigation": [\n"guide/setpu",\n"draft", { "group": "G", "pages": ["guide/setup"],\n"icon": "no-such" },\n{ "group": "H", "folder": "none" }]}',
    })
    expect(site.places).toEqual([
      'warning missing-page docs.json:4',
      'warning missing-page docs.json:7',
      'note setting-ignored docs.json:2',
      'note unknown-icon docs.json:5',
      'note unlisted-page pages/other.md:1',
    ])
    expect(site.findings[0].hint).toBe('Did you mean "guide/setup"?')
    expect(site.findings[1].message).toBe('The folder "none" has no pages.')
    expect(site.page('other').sidebar).toEqual(['G', '  setup → /guide/setup'])
  })
})

describe('previous and next', () => {
  test('they follow the sidebar, past hidden pages and links that leave the site', async () => {
    const site = await withNavigation(
      [
        'a',
        { group: 'G', root: 'b', pages: ['secret', 'away', 'c'] },
        { group: 'H', hidden: true, pages: ['h'] },
        'd',
        'a',
      ],
      {
        ...pages('a', 'b', 'c', 'd', 'h'),
        'pages/secret.md': '---\nhidden: true\n---',
        'pages/away.md': '---\nurl: https://example.org/\n---',
      },
    )
    expect(['a', 'b', 'c', 'd', 'h'].map((name) => site.page(name).neighbours)).toEqual([
      [undefined, '/b'],
      ['/a', '/c'],
      ['/b', '/d'],
      ['/c', undefined],
      [undefined, undefined],
    ])
  })

  test('frontmatter removes, renames or replaces them', async () => {
    const site = await docsSite({
      ...pages('a', 'd'),
      'pages/b.md': '---\nprev: false\nnext: Onwards\n---',
      'pages/c.md': '---\nprev: { text: Start, link: /a }\nnext: { link: /gone }\n---',
    })
    expect(site.page('b').links('.vd-neighbours')).toEqual(['Next Onwards → /c'])
    expect(site.page('c').links('.vd-neighbours')[0]).toBe('Previous Start → /a')
    expect(site.places).toEqual(['warning dead-link pages/c.md:3'])
  })
})

describe('start redirects', () => {
  test('with navigation, each folder without a page or a rule leads to its first listed page', async () => {
    const site = await docsSite({
      ...pages('a/x/one', 'a/x/two', 'b/index', 'b/one', 'c/one', 'é f/one'),
      'docs.json': {
        navigation: ['a/x/two', 'a/x/one', 'b/one', 'b/index', 'c/one', 'é f/one'],
        redirects: [{ source: '/c', destination: '/b' }],
      },
    })
    expect(site.redirects.filter((line) => !line.endsWith(' 200')).sort()).toEqual([
      '/ /a/x/two 302',
      '/%C3%A9%20f /%C3%A9%20f/one 302',
      '/a /a/x/two 302',
      '/a/x /a/x/two 302',
      '/c /b 301',
    ])
  })
})
