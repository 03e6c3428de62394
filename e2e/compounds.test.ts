import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { click, connected, expectText, hydrated, useBrowser } from './support/browser.ts'
import { colorOf, EXTENSIONS, FRAMEWORKS, isFromServer, markServerNodes } from './support/frameworks.ts'
import { createProject, findingsOf, testProject, viteConfig } from './support/project.ts'
import { serve } from './support/servers.ts'

const open = useBrowser()
const cases = FRAMEWORKS.flatMap((framework) => ['dev', 'build'].map((mode) => [framework, mode]))

const COUNTERS = {
  react: (label) => `import { useState } from 'react'\nimport { start } from './_start.js'
export default function Demo() {\n  const [n, set] = useState(start)\n  return <button onClick={() => set(n + 1)}>${label} {n}</button>\n}`,
  solid: (label) => `import { createSignal } from 'solid-js'\nimport { start } from './_start.js'
export default function Demo() {\n  const [n, set] = createSignal(start)\n  return <button onClick={() => set(n() + 1)}>${label} {n()}</button>\n}`,
  vue: (
    label,
  ) => `<script setup lang="ts">\nimport { ref } from 'vue'\nimport { start } from './_start.js'\nconst n = ref<number>(start)\n</script>
<template><button @click="n++">${label} {{ n }}</button></template>\n<style scoped>button { color: rgb(1, 2, 3) }</style>`,
  svelte: (label) => `<script>\nimport { start } from './_start.js'\nlet n = $state(start)\n</script>
<button onclick={() => n++}>${label} {n}</button>\n<style>button { color: rgb(1, 2, 3) }</style>`,
}

const demo = (framework, label, options = '') =>
  `::: demo ${options}{#${label}}\nProse.\n\n~~~${EXTENSIONS[framework]}\n${COUNTERS[framework](label)}\n~~~\n:::\n\n`

