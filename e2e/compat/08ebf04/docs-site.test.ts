// `@void/docs`: the keys of `docs.json` and of the frontmatter, the stock tags, OpenAPI pages, classes and variables.
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { useBrowser } from '../../support/browser.ts'
import { docsConfig } from '../../support/docs.ts'
import { createProject, testProject } from '../../support/project.ts'
import { serveStatic } from '../../support/servers.ts'
import { select, values } from '../html.ts'
import { buildInProcess } from './build.ts'

const open = useBrowser()
let project, findings, server
beforeAll(async () => {
  project = createProject({}, { copy: [['../compat/fixtures/docs-site']] })
  findings = await buildInProcess(project)
  server = await serveStatic(project.path('dist'))
})
afterAll(async () => {
  await server?.close()
  project.dispose()
})

/** What a page of the site has under a selector, once each, since the frame repeats parts for narrow screens. */
const at = (page, selector, key) => [...new Set(values(project.read(`dist/${page}.html`), selector, key))]
const holding = (text) => expect.stringContaining(text)
const redirectOf = (page) => at(page, 'link[rel=canonical]', 'href')[0]

test('every key and prop is known, and only the pages that are not listed get a note', () => {
  expect(findings.filter((found) => !/^note (?:unlisted-page|no-site-origin)$/.test(found))).toEqual([])
})

describe('docs.json', () => {
  test.for([
    ['name', 'title', 'text', [holding('Lantern')]],
    ['description', 'meta[name=description]', 'content', ['A light for the web']],
    ['logo', '.vd-header .vd-logo img', 'src', ['/light.svg', '/dark.svg']],
    ['logo.href', 'a.vd-logo', 'href', ['https://example.org/home']],
    ['favicon', 'link[rel=icon]', 'href', [expect.stringMatching(/^\/assets\/.*\.svg$/)]],
    ['appearance', 'html', 'data-theme', ['dark']],
    ['navbar.links', '.vd-header a[href=https://example.org/blog]', 'text', ['Blog']],
    ['navbar.primary', '.vd-header a[href=https://example.org/source]', 'text', ['GitHub']],
    ['footer', '.vd-footer a', 'href', ['https://example.org/status', 'https://example.org/social']],
    ['footer.text', '.vd-footer strong', 'text', ['care']],
    ['banner', '.vd-banner code', 'text', ['v2']],
    ['banner.dismissible', '.vd-banner button', 'aria-label', ['Close']],
    ['editUrl', 'a[href=https://example.org/edit/guide/tags.md]', 'text', ['Edit this page']],
  ])('%s', ([, selector, key, expected]) => {
    expect(at('guide/tags', selector, key)).toEqual(expected)
  })

  test('redirects, and those from a folder to its first page', () => {
    expect(['install', 'recipes'].map(redirectOf)).toEqual(['/guide/setup', '/recipes/first'])
  })

  test('snippets/ and what .mintignore names are no pages, and there is a 404 page', () => {
    expect(['snippets/shared', 'ignored'].filter((name) => project.exists(`dist/${name}.html`))).toEqual([])
    expect(at('404', 'h1')).toEqual(['Page not found'])
  })
})

