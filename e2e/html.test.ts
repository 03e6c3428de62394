import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { click, connected, expectText, useBrowser } from './support/browser.ts'
import { colorOf, EXTENSIONS, FRAMEWORKS, isFromServer, markServerNodes } from './support/frameworks.ts'
import { createProject, viteConfig } from './support/project.ts'
import { serve } from './support/servers.ts'

const open = useBrowser()
const TITLE = `<b>"Tom" & 'Jerry'</b>`
const MODES = ['dev', 'build']

async function started(project, mode) {
  const server = await serve(project, mode)
  return { project, server, stop: () => server.close().then(project.dispose) }
}

describe.each(MODES)('html components with no adapter, %s', (mode) => {
  let site
  beforeAll(async () => {
    const config = viteConfig({ options: '{ strict: true }', vite: `base: '/a/'` })
    site = await started(createProject({ 'vite.config.js': config }, { copy: [['html']] }), mode)
  })
  afterAll(() => site?.stop())

  test('layouts nest around Markdown with static components, and text stays text', async () => {
    const page = await open(`${site.server.url}docs/setup`, { javaScriptEnabled: false })
    expect(await page.$eval('header', (header) => [header.textContent, header.title])).toEqual([TITLE, TITLE])
    expect(await page.textContent('main > article > h1')).toBe('Setup')
    expect(
      await page.$eval('.card', (card) => [...card.children].map((child) => child.innerHTML.trim())),
    ).toEqual(['a &lt; b', '<p><strong>Inside</strong></p>', '<p>In /docs/setup</p>'])
    expect(await colorOf(page, '.card')).toBe('rgb(0, 100, 0)')
    expect(
      await page.$$eval('nav a', (links) =>
        links.map((link) => [link.getAttribute('href'), link.ariaCurrent]),
      ),
    ).toEqual([
      ['/a/docs/setup', 'page'],
      ['/a/', null],
    ])
    expect(await page.locator('script').count()).toBe(mode === 'dev' ? 1 : 0)
  })

  test('a page gets its parameters and its loader’s data, may be async, and can import a document', async () => {
    const page = await open(`${site.server.url}tags/b%20c`)
    expect(await page.title()).toBe('Tag')
    expect(await page.textContent('main > h1')).toBe('b c: 3')
    expect(await page.textContent('main > .void-md > p')).toBe('A note.')
  })

  if (mode === 'build') return
  test('an edit to a layout or a component arrives without a reload', async () => {
    const page = await open(`${site.server.url}docs/setup`)
    await expect.poll(() => page.requested.some((url) => url.includes('@vite/client'))).toBe(true)
    await connected(page)
    site.project.edit('components/Card.html.ts', '<h2>', '<h2>Card: ')
    await expectText(page, '.card h2').toBe('Card: a < b')
    site.project.edit('pages/docs/layout.html.js', '<article>', '<article>Edited')
    await expectText(page, 'article').toMatch(/^Edited/)
    expect(page.loads).toBe(1)
  })
})

describe.each(MODES)('html components among frameworks, %s', (mode) => {
  let site
  beforeAll(async () => {
    const counters = FRAMEWORKS.map(
      (name) => `import ${name} from '../${name}/Counter.${EXTENSIONS[name]}' with { island: 'load' }`,
    )
    const files = {
      'vite.config.js': viteConfig({ frameworks: FRAMEWORKS, options: '{ strict: true, csp: true }' }),
      'pages/layout.html.ts': `import { useFrontmatter } from '@void/md'
        import { html } from '@void/md/html'
        import Panel from '../vue/Panel.vue' with { island: 'load' }
        ${counters.join('\n')}
        export default ({ children }) => html\`
          <p id="line">\${[react({ name: 'react', start: 1 }), vue({ name: 'vue' }), svelte({ name: 'svelte' })]}</p>
          \${Panel({ name: 'panel', footer: html\`<i>\${useFrontmatter().title}</i>\`, children: solid({ name: 'solid' }) })}
          <main>\${children}</main>\``,
      'pages/docs/layout.tsx': 'export default ({ children }) => <article>{children}</article>',
      'pages/docs/index.md': `---\ntitle: a < b\n---\n<script>\nimport Host from '../../Host.html.ts'\n</script>\n\n<Host />\n`,
      'Host.html.ts': `import { html } from '@void/md/html'
        import Counter from './svelte/Counter.svelte' with { island: 'visible' }
        export default () => html\`<div>\${Counter({ name: 'hosted', start: 5 })}</div>\``,
    }
    const copy = FRAMEWORKS.map((name) => [`frameworks/${name}/components`, name])
    site = await started(createProject(files, { copy }), mode)
  })
  afterAll(() => site?.stop())

  test('hold islands of each, with children and slots, around a layout of another', async () => {
    const page = await open(`${site.server.url}docs`, { before: markServerNodes })
    expect(await click(page, '#line > span > #react')).toBe('count 2')
    for (const name of ['vue', 'svelte']) expect(await click(page, `#${name}`)).toBe('count 1')
    expect(await isFromServer(page, '#react')).toBe(true)
    expect(await page.textContent('#panel footer i')).toBe('a < b')
    await click(page, '#panel .toggle')
    expect(await click(page, '#solid')).toBe('count 1')
    expect(await click(page, 'main > article #hosted')).toBe('count 6')
    expect(page.loads).toBe(1)
  })
})

test('an html component cannot be an island', async () => {
  const project = createProject(
    {
      'vite.config.js': viteConfig(),
      'pages/live.md': `<script>\nimport Card from '../components/Card.html.ts' with { island: 'load' }\n</script>\n\n<Card />\n`,
    },
    { copy: [['html']] },
  )
  onTestFinished(project.dispose)
  expect((await project.tryBuild()).output).toMatch(
    /pages\/live\.md:5: error: .* cannot run in the browser.*\[static-only\]/,
  )
})
