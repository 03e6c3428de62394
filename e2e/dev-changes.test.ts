// What the dev server must notice without an edit to a module that it already knows.
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { click, connected, useBrowser } from './support/browser.ts'
import { colorOf } from './support/frameworks.ts'
import { createProject, viteConfig } from './support/project.ts'
import { startVite } from './support/servers.ts'

const open = useBrowser()
let project, server

function useDevServer(files, { packages = [], root = '.' } = {}) {
  beforeAll(async () => {
    project = createProject(files, { packages })
    server = await startVite({ root: project.path(root) }, 'dev')
  })
  afterAll(async () => {
    await server?.close()
    project.dispose()
  })
}

const fetched = (path) =>
  expect.poll(() =>
    fetch(server.url + path).then(async (response) => `${response.status} ${await response.text()}`, String),
  )

describe('a missing import', () => {
  const layout = (source) =>
    `import word from '${source}'\nexport default ({ children }) => <><p id="word">{word}</p>{children}</>`
  const WORD = `export default 'found'`
  const commonJs = (name) => ({
    [`node_modules/${name}/index.js`]: `module.exports = 'found'`,
    [`node_modules/${name}/package.json`]: JSON.stringify({ name, version: '1.0.0' }),
  })
  const CASES = {
    file: [{ 'layout.jsx': layout('../../word.js') }, { 'site/word.js': WORD }],
    'without-extension': [{ 'layout.jsx': layout('../../lib/term') }, { 'site/lib/term.ts': WORD }],
    indirect: [
      { 'layout.jsx': layout('./_first.js'), '_first.js': `export { default } from './_second.js'` },
      { 'site/pages/indirect/_second.js': WORD },
    ],
    loader: [
      {
        'layout.jsx': `export default ({ word }) => <p id="word">{word}</p>`,
        'index.server.js': `import word from '../../data.json'\nexport const loader = () => ({ word })`,
      },
      { 'site/data.json': '"found"' },
    ],
    'outside-the-root': [{ 'layout.jsx': layout('../../../shared/word') }, { 'shared/word.js': WORD }],
    package: [{ 'layout.jsx': layout('late-package') }, commonJs('late-package')],
    'package-in-a-script': [
      {
        'index.md': `<script>\nimport word from '@late/script'\ndocument.querySelector('#word').append(word)\n</script>\n\n<p id="word"></p>\n`,
      },
      commonJs('@late/script'),
    ],
  }
  useDevServer(
    { 'site/vite.config.js': viteConfig({ frameworks: ['react'] }), 'site/pages/index.md': '# Home\n' },
    { root: 'site' },
  )

  test.for(Object.keys(CASES))('%s: the open page recovers once it is there', async (name) => {
    const [importers, missing] = CASES[name]
    for (const [file, text] of Object.entries({ 'index.md': '# Page\n', ...importers }))
      project.write(`site/pages/${name}/${file}`, text)
    await fetched(name).toMatch(/^500|<p id="word"><\/p>/)
    const page = await open(server.url + name)
    await page.waitForSelector('vite-error-overlay')
    await connected(page)

    for (const [file, text] of Object.entries(missing)) project.write(file, text)
    await expect.poll(() => page.locator('#word').allTextContents().catch(String)).toEqual(['found'])
    // They tell of the fault, and of the connection that a restart ends.
    page.problems.length = 0
  })
})