describe('navigation', () => {
  const sidebar = (page, key) => at(page, '.vd-pages a', key)

  test('groups, with their root and without what is hidden or a draft', () => {
    expect(sidebar('guide/use', 'href')).toEqual([
      '/guide',
      '/guide/setup',
      '/guide/use',
      'https://example.org/away',
      '/guide/tags',
      '/guide/imports',
    ])
    expect(sidebar('guide/use').slice(0, 4)).toEqual(['Basics Start', 'Set it up New', 'Use it', 'Elsewhere'])
    expect(at('guide/use', '.vd-pages a[href=/guide/setup] svg')).toHaveLength(1)
    expect(at('guide/use', '.vd-pages [aria-current=page]', 'href')).toEqual(['/guide/use'])
    expect(at('guide/use', '.vd-crumbs a')).toContain('Basics')
  })

  test('a folder is sorted by the frontmatter, then by name', () => {
    expect(sidebar('recipes/a')).toEqual(['First', 'Second', 'Third', 'also'])
    expect(at('recipes/first', '.vd-card a').slice(0, 3)).toEqual(['Second', 'Third', 'also'])
  })

  test.for([
    ['tabs', 'guide/use', '.vd-tabs', { Guide: '/guide', Recipes: '/recipes/first', Versions: '/v2/start' }],
    ['anchors', 'v1/same', '.vd-anchors', { Forum: 'https://example.org/forum' }],
    ['menu', 'tools/wick', 'body', { Oil: '/tools/oil' }],
    ['dropdowns and products', 'lines/desk', 'body', { Outdoor: '/lines/yard', Wall: '/lines/wall' }],
    ['versions', 'v1/same', '.vd-versions', { v2: '/v2/same' }],
    ['languages', 'guide/setup', '.vd-languages', { Deutsch: '/de/guide/setup' }],
  ])('%s', ([, page, part, expected]) => {
    const links = select(project.read(`dist/${page}.html`), `${part} a`)
    expect(Object.fromEntries(links.map(({ text, href }) => [text, href]))).toMatchObject(expected)
  })

  test("languages sets the locales, and the frame's words follow them and the option labels", () => {
    expect(at('de/guide/setup', 'html', 'lang')).toEqual(['de'])
    expect(at('de/guide/setup', '.vd-search', 'aria-label')).toEqual([expect.stringMatching(/^Suche/)])
    expect(at('guide/setup', '.vd-aside')).toEqual([holding('Contents')])
  })
})

describe('frontmatter', () => {
  test.for([
    ['guide/setup', 'h1', 'text', ['Setup']],
    ['guide/setup', '.void-md .vd-lead', 'text', ['How to begin']],
    ['guide/setup', 'time', 'datetime', ['2026-01-31']],
    ['guide/setup', '.vd-outline a', 'href', ['#two', '#three']],
    ['guide/setup', '.vd-neighbours a', 'href', ['/guide', '/guide/use']],
    ['guide/setup', '.vd-copy-page', 'text', ['Copy as Markdown']],
    ['guide/use', '.vd-outline a', 'href', ['#three', '#four']],
    ['guide/use', '.vd-neighbours a', 'text', [holding('Go back'), holding('Go on')]],
    ['guide/use', 'a[rel=next]', 'href', ['/recipes/first']],
    ['guide/use', 'a[href=https://example.org/own]', 'text', ['Edit this page']],
    ['v1/intro', '.vd-outline a', 'href', ['#two', '#three', '#four']],
    ['v2/start', '.vd-outline a', 'href', ['#two', '#too']],
    ['guide', '.vd-outline', 'text', []],
    ['guide', '.vd-page-footer a', 'text', []],
    ['wide', '.vd-page h1', 'text', ['Wide']],
    ['wide', '.vd-outline', 'text', []],
    ['bare', '.vd-header', 'text', []],
    ['index', '.vd-home .vd-hero', 'text', [expect.stringMatching(/Hero name\s+Hero text\s+Hero tagline/)]],
    ['index', '.vd-hero img[src=/dark.svg]', 'alt', ['A lantern']],
    ['index', '.vd-hero .vd-button', 'href', ['/guide/setup', '/recipes/first']],
    ['index', '.vd-hero .vd-primary', 'text', ['Get started']],
    ['index', '.vd-features a[href=/guide/use]', 'text', ['Quick']],
    ['index', '.vd-features strong', 'text', ['moment']],
  ])('%s has %s', ([page, selector, key, expected]) => {
    expect(at(page, selector, key)).toEqual(expected)
  })
})