describe.each(cases)('%s, %s', (framework, mode) => {
  const extension = EXTENSIONS[framework]
  let project, server
  const visit = (path, options = {}) => open(server.url + path, { before: markServerNodes, ...options })

  beforeAll(async () => {
    const components = `{ Counter: { from: './counter/Counter.${extension}', island: 'load' }, Unused: './Missing.vue' }`
    project = createProject(
      {
        'vite.config.js': viteConfig({
          frameworks: [framework],
          options: `{ strict: true, components: ${components} }`,
          vite: `base: '/a/'`,
        }).replace(/(void(?!Markdown)\w+)\(\)/, `$1({ app: './app.js' })`),
        'pages/_start.js': 'export const start = 5',
        [`pages/_Third.${extension}`]: COUNTERS[framework]('third'),
        'pages/demos.md': `# Demos\n\n${demo(framework, 'one')}${demo(framework, 'two')}::: demo open [From a file]\n<<< ./_Third.${extension}\n:::\n`,
        'pages/plain.md': '# Plain',
      },
      {
        copy: [
          ['compounds/site'],
          [`compounds/${framework}`, 'kit'],
          [`frameworks/${framework}/components`, 'counter'],
        ],
      },
    )
    server = await serve(project, mode)
  })
  afterAll(async () => {
    await server?.close()
    project.dispose()
  })

  test('tags of one module share a tree, and the Markdown between them stays HTML', async () => {
    const page = await visit('tabs')
    await hydrated(page, '#tabs')
    expect(await page.locator('#tabs [data-island]').count()).toBe(0)
    expect(await page.locator('.row > button').allTextContents()).toEqual(['Q&A <b>', 'Second'])
    expect(await page.textContent('#a h2')).toBe('First {{ x }}')
    expect(await page.getAttribute('#tabs p a', 'href')).toBe('/a/static')
    for (const selector of ['#to-a', '#a h2', 'td > output', 'td em'])
      expect(await isFromServer(page, selector)).toBe(true)

    await page.click('#to-b')
    await expect.poll(() => page.locator('output').allTextContents()).toEqual(['b', 'b', 'b'])
    expect(await page.textContent('#tabs > p')).toBe('Now at b, see the rest.')
    expect(await page.textContent('#b pre')).toBe('let b')
    expect(await click(page, '#inner')).toBe('count 1')
    await page.click('#to-a')
    await expectText(page, '#a li').toBe('one')
    expect(await page.content()).not.toContain('unread-value')
    expect(page.loads).toBe(1)
  })

  test('an only child stays an element, with its URLs resolved', async () => {
    const page = await visit('tabs')
    await hydrated(page, '#box')
    expect(await page.getAttribute('#box > a.go[download]', 'href')).toBe('/a/static')
    expect(await page.getAttribute('#box > a > svg[viewBox] > path', 'stroke-width')).toBe('2')
    expect(await page.getAttribute('#box > a > img[width="4"]', 'src')).toMatch(/^\/a\/assets\/dot-/)
    expect(await isFromServer(page, '#box path')).toBe(true)
  })

  test('static tags share a tree too', async () => {
    const page = await visit('static', { javaScriptEnabled: false })
    expect(await page.textContent('section > ul > li')).toBe('In a list: b')
    expect(await page.textContent('#b > h3 > strong')).toBe('title')
    expect(await page.locator('#a, void-slot, [data-island]').count()).toBe(0)
  })

  test('the app module wraps every root, adds to the head once, and has its CSS linked once', async () => {
    const page = await visit('app')
    await hydrated(page, '#only')
    await hydrated(page, '#live')
    expect(await page.locator('i').allTextContents()).toEqual(['dark', 'dark', 'dark'])
    expect(await isFromServer(page, '#live')).toBe(true)
    expect(
      await page.$$eval('head style[data-roots]', (tags) => tags.map((tag) => tag.dataset.roots)),
    ).toEqual(['3'])
    const rules = await page.evaluate(() =>
      [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText)),
    )
    expect(rules.filter((rule) => rule.includes('rgb(0, 0, 111)'))).toHaveLength(1)
    expect(await click(page, '#included')).toBe('count 1')
  })

  test('demos count apart, and a page without one loads no script', async () => {
    const page = await visit('demos', { viewport: { width: 900, height: 1400 } })
    expect(await click(page, '#one .demo-preview button')).toBe('one 6')
    expect(await click(page, '#one .demo-preview button')).toBe('one 7')
    expect(await click(page, '#two .demo-preview button')).toBe('two 6')
    expect(await click(page, 'figure:has(figcaption) .demo-preview button')).toBe('third 6')
    expect(await page.$$eval('details.demo-source', (all) => all.map(({ open }) => open))).toEqual([
      false,
      false,
      true,
    ])
    expect(await page.textContent('#two details pre.shiki')).toBe(COUNTERS[framework]('two'))
    const plain = await visit('plain')
    expect(await plain.locator('script:not([src*="void-md/dev/"])').count()).toBe(0)
  })

  if (mode !== 'dev') return

  test('an edit hot-reloads that demo alone, and an error names the line in the Markdown', async () => {
    const page = await visit('demos', { viewport: { width: 900, height: 1400 } })
    await hydrated(page, '#one .demo-preview button')
    await click(page, '#two .demo-preview button')
    await connected(page)
    project.edit('pages/demos.md', '# Demos', '# Demos\n\nA line that moves them.')
    await expectText(page, 'h1 + p').toBe('A line that moves them.')
    project.write(
      'pages/demos.md',
      project.read('pages/demos.md').replace('>one ', '>uno ').replace('1, 2, 3', '4, 5, 6'),
    )
    await expectText(page, '#one .demo-preview button').toBe('uno 5')
    await expectText(page, '#one details pre').toContain('>uno ')
    if (extension !== 'tsx')
      await expect.poll(() => colorOf(page, '#one .demo-preview button')).toBe('rgb(4, 5, 6)')
    expect([await page.textContent('#two .demo-preview button'), page.loads]).toEqual(['two 6', 1])

    await page.close()
    project.edit('pages/demos.md', "'./_start.js'\n", "'./_start.js'\nnull.boom\n")
    const line = project.read('pages/demos.md').split('\n').indexOf('null.boom') + 1
    await expect
      .poll(async () => (await fetch(`${server.url}demos`)).text())
      .toContain(`pages/demos.md:${line}`)
  })
})

