import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { click, connected, expectText, hydrated, useBrowser } from './support/browser.ts'
import {
  clickSlowCounter,
  colorOf,
  EXTENSIONS,
  frameworkProject,
  FRAMEWORKS,
  isFromServer,
  markServerNodes,
} from './support/frameworks.ts'
import { deploy, renderAllOnDemand } from './support/on-demand.ts'
import { viteConfig } from './support/project.ts'
import { serve } from './support/servers.ts'

const open = useBrowser()
const LONG_PROP = JSON.stringify({ text: `From $1, $& and </script> "${'x'.repeat(150_000)}"` })
// Preact's adapter is a fixture that uses only public entry points.
const frameworks = [...FRAMEWORKS, 'preact']
const cases = frameworks.flatMap((framework) => ['dev', 'build', 'server'].map((mode) => [framework, mode]))

describe.each(cases)('%s, %s', (framework, mode) => {
  const extension = EXTENSIONS[framework]
  let project, server
  const visit = (path, options = {}) => open(server.url + path, { before: markServerNodes, ...options })
  const requests = (page, name) => page.requested.filter((url) => url.includes(name))

  beforeAll(async () => {
    project = frameworkProject(framework, {
      'vite.config.js': viteConfig({
        frameworks: [framework],
        options: `{ strict: true, server: ${mode === 'server'} }`,
        vite: `base: '/a/b/'`,
      }),
      'pages/props.md': `<script>\nimport Echo from '../components/Echo.${extension}' with { island: 'load' }\n</script>\n\n<Echo name="echo" long='${LONG_PROP}' digits="5" list={[1, {"a": null}]} flag />\n`,
    })
    if (mode !== 'server') return void (server = await serve(project, mode))
    renderAllOnDemand(project)
    await project.build()
    expect(Object.keys(project.files()).filter((name) => name.endsWith('.html'))).toEqual([])
    server = await deploy(project, 'node', { base: '/a/b/' })
  })
  afterAll(async () => {
    await server?.close()
    project.dispose()
  })

  test('islands adopt the server’s nodes, keep distinct ids, and load without a reload', async () => {
    const page = await visit('counters')
    expect(await click(page, '#first')).toBe('count 4')
    expect(await click(page, '#second')).toBe('count 21')
    expect(await click(page, '#hosted')).toBe('count 1')
    const ids = await page.$$eval('#first, #second, #hosted', (buttons) =>
      buttons.map((button) => [button.dataset.uid, button.title]),
    )
    expect(new Set(ids.map(([served]) => served)).size).toBe(3)
    for (const [served, inBrowser] of ids) expect(inBrowser).toBe(served)
    for (const selector of ['#first', '#second', '#hosted'])
      expect(await isFromServer(page, selector)).toBe(true)
    expect(await colorOf(page, '#first')).toBe('rgb(0, 0, 200)')
    expect(page.loads).toBe(1)
  })

  test('a marker stands where its tag stood, and does not disturb layout', async () => {
    const page = await visit('counters')
    await hydrated(page, '#in-row')
    expect(
      await page
        .locator('li > a > span[data-island="components/Counter"][data-hydrate="load"] > #second')
        .count(),
    ).toBe(1)
    expect(await page.locator('p#host > span[data-island] > #hosted').count()).toBe(1)
    expect(await page.getAttribute('main > div[data-island]', 'data-props')).toBe(
      '{"name":"first","start":3}',
    )
    expect(await page.$eval('#row > [data-island]', (marker) => getComputedStyle(marker).display)).toBe(
      'contents',
    )
    expect(await page.getAttribute('#outer', 'data-greeting')).toBe('hello')
    expect(await page.getAttribute('#outer', 'start')).toBe(null)
    expect(await page.locator('link[rel=modulepreload][href*=Counter]').count()).toBeGreaterThan(0)
  })

  test('a static page has its prose, its components and their CSS, with scripts off', async () => {
    const page = await visit('', { javaScriptEnabled: false })
    expect(await page.textContent('#outer > main > p')).toBe(
      'Set {{ .port }}, or leave {} and {{ blank }}; import.meta.env.MODE is %MODE%.',
    )
    expect(await page.textContent('#badge > strong')).toBe('team')
    expect(await colorOf(page, '#badge')).toBe('rgb(0, 100, 0)')
    expect(await colorOf(page, 'header')).toBe('rgb(200, 0, 0)')
    const scripts = await page.$$eval('script', (tags) => tags.map((tag) => tag.src))
    expect(scripts).toEqual(mode === 'dev' ? [expect.stringContaining('void-md/dev/')] : [])
    const sheets = await Promise.all(
      requests(page, 'css').map(async (url) =>
        (await fetch(url, { headers: { accept: 'text/css' } })).text(),
      ),
    )
    expect(sheets.join()).not.toMatch(/0, 0, 200|#0000c8/)
  })

  test('layouts nest, without wrappers, and hold islands with children and rich props', async () => {
    const page = await visit('docs/nested')
    expect(await page.textContent('#outer > main > article#inner > h1')).toBe('Nested')
    expect(await page.$eval('#outer', ({ dataset }) => [dataset.path, dataset.title])).toEqual([
      '/docs/nested',
      'Nested page',
    ])
    await hydrated(page, '#rich')
    await page.click('#rich')
    const arrived = await page.evaluate(() => [
      window.echoed.date.getTime(),
      [...window.echoed.map],
      'nothing' in window.echoed,
      window.echoed.nothing,
    ])
    expect(arrived).toEqual([86_400_000, [['a', 1]], true, undefined])
    expect(await page.textContent('#menu footer i')).toBe('from the layout')
    await click(page, '#menu .toggle')
    expect(await click(page, '#in-menu')).toBe('count 1')

    const post = await visit('docs/post')
    expect(await post.locator('#outer > main > article#post > h1').count()).toBe(1)
    expect(await post.locator('#inner').count()).toBe(0)
  })

  test.each([
    ['docs/nested', 'Nested page|Nested page|/docs/nested|'],
    ['items/b%20c', 'Item|Item|/items/b c|b c'],
  ])('the hooks work in an island on %s', async (path, seen) => {
    const page = await visit(path)
    await hydrated(page, '#hooks')
    await page.click('#hooks button')
    expect(await page.$eval('#hooks button', (button) => [button.textContent, button.title])).toEqual([
      seen,
      seen,
    ])
    expect(await page.getAttribute('#hooks a.link', 'href')).toBe('/a/b/docs/nested#top')
  })

  test('component pages get their loader’s data', async () => {
    const item = await visit('items/a')
    expect(await item.textContent('main > h1')).toBe('words a')
    expect([await item.title(), await item.getAttribute('meta[name=description]', 'content')]).toEqual([
      'Item',
      'words a',
    ])
    expect((await fetch(`${server.url}items/unlisted`)).status).toBe(mode === 'server' ? 200 : 404)

    const app = await visit('app')
    expect(await click(app, '#post #app #in-app')).toBe('count 41')
    expect(await isFromServer(app, '#in-app')).toBe(true)
    expect(await app.locator('#outer').count()).toBe(0)
  })

  test('each strategy loads its code when it fires, and not before', async () => {
    const page = await visit('strategies')
    expect(await click(page, '#eager')).toBe('count 1')
    expect(await click(page, '#idle')).toBe('count 1')
    await expectText(page, '#width').toBe('1280 wide')
    expect(await isFromServer(page, '#width')).toBe(false)
    const code = (name) => requests(page, name).filter((url) => !url.endsWith('css'))
    expect([...code('Below'), ...code('Narrow'), ...code('Words')]).toEqual([])

    await page.setViewportSize({ width: 500, height: 700 })
    expect(await click(page, '#narrow')).toBe('count 1')
    expect(code('Below')).toEqual([])
    await page.locator('#below').scrollIntoViewIfNeeded()
    expect(await click(page, '#below')).toBe('count 1')
    // After a click elsewhere, too.
    expect(await isFromServer(page, '#below')).toBe(true)

    for (const holder of ['#text', '#nothing']) {
      expect(await page.getAttribute(`${holder} > [data-island]`, 'data-hydrated')).toBe(null)
      await page.$eval(holder, (element) => element.scrollIntoView({ block: 'center' }))
      await hydrated(page, `${holder} > [data-island]`)
    }
  })

  test('props arrive with their types, and a long one unchanged', async () => {
    const page = await visit('props')
    await hydrated(page, '#echo')
    await page.click('#echo')
    const props = await page.evaluate(() => JSON.parse(JSON.stringify(window.echoed)))
    expect(props).toEqual({ name: 'echo', long: LONG_PROP, digits: '5', list: [1, { a: null }], flag: true })
  })

  test.each(['Panel', 'Counter'])('islands nest, and each mounts once when %s comes last', async (late) => {
    const holdBack = (opened) =>
      opened.route(new RegExp(`${late}[^?]*$`), async (route, request) => {
        if (request.resourceType() === 'script')
          await hydrated(opened, late === 'Panel' ? '#in-shown' : '#shown')
        await route.continue()
      })
    const page = await visit('nesting', {
      before: (opened) => Promise.all([markServerNodes(opened), holdBack(opened)]),
    })
    await hydrated(page, '#shown')
    expect(await click(page, '#in-shown')).toBe('count 1')
    expect(await isFromServer(page, '#in-shown')).toBe(true)
    expect([
      await page.textContent('#shown .body strong'),
      await page.textContent('#shown footer em'),
    ]).toEqual(['Markdown', 'named'])

    expect(await page.locator('#in-closed').count()).toBe(0)
    for (let round = 0; round < 2; round++) {
      await click(page, '#closed .toggle')
      expect(await click(page, '#in-closed')).toBe('count 1')
      await click(page, '#closed .toggle')
    }
    await click(page, '#shown .toggle')
    await click(page, '#shown .toggle')
    expect(await click(page, '#in-shown')).toBe('count 1')
  })

  test('an async component is awaited on the server, and hydrates', async () => {
    expect(await (await fetch(`${server.url}slow`)).text()).not.toContain('waiting')
    const page = await visit('slow')
    await hydrated(page, '#quick')
    expect(await clickSlowCounter(page)).toBe('count 8')
    expect(await isFromServer(page, '#slow')).toBe(true)
  })

  test('an island that throws, or whose chunk is missing, keeps its HTML and leaves the others alone', async () => {
    const page = await visit('broken', {
      before: (opened) => opened.route(/Below[^?]*(?<!css)$/, (route) => route.fulfill({ status: 404 })),
    })
    expect(await click(page, '#survivor')).toBe('count 1')
    await expect.poll(() => page.problems.join()).toMatch(/components\/Broken failed.*broken on purpose/)
    await expect.poll(() => page.problems.join()).toContain('components/Below failed')
    expect([await page.textContent('#broken'), await page.textContent('#lost')]).toEqual([
      'still here',
      'count 0',
    ])
    page.problems.length = 0
  })

  test('a client script runs, without the loader', async () => {
    const page = await visit('script')
    await expect.poll(() => page.getAttribute('body', 'data-mark')).toBe('ran')
    expect(requests(page, 'loader')).toEqual([])
  })

  test('a static page can import a document, whose islands are the page’s', async () => {
    const page = await visit('imports')
    expect(await click(page, 'li #in-item')).toBe('count 6')
    expect(await click(page, '#hosted')).toBe('count 1')
    await expect.poll(() => page.getAttribute('body', 'data-mark')).toBe('doc')
    expect(await page.$eval('img', (image) => image.decode().then(() => image.naturalWidth))).toBe(12)
  })

  if (mode !== 'dev') {
    test('server code stays out of the output', () => {
      expect(Object.values(project.files()).join()).not.toContain('server-only-words')
    })
    return
  }

  test('edits arrive without a reload: to prose, to an island, to a static component, to CSS and to a layout', async () => {
    const page = await visit('counters')
    await click(page, '#first')
    await connected(page)
    project.edit('pages/counters.md', '# Counters', '# Counters\n\nNew words.')
    await expectText(page, 'main > p').toBe('New words.')
    project.edit(`components/Host.${extension}`, 'Inside:', 'Within:')
    await expectText(page, '#host').toContain('Within:')
    project.edit(`pages/layout.${extension}`, '>outer<', '>edited<')
    await expectText(page, 'header').toBe('edited')
    project.edit('pages/layout.css', '200', '100')
    await expect.poll(() => colorOf(page, 'header')).toBe('rgb(100, 0, 0)')
    expect(await page.textContent('#first')).toBe('count 4')

    project.edit(`components/Counter.${extension}`, 'count {', 'total {')
    // The hot reload of Svelte and Solid starts the edited component afresh.
    await expectText(page, '#first').toBe(['svelte', 'solid'].includes(framework) ? 'total 3' : 'total 4')
    expect(await click(page, '#second')).toBe('total 21')
    project.edit(
      extension === 'tsx' ? 'components/Counter.module.css' : `components/Counter.${extension}`,
      '200',
      '50',
    )
    await expect.poll(() => colorOf(page, '#first')).toBe('rgb(0, 0, 50)')
    expect(page.loads).toBe(1)
  })

  test('an edit to the scoped CSS of a static component arrives', async () => {
    const page = await visit('')
    await expect.poll(() => requests(page, '@vite/client').length).toBe(1)
    await connected(page)
    project.edit(
      extension === 'tsx' ? 'components/Badge.module.css' : `components/Badge.${extension}`,
      '100',
      '50',
    )
    await expect.poll(() => colorOf(page, '#badge').catch(() => '')).toBe('rgb(0, 50, 0)')
  })
})

describe.each(frameworks)('%s: faults', (framework) => {
  test('a build names the page, the component and the cause of each', async () => {
    const page = (name, attribute, body) =>
      `<script>\nimport ${name} from '../components/${name}.${EXTENSIONS[framework]}'${attribute}\n</script>\n\n${body}\n`
    const island = ` with { island: 'load' }`
    const project = frameworkProject(framework, {
      'vite.config.js': viteConfig({ frameworks: [framework] }),
      'pages/reader.md': page('Reader', island, '<Reader />'),
      'pages/caller.md': page('Caller', '', '<Caller />'),
      'pages/split.md': page('Panel', island, 'Before <Panel /> after.'),
      'pages/absent.md': page('Absent', island, '<Absent />'),
    })
    const { code, output } = await project.tryBuild()
    project.dispose()
    expect(code).toBe(1)
    expect(output).toMatch(
      /pages\/reader\.md:5: error: components\/Reader failed to render: window is not defined[^]*?island: 'only'/,
    )
    expect(output).toContain(
      'pages/caller.md:5: error: The prop "onDone" of the island components/Echo cannot be sent',
    )
    expect(output).toContain(
      'pages/split.md:5: warning: components/Panel renders a <section> inside a paragraph',
    )
    expect(output).toContain('pages/absent.md:2: error: Cannot find "../components/Absent')
    expect(output).toContain('3 errors and 1 warning')
  })
})
