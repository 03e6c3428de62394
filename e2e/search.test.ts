import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { violations } from './support/axe.ts'
import { connected, useBrowser } from './support/browser.ts'
import { createProject, viteBin, viteConfig, workspace } from './support/project.ts'
import { serve, serveStatic } from './support/servers.ts'

const open = useBrowser()
const BASE = '/a/b/'

function createSite(options = '') {
  const config = viteConfig({
    frameworks: ['react'],
    options: `{ search: true, csp: true, glossary: 'glossary.md', ${options} }`,
    vite: `base: '${BASE}'`,
  })
  return createProject({ 'vite.config.js': config }, { copy: [['search']], packages: ['pagefind'] })
}

async function searchIn(page, query, options) {
  await page.waitForFunction(() => window.search)
  return page.evaluate((args) => window.search(...args), [query, options])
}

/**
 * The query arrives in one piece. The dialog searches at each pause in the typing, so on a busy machine single keys
 * would bring the results of the first letters, and a test would read those.
 */
async function ask(page, query) {
  await page.getByRole('button', { name: 'Search' }).click()
  await page.keyboard.insertText(query)
}

const status = (page) => expect.poll(() => page.getByRole('status').textContent())
const selected = (page) => page.getByRole('option', { selected: true }).getAttribute('href')

describe.each(['dev', 'build'])('%s', (mode) => {
  let project, server
  beforeAll(async () => {
    project = createSite()
    server = await serve(project, mode)
  })
  afterAll(async () => {
    await server?.close()
    project.dispose()
  })

  test('search() gives pages and their sections, the best first', async () => {
    const page = await open(server.url)
    const results = await searchIn(page, 'anchor')
    expect(results.map(({ url, title }) => [url, title])).toEqual([
      ['/a/b/guide/anchoring', 'Anchoring'],
      ['/a/b/', 'Harbour'],
    ])
    expect(results[1].excerpt).toContain('about the <mark>anchor</mark> first')
    expect(await searchIn(page, 'anchor', { limit: 1 })).toHaveLength(1)
    expect(await searchIn(page, '  ')).toEqual([])
    const [{ sections }] = await searchIn(page, 'croissant')
    expect(sections).toMatchObject([{ url: '/a/b/guide/anchoring#caf%C3%A9-stops', title: 'Café stops' }])
  })

  test('only the content of pages is indexed', async () => {
    const page = await open(server.url)
    expect(await searchIn(page, 'windlass')).toHaveLength(1)
    for (const word of ['lighthouse', 'dockerfile', 'capstan', 'permalink', 'copy code', 'astronomical'])
      expect(await searchIn(page, `"${word}"`), word).toEqual([])
    expect(await searchIn(page, '"mutiny"')).toHaveLength(mode === 'dev' ? 1 : 0)
  })

  test('a page searches the pages of its language', async () => {
    const page = await open(`${server.url}guide/ja`)
    for (const query of ['anchor', '船'])
      expect(await searchIn(page, query)).toMatchObject([{ url: '/a/b/guide/ja', title: '停泊' }])
  })

  test('the dialog works by keyboard, and fetches the index only once it is open', async () => {
    const page = await open(server.url)
    await page.getByRole('button', { name: 'Search' }).focus()
    const fetchedIndex = () => page.requested.some((url) => url.includes('/pagefind/'))
    expect(fetchedIndex()).toBe(false)
    await page.keyboard.press('Control+k')
    await expect.poll(fetchedIndex).toBe(true)
    await page.keyboard.press('Escape')
    expect(await page.getByRole('dialog').count()).toBe(0)
    expect(await page.locator('#search button:focus').getAttribute('aria-label')).toBe('Search')

    await page.keyboard.press('Meta+k')
    await page.keyboard.insertText('anchor')
    await status(page).toBe('Pages: 2')
    expect(await selected(page)).toBe('/a/b/guide/anchoring')
    await page.keyboard.press('ArrowUp')
    expect(await selected(page)).toBe('/a/b/')
    await page.keyboard.press('ArrowDown')
    await page.keyboard.press('ArrowDown')
    const section = await selected(page)
    expect(section).toContain('anchoring#')
    await page.keyboard.press('Enter')
    await page.waitForURL(new URL(section, server.url).href)
    await page.waitForSelector('h2:target')
  })

  test('Enter right after typing waits for the results, and an odd route is reached', async () => {
    const page = await open(server.url)
    await page.getByRole('button', { name: 'Search' }).click()
    await page.keyboard.type('barnacle')
    await page.keyboard.press('Enter')
    await page.waitForSelector('h1#ninety-nine')
  })

  test('titles, excerpts and queries stay text', async () => {
    const page = await open(server.url)
    await ask(page, 'semaphore')
    expect(await page.textContent('#search .title')).toBe('Signs & <b>"marks"</b> &amp; $&')
    expect(await page.textContent('#search .excerpt')).toBe(
      'Semaphore <img src=x onerror=alert(1)> and &copy; R&D.',
    )
    await page.getByRole('combobox').fill('"<u>$& {count}"')
    await status(page).toBe('Nothing found for “"<u>$& {count}"”')
  })

  if (mode !== 'dev') return

  test('the index follows an edit', async () => {
    const page = await open(server.url)
    await ask(page, 'anchor')
    await status(page).toBe('Pages: 2')
    await page.keyboard.press('Escape')
    await connected(page)
    project.edit('pages/index.md', 'Welcome aboard', 'Welcome, bosun')
    onTestFinished(() => project.edit('pages/index.md', 'Welcome, bosun', 'Welcome aboard'))
    await page.getByText('Welcome, bosun').waitFor()
    await ask(page, 'bosun')
    await status(page).toBe('Pages: 1')
  })
})