describe('stock tags', () => {
  test.for([
    ['#callouts .note .custom-block-title', ['Note']],
    ['#callouts .info .custom-block-title', ['Info']],
    ['#callouts .tip .custom-block-title', ['Tip', 'Check']],
    ['#callouts .warning .custom-block-title', ['Warning', 'Callout']],
    ['#callouts .danger .custom-block-title', ['Danger']],
    ['#callouts .caution .custom-block-title', ['Aside']],
    ['.vd-steps li', [holding('Fill'), 'Plain']],
    ['.vd-step .vd-step-title', ['Fill']],
    ['.vd-grid .vd-card.vd-horizontal', [expect.stringMatching(/^Card\s*Described\s*Inside$/)]],
    ['.vd-card .vd-card-title a[href=/guide/setup]', ['Card']],
    ['.vd-card img', ['']],
    ['.vd-grid .vd-card a[href=/guide/use]', ['LinkCard']],
    ['.vd-grid[data-columns=3]', ['Column']],
    ['.vd-folds details.vd-fold summary', ['Accordion Described', 'Expandable']],
    ['.vd-fold[open] summary', ['Accordion Described']],
    ['.vd-field#param-a', [expect.stringMatching(/string.*required.*deprecated.*lit\s*Described/s)]],
    ...['b', 'c', 'd', 'e'].map((name) => [`#param-${name} a`, [name]]),
    ['.vd-examples .code-group code', ['asked', 'answered']],
    ['figure.vd-frame figcaption', ['Caption']],
    ['.vd-update', [expect.stringMatching(/March\s*Described\s*Fixed/)]],
    ['.file-tree.vd-ascii .file-name', ['src/', 'lamp.ts']],
    ['#included', ['From a snippet.']],
    ['.vd-embed', [holding('Words to embed.')]],
    ['.vd-embed a[href=/guide/setup#two]', ['See it in context']],
    ['#tabbed .code-group[data-sync=fuel] .code-tab', ['Oil', 'Wax']],
    ['#tabbed .code-group[data-sync=file] .code-tab', ['First file']],
    ['#managers .code-tab', ['npm', 'pnpm', 'yarn', 'bun']],
    ['#managers [data-sync=own] code', expect.arrayContaining(['npm install -D vite', 'pnpm add -D vite'])],
    ['#managers code', expect.arrayContaining(['npm run build'])],
    ['#inline .vd-badge.vd-tip', ['New']],
    ['#inline .vd-badge.vd-danger', ['Old']],
    ['#inline .vd-tooltip [role=tooltip]', ['Explained']],
    ['#inline .vd-keys kbd', ['Shift', 'K', 'Esc']],
    ['#inline a.vd-button[href=/guide/use]', ['Go']],
  ])('%s', ([selector, expected]) => {
    expect(at('guide/tags', selector)).toEqual(expected)
  })

  test('an icon is a name, an image, an emoji or an <svg>', () => {
    expect(select(project.read('dist/guide/tags.html'), '#icons svg')).toHaveLength(4)
    expect(at('guide/tags', '#icons img', 'src')).toEqual(['/light.svg'])
    expect(at('guide/tags', '#icons')).toEqual([holding('🔥')])
    expect(at('guide/imports', '.vd-card svg', 'id')).toEqual(['drawn'])
  })

  test("Starlight's and Docusaurus's imports are ours", () => {
    expect(at('guide/imports', '.tip.custom-block')).toEqual([holding('Starlight')])
    expect(at('guide/imports', '.code-tab')).toEqual(['Docusaurus'])
  })
})