describe('the scan for packages', () => {
  const island = (name, source) => `import ${name} from '${source}' with { island: 'load' }`
  const esm = (name) => ({
    [`node_modules/${name}/index.js`]: `export default '${name}'`,
    [`node_modules/${name}/package.json`]: JSON.stringify({ name, type: 'module', main: 'index.js' }),
  })
  const using = (name) =>
    `<script setup>import name from '${name}'</script><template><i>{{ name }}</i></template>`
  const FOR_BROWSER = ['in-alias', 'in-layout', 'in-page', 'in-raw-script', 'in-script', 'in-static']
  useDevServer({
    'vite.config.js': viteConfig({ frameworks: ['vue'] }),
    'pages/post.md': `<script>\n${island('Counter', './Counter.vue')}\n</script>\n\n<Counter />\n`,
    'pages/Counter.vue': `<script setup>import { ref } from 'vue'; const n = ref(0)</script>
      <template><button id="counter" @click="n++">{{ n }}</button></template>`,
    'pages/app.vue': using('in-page'),
    'pages/area/layout.vue': `<script setup>\n${island('A', '../../A.vue')}\nimport 'on-server'\n</script><template><A /><slot /></template>`,
    'A.vue': using('in-layout'),
    'pages/static.md': `<script>\nimport Card from '../Card.vue'\n${island('C', '@/C.vue')}\nimport 'in-script'\n</script>\n
<Card /><C />\n\n<script type="module" src="../raw.js"></script>\n`,
    'Card.vue': `<script setup>\n${island('B', './B.vue')}\nimport 'on-server'\n</script><template><B /></template>`,
    'B.vue': using('in-static'),
    'C.vue': using('in-alias'),
    'raw.js': `import 'in-raw-script'`,
    'pages/broken.md': `<script>\nimport 'not-installed'\nconst = 1\n</script>\n`,
    ...Object.assign({}, ...[...FOR_BROWSER, 'on-server'].map(esm)),
  })

  test('does not fail on an island that is also a page, nor on a broken page', async () => {
    expect(await click(await open(`${server.url}post`), '#counter')).toBe('1')
    expect(server.output()).not.toMatch(/failed/i)
  })

  test("finds those of the browser's code, and leaves the server's alone", async () => {
    const metadata = 'node_modules/.vite/deps/_metadata.json'
    await expect.poll(() => project.exists(metadata)).toBe(true)
    const bundled = Object.keys(JSON.parse(project.read(metadata)).optimized)
    expect(bundled.filter((name) => /^[io]n-/.test(name)).sort()).toEqual(FOR_BROWSER)
  })
})

describe('with Tailwind', () => {
  useDevServer(
    {
      'vite.config.js': viteConfig({
        frameworks: ['react'],
        imports: `import tailwind from '@tailwindcss/vite'`,
      }).replace('plugins: [', 'plugins: [tailwind(), '),
      'style.css': `@import 'tailwindcss';`,
      'pages/layout.jsx': `import '../style.css'\nexport default ({ children }) => <main>{children}</main>`,
      'pages/index.md': '# Home\n',
    },
    { packages: ['tailwindcss', '@tailwindcss/vite'] },
  )

  test('a new page is styled, and stays so when it is edited', async () => {
    await fetched('').toMatch(/^200/)
    await (await open(server.url)).close()
    project.write('pages/fresh/new.md', '<p id="new" class="text-[#040506]">New</p>\n')
    await fetched('fresh/new').toMatch(/^200/)
    const page = await open(`${server.url}fresh/new`)
    const color = () => expect.poll(() => colorOf(page, '#new').catch(String))
    await color().toBe('rgb(4, 5, 6)')
    await connected(page)
    project.edit('pages/fresh/new.md', '040506', '070809')
    await color().toBe('rgb(7, 8, 9)')
  })
})

describe('with server.hmr: false', () => {
  useDevServer({
    'vite.config.js': viteConfig({ frameworks: ['react'], vite: 'server: { hmr: false }' }),
    'pages/layout.jsx': `import pages from '@void/md/pages'
      export default ({ children }) => <><nav>{pages.map(({ title }) => title).join()}</nav>{children}</>`,
    'pages/index.md': '# Home\n',
  })

  test('pages, layouts and the list of pages are current at the next request', async () => {
    await fetched('').toContain('<nav>Home</nav>')
    project.write('pages/area/new.md', '# New\n')
    await fetched('area/new').toMatch(/^200[^]*<nav>Home,New<\/nav>/)
    project.edit('pages/area/new.md', 'New', 'Newer')
    await fetched('').toContain('<nav>Home,Newer</nav>')
    project.write('pages/area/layout.jsx', 'export default ({ children }) => <aside>{children}</aside>')
    await fetched('area/new').toContain('<aside>')
    project.remove('pages/area')
    await fetched('area/new').toMatch(/^404/)
    await fetched('').toContain('<nav>Home</nav>')
  })
})