const kit = { copy: [['compounds/react', 'kit']] }

test('a tag that lacks its context is told why, and a missing part is named', async () => {
  const page = (imports, body) => `<script>\n${imports}\n</script>\n\n<Tabs>\n${body}\n</Tabs>\n`
  const project = testProject(
    {
      'kit/other.tsx': "export { Current } from './kit'",
      'pages/a.md': page(
        "import { Tabs } from '../kit/kit'; import { Current } from '../kit/other'",
        '<Current />',
      ),
      'pages/b.md': page("import { Tabs, Current } from '../kit/kit'", '<Current island="load" />'),
      'pages/c.md': page("import { Tabs, Box } from '../kit/kit' with { island: 'load' }", '<Box.Titel />'),
      'pages/d.md': page(
        "import { Tabs } from '../kit/kit'; import * as Kit from '../kit/kit'",
        '<Kit.Curent />',
      ),
    },
    { frameworks: ['react'] },
    kit,
  )
  expect((await findingsOf(project)).map(({ place, hint }) => [place, hint])).toEqual([
    [
      'error component-error pages/a.md:6',
      expect.stringContaining('<Tabs>, since they are from different modules'),
    ],
    ['error component-error pages/b.md:6', expect.stringContaining('different strategies')],
    ['error missing-export pages/c.md:2', expect.stringContaining('Did you mean "Title"?')],
    ['error missing-export pages/d.md:2', expect.stringContaining('Did you mean "Current"?')],
  ])
})

test.each([
  ['vue', '<template>\n<p>{{ 1 + }}</p>\n</template>', 6],
  ['svelte', '<p>a</p>\n{#if}', 6],
  ['tsx', 'export default () => {\n  return <p>;\n}', 6],
  ['tsx', "\nimport './missing.js'\nexport default () => null", 6],
])('a build places the fault of a %s demo in the Markdown', async (language, code, line) => {
  const frameworks = [language === 'tsx' ? 'react' : language]
  const project = testProject(
    { 'pages/index.md': `# A\n\n::: demo\n~~~${language}\n${code}\n~~~\n:::\n` },
    { frameworks },
  )
  expect(
    (await findingsOf(project)).map(({ file, line: found }) => [file, Math.min(found, line)])[0],
  ).toEqual(['pages/index.md', line])
})

test.each(['dev', 'build'])(
  '%s: demos name their framework, and imported Markdown has compounds and values',
  async (mode) => {
    const project = testProject(
      {
        'pages/_start.js': 'export const start = 0',
        'pages/index.md':
          demo('react', 'react') + demo('solid', 'solid', 'framework=solid ').replace('{#solid}', ''),
        'doc.md': `<script>\nimport * as Kit from './kit/kit' with { island: 'load' }\nimport dot from './dot.svg?no-inline'\n</script>\n
<Kit.Tabs start={dot}>\n<Kit.Trigger value="b"><img src="./dot.svg" alt="B"></Kit.Trigger>\n\nAt <Kit.Current />\n</Kit.Tabs>`,
        'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"></svg>',
        'pages/static.island.tsx': "export { default } from '../doc.md'",
        'pages/hydrated.tsx': "import Doc from '../doc.md'\nexport default () => <Doc />",
      },
      { frameworks: ['react', 'solid'] },
      kit,
    )
    const server = await serve(project, mode)
    onTestFinished(server.close)
    const page = await open(server.url)
    expect(await click(page, '#react .demo-preview button')).toBe('react 1')
    expect(await click(page, '#react + .demo .demo-preview button')).toBe('solid 1')
    for (const path of ['static', 'hydrated']) {
      const other = await open(server.url + path)
      await hydrated(other, '#to-b')
      expect((await fetch(new URL(await other.textContent('output'), server.url))).status).toBe(200)
      expect(await other.$eval('#to-b > img', (image) => image.decode().then(() => image.naturalWidth))).toBe(
        9,
      )
      await other.click('#to-b')
      await expectText(other, 'output').toBe('b')
    }
  },
)