describe('OpenAPI', () => {
  const ADD = 'api/table-lamps/add_lamp'

  test('operations and webhooks have their routes, unless they are hidden', () => {
    expect([ADD, 'api/events/lit', 'shop/sales/orders'].flatMap((page) => at(page, 'h1'))).toEqual([
      'Add a lamp',
      'A lamp was lit',
      'List orders',
    ])
    expect(
      ['hidden', 'internal'].filter((name) => project.exists(`dist/api/table-lamps/${name}.html`)),
    ).toEqual([])
    expect(at('guide/use', '.vd-tabs a')).toEqual(expect.arrayContaining(['Shop', 'Lamps']))
    expect(project.read('dist/llms.txt')).toContain(`/${ADD}.md`)
  })

  test('a page has the endpoint, an anchor for each part and field, and sample requests', () => {
    expect(at(ADD, '.vd-endpoint')).toEqual(['POST https://example.org/v1/lamps'])
    const ids = at(ADD, '.void-md [id]', 'id')
    const expected =
      'authentication query-parameters param-dry body body-colour responses response-201-serial'
    expect(ids).toEqual(expect.arrayContaining(expected.split(' ')))
    expect(ids).not.toContain('body-serial')
    expect(at(ADD, '.vd-examples code')).toEqual(
      expect.arrayContaining(
        [/^curl .*YOUR_TOKEN.*amber/s, /fetch\(/, /requests\.post/].map((code) =>
          expect.stringMatching(code),
        ),
      ),
    )
  })

  test("a page with frontmatter openapi takes the generated one's place", () => {
    expect(['api/table-lamps/list', 'api/events/out'].map(redirectOf)).toEqual(['/own-words', '/own-hook'])
    expect(at('own-words', '.void-md')).toEqual([
      expect.stringMatching(/This stands above\.\s*GET .*lamps --all/s),
    ])
  })
})

describe('in a browser', () => {
  test('colors and css take effect, and so does each variable', async () => {
    const page = await open(`${server.url}guide/tags.html`, { viewport: { width: 1400, height: 900 } })
    const isUsed = (property, value) =>
      page.$$eval(
        'html, body, body *',
        (all, [key, part]) => all.some((element) => getComputedStyle(element)[key].includes(part)),
        [property, value],
      )
    await page.addStyleTag({ content: '* { transition: none !important }' })
    expect(await isUsed('color', 'rgb(170, 221, 255)')).toBe(true)
    await page.$eval('html', (html) => (html.dataset.theme = 'light'))
    expect(await isUsed('color', 'rgb(0, 51, 102)')).toBe(true)
    await page.$eval('h1', (heading) => heading.classList.add('from-custom-css'))
    expect(await isUsed('color', 'rgb(0, 128, 128)')).toBe(true)

    const variables = [
      ['font', 'fontFamily', 'OwnBody'],
      ['font-mono', 'fontFamily', 'OwnMono'],
      ['bg', 'backgroundColor', 'rgb(1, 0, 0)'],
      ['soft', 'backgroundColor', 'rgb(2, 0, 0)'],
      ['border', 'borderBottomColor', 'rgb(3, 0, 0)'],
      ...['accent', 'heading', 'text', 'muted'].map((name, index) => [
        name,
        'color',
        `rgb(0, ${index + 1}, 0)`,
      ]),
    ]
    await page.addStyleTag({
      content: `:root { ${variables.map(([name, , value]) => `--vd-${name}: ${value};`).join('')} }`,
    })
    for (const [name, property, value] of variables) expect(await isUsed(property, value), name).toBe(true)

    await page.goto(`${server.url}guide/setup.html`)
    for (const [name, selector, length] of [
      ['sidebar-width', '.vd-pages', '150px'],
      ['content-width', '.void-md', '400px'],
      ['width', '.vd-body', '1100px'],
    ]) {
      await page.addStyleTag({ content: `:root { --vd-${name}: ${length} }` })
      const { width } = await page.locator(selector).boundingBox()
      expect(width, name).toBeLessThanOrEqual(parseInt(length))
    }
  })

  test.for(['Control+k', '/'])('%s opens search, which has its labels and a scope', async (key) => {
    const page = await open(`${server.url}guide/use.html`)
    await page.keyboard.press(key)
    await page.fill('void-search [part~=input]', 'begin')
    await expect
      .poll(() => page.locator('[part~=result]').first().getAttribute('href'))
      .toMatch(/^\/guide\/setup/)
    expect(await page.getAttribute('[part~=input]', 'placeholder')).toBe('Ask')
    expect(await page.textContent('[part~=dialog]')).toContain('Only in Guide')
  })
})

describe('other settings', () => {
  const part = (name) => ({
    [`${name}.html.js`]: `import { html } from '@void/md/html'
      export default ({ page }) => html\`<i id="${name}">\${page.path} \${page.title} \${page.headings.length}</i>\``,
  })
  async function build(names, settings, files, options) {
    const parts = Object.fromEntries(names.map((name) => [name, `./${name}.html.js`]))
    const site = testProject(
      Object.assign({ 'pages/guide/a.md': '# A\n\n## B\n\n$x$\n\n## C', ...files }, ...names.map(part)),
      docsConfig({ settings: JSON.stringify({ ...settings, parts }), options }),
    )
    expect((await buildInProcess(site)).filter((found) => !found.startsWith('note'))).toEqual([])
    const html = site.read('dist/guide/a.html')
    expect(names.flatMap((name) => values(html, `#${name}`).slice(0, 1))).toEqual(
      names.map(() => '/guide/a A 3'),
    )
    return { site, html }
  }

  test("VitePress's nav and sidebar, appearance.strict, search: false, and parts", async () => {
    const { site, html } = await build(
      ['Banner', 'Logo', 'HeaderLinks', 'Outline', 'PageFooter', 'Footer'],
      {
        nav: [{ text: 'Guide', link: '/guide/a', activeMatch: '^/guide' }],
        sidebar: {
          '/guide/': [
            { text: 'Basics', collapsed: false, base: '/guide/', items: [{ text: 'First', link: 'a' }] },
          ],
        },
        appearance: { strict: true },
      },
      {},
      '{ search: false }',
    )
    expect(values(html, '.vd-header a[aria-current]')).toEqual(['Guide'])
    expect(values(html, '.vd-pages a[href=/guide/a]')).toEqual(['First'])
    expect([...select(html, '.vd-scheme'), ...select(html, '.vd-search')]).toEqual([])
    expect(values(site.read('dist/index.html'), 'link[rel=canonical]', 'href')).toEqual(['/guide/a'])
  })

  test("a docs.json in the pages folder, whose theme marks it as Mintlify's, and a sidebar from the folders", async () => {
    const files = { 'pages/docs.json': '{ "theme": "mint" }', 'pages/style.css': '.own { color: teal }' }
    const { site, html } = await build([], {}, files, '{ search: false }')
    expect(values(html, '.vd-pages a', 'href')).toEqual(['/guide/a'])
    expect(values(html, 'math mi')).toEqual(['x'])
    const sheets = values(html, 'link[rel=stylesheet]', 'href').map((href) => site.read(`dist${href}`))
    expect(sheets.at(-1)).toContain('.own')
  })

  test('the parts that hold others, and the words of the core and the frame in each language', async () => {
    const languages = 'ar de es fr it ja ko pt ru zh zh-Hant'.split(' ')
    const locales = Object.fromEntries([
      ['/', { lang: 'en' }],
      ...languages.map((lang) => [`/${lang}`, { lang }]),
    ])
    const files = Object.fromEntries(
      languages.map((lang) => [`pages/${lang}/index.md`, '::: warning\na\n:::']),
    )
    const { site } = await build(['Header', 'Sidebar'], {}, files, JSON.stringify({ search: false, locales }))
    for (const lang of languages) {
      const html = site.read(`dist/${lang}.html`)
      const words = [...values(html, '.vd-skip'), ...values(html, '.custom-block-title')]
      expect(words, lang).toEqual([
        expect.not.stringMatching(/^Skip to content$/),
        expect.not.stringMatching(/^WARNING$/),
      ])
    }
  })
})
