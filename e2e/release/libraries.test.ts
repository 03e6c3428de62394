import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { click, expectText, hydrated, useBrowser } from '../support/browser.ts'
import { colorOf, isFromServer, markServerNodes } from '../support/frameworks.ts'
import { useInstalls } from '../support/installs.ts'
import { viteConfig } from '../support/project.ts'
import { recipe } from '../support/recipes.ts'
import { startInstalledVite } from './installed-vite.ts'

const open = useBrowser()
const installs = useInstalls()
const frameworks = ['react', 'vue', 'svelte', 'solid']
const LIBRARIES = {
  'element-plus': '^2',
  'naive-ui': '^2',
  '@css-render/vue3-ssr': '^0.15',
  pinia: '>=3',
  '@vue/devtools-api': '*',
  'bits-ui': '^2',
  '@internationalized/date': '^3',
  '@kobalte/core': '~0.13',
  'react-tweet': '^3',
  'react-countup': '^6',
  vite: '^8',
  vue: '^3.5',
  svelte: '^5',
  'solid-js': '^1.9',
  react: '^19',
  'react-dom': '^19',
}
const script = (...imports) =>
  `<script>\n${imports.map((line) => `import ${line} with { island: 'load' }`).join('\n')}\n</script>\n\n`
const tabs = (root) => `<${root} ${root === 'Tabs' ? 'defaultValue' : 'value'}="a">
  <Tabs.List>
    <Tabs.Trigger value="a">First</Tabs.Trigger>
    <Tabs.Trigger value="b">Second</Tabs.Trigger>
  </Tabs.List>
  <Tabs.Content value="a">One</Tabs.Content>
  <Tabs.Content value="b">**Two**</Tabs.Content>
</${root}>\n`

const FILES = {
  ...recipe('Element Plus', 'Naive UI', 'Pinia'),
  'app.js': `${['vue', 'naive', 'pinia'].map((name) => `import ${name} from './${name}-app.ts'`).join('\n')}
    export default (app, root) => [vue, naive, pinia].forEach((setUp) => setUp(app, root))`,
  // With all four adapters, a package's peers tell which framework it is for.
  'vite.config.js': viteConfig({ frameworks, options: '{ strict: true }' }).replace(
    'voidVue()',
    "voidVue({ app: './app.js' })",
  ),
  'pages/bits.md': script("{ Tabs } from 'bits-ui'") + tabs('Tabs.Root'),
  'pages/kobalte.md': script("{ Tabs } from '@kobalte/core/tabs'") + tabs('Tabs'),
  'pages/tooltip.md': `${script("{ ElButton, ElTooltip } from 'element-plus'")}${['a', 'b'].map((id) => `<ElTooltip content="Tip ${id}"><ElButton id="${id}">Hover</ElButton></ElTooltip>`).join('\n\n')}`,
  'pages/naive.md': `${script("{ NButton } from 'naive-ui'")}<NButton id="one" type="primary">One</NButton> <NButton id="two" type="primary">Two</NButton>`,
  'Cart.vue': `<script setup>\nimport { defineStore } from 'pinia'\nconst cart = defineStore('cart', { state: () => ({ items: 0 }) })()\n</script>
    <template><button @click="cart.items++">{{ cart.items }}</button></template>`,
  'pages/pinia.md': `${script("Cart from '../Cart.vue'")}<Cart id="one" /> <Cart id="two" />`,
  'pages/react.md': `${script("{ TweetNotFound } from 'react-tweet'", "CountUp from 'react-countup'")}<TweetNotFound />\n\n<CountUp className="count" end={3} duration={0.1} />`,
}

let site
beforeAll(async () => {
  site = installs.site('libraries', FILES, ['md', ...frameworks], LIBRARIES)
  // Its node_modules is the strictest: the project cannot see what its packages depend on.
  await installs.run('pnpm install', site)
}, 600_000)

describe.each(['preview', 'dev'])('%s', (command) => {
  let server
  const visit = (path, options = {}) => open(server.url + path, { before: markServerNodes, ...options })
  beforeAll(async () => {
    if (command === 'preview') await installs.run('node node_modules/vite/bin/vite.js build', site)
    server = await startInstalledVite(site, command)
  })
  afterAll(() => server?.close())

  test.each(['element', 'bits', 'kobalte'])('the tabs of %s work as tags', async (path) => {
    const page = await visit(path)
    await hydrated(page, '[role=tabpanel]')
    expect(await page.getByRole('tabpanel').innerText()).toBe('One')
    expect(await isFromServer(page, '[role=tablist]')).toBe(true)
    await page.getByRole('tab', { name: 'Second' }).click()
    await expect.poll(() => page.getByRole('tabpanel').locator('strong').allInnerTexts()).toEqual(['Two'])
  })

  test('the tooltips of Element Plus teleport', async () => {
    const page = await visit('tooltip')
    for (const id of ['b', 'a']) {
      await hydrated(page, `#${id}`)
      await page.hover(`#${id}`)
      await page.getByText(`Tip ${id}`).waitFor()
    }
  })

  test('Naive UI is styled with scripts off, once, and after hydration', async () => {
    const background = (page) => page.$eval('#two', (button) => getComputedStyle(button).backgroundColor)
    const still = await visit('naive', { javaScriptEnabled: false })
    expect([await background(still), await still.locator('style[cssr-id=n-button]').count()]).toEqual([
      'rgb(0, 128, 128)',
      1,
    ])
    const page = await visit('naive')
    await hydrated(page, '#two')
    expect([await background(page), await colorOf(page, '#one')]).toEqual([
      'rgb(0, 128, 128)',
      'rgb(255, 255, 255)',
    ])
  })

  test('islands share one Pinia', async () => {
    const page = await visit('pinia')
    await hydrated(page, '#two')
    await click(page, '#one')
    await expectText(page, '#two').toBe('1')
  })

  test('packages that import CSS or are CommonJS work', async () => {
    const page = await visit('react')
    await expectText(page, '.count').toBe('3')
    expect(await page.$eval('.react-tweet-theme', (box) => getComputedStyle(box).maxWidth)).toBe('550px')
  })
})