describe('with trailing slashes', () => {
  let project, server
  beforeAll(async () => {
    project = createSite('trailingSlash: true')
    await project.build()
    server = await serveStatic(project.path('dist'), BASE)
  })
  afterAll(async () => {
    await server?.close()
    project.dispose()
  })

  test('a tap on a result opens it, and one on this page closes the dialog', async () => {
    const page = await open(server.url, { hasTouch: true, viewport: { width: 375, height: 700 } })
    await ask(page, 'croissant')
    await page.getByRole('option').first().tap()
    await page.waitForURL(`${server.url}guide/anchoring/`)
    await ask(page, 'croissant')
    await page.getByRole('option').last().tap()
    await page.waitForSelector('#café-stops:target')
    expect(await page.getByRole('dialog').count()).toBe(0)
  })

  test.each(['light', 'dark'])('axe finds nothing in the dialog, %s', async (colorScheme) => {
    const page = await open(server.url, { colorScheme, viewport: { width: 375, height: 320 } })
    expect(await violations(page)).toEqual([])
    await ask(page, 'anchor')
    await status(page).toBe('Pages: 2')
    expect(await violations(page)).toEqual([])
  })

  test('attributes set the labels, and the button and the backdrop close it', async () => {
    const page = await open(server.url)
    await page.locator('#search').evaluate((element) => {
      const labels = { label: 'Suche', 'close-label': 'Zu', 'empty-label': 'Nichts zu {query}' }
      for (const [name, text] of Object.entries(labels)) element.setAttribute(name, text)
    })
    await page.getByRole('button', { name: 'Suche' }).click()
    await page.getByRole('combobox', { name: 'Suche' }).fill('zzz')
    await status(page).toBe('Nichts zu zzz')
    await page.getByRole('button', { name: 'Zu', exact: true }).click()
    await page.getByRole('button', { name: 'Suche' }).click()
    await page.mouse.click(5, 500)
    expect(await page.getByRole('dialog').count()).toBe(0)
  })

  test('nothing moves when the element is defined', async () => {
    const [before, after] = await Promise.all([
      open(server.url, { javaScriptEnabled: false }),
      open(server.url),
    ])
    await after.getByRole('button', { name: 'Search' }).waitFor()
    for (const selector of ['#search', '#after', 'main'])
      expect(await after.locator(selector).boundingBox()).toEqual(
        await before.locator(selector).boundingBox(),
      )
  })

  test('an index that does not load is said so, and tried again', async () => {
    const page = await open(server.url)
    await page.context().route('**/*.pf_fragment', (route) => route.abort())
    await ask(page, 'anchor')
    await status(page).toBe('Search could not be loaded.')
    await page.context().unrouteAll()
    await page.getByRole('combobox').fill('croissant')
    await status(page).toBe('Pages: 1')
    expect(page.problems.splice(0).join()).toContain('Search failed')
  })

  test('a second build writes the same index, without the search boxes of Pagefind', async () => {
    await project.build(['--outDir', 'again'])
    const files = project.files('dist/pagefind')
    expect(project.files('again/pagefind')).toEqual(files)
    expect(Object.keys(files).filter((name) => /\.(?:js|css)$/.test(name))).toEqual([
      'pagefind-worker.js',
      'pagefind.js',
    ])
  })
})

test('without Pagefind, the build says what to install', async () => {
  const project = createProject({
    'vite.config.js': viteConfig({ options: '{ search: true }' }),
    'pages/index.md': '# Home',
    'hide.js': `export const resolve = (name, context, next) => next(name === 'pagefind' ? 'not-installed' : name, context)`,
    'register.js': `import { register } from 'node:module'\nregister('./hide.js', import.meta.url)`,
  })
  onTestFinished(project.dispose)
  const { code, output } = await project.run(['--import', './register.js', viteBin, 'build'], {
    NODE_PATH: '',
  })
  expect(code).toBe(1)
  expect(output).toContain('npm install -D pagefind')
})

test.each([
  ['react', 'className'],
  ['solid-js', 'class'],
])('the element has JSX types in %s', async (jsxImportSource, classAttribute) => {
  const compilerOptions = { strict: true, noEmit: true, module: 'preserve', jsx: 'preserve', jsxImportSource }
  const project = createProject(
    {
      'tsconfig.json': JSON.stringify({ compilerOptions }),
      'layout.tsx': `import '@void/md/search'
        export const right = <void-search label="Find" ${classAttribute}="wide" />
        // @ts-expect-error
        export const wrong = <void-search label={1} />`,
    },
    { packages: ['@types/react'] },
  )
  onTestFinished(project.dispose)
  expect(await project.run([join(workspace, 'node_modules/typescript/bin/tsc')])).toMatchObject({
    code: 0,
    output: '',
  })
})
