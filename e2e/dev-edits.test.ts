// What an open page does when its files are edited in dev, in each framework.
import { truncateSync } from 'node:fs'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { click, connected, expectText, hydrated, useBrowser } from './support/browser.ts'
import { EXTENSIONS, FRAMEWORKS } from './support/frameworks.ts'
import { createProject, viteConfig } from './support/project.ts'
import { startVite } from './support/servers.ts'

const open = useBrowser()

/** A button that counts its clicks and shows the frontmatter's `label`. `extra` becomes its third line. */
const COUNTERS = {
  react: (id, extra = '') => `import { useState } from 'react'
import { useFrontmatter } from '@void/react'
${extra}
export default function Counter({ children }) {
  const [n, set] = useState(0)
  return <><button id="${id}" onClick={() => set(n + 1)}>{useFrontmatter().label} {n}</button>{children}</>
}`,
  solid: (id, extra = '') => `import { createSignal } from 'solid-js'
import { useFrontmatter } from '@void/solid'
${extra}
export default function Counter(props) {
  const [n, set] = createSignal(0)
  return <><button id="${id}" onClick={() => set(n() + 1)}>{useFrontmatter().label} {n()}</button>{props.children}</>
}`,
  vue: (id, extra = '') => `<script setup>
import { ref } from 'vue'; import { useFrontmatter } from '@void/vue'
${extra}
const [n, page] = [ref(0), useFrontmatter()]
</script>
<template><button id="${id}" @click="n++">{{ page.label }} {{ n }}</button><slot /></template>
<style scoped>button { margin: 1px }</style>`,
  svelte: (id, extra = '') => `<script>
import { useFrontmatter } from '@void/svelte'
${extra}
let n = $state(0)
const { children } = $props(), page = useFrontmatter()
</script>
<button id="${id}" onclick={() => n++}>{page.label} {n}</button>{@render children?.()}
<style>button { margin: 1px }</style>`,
}
const MISTAKE = 'const = 1'
/** Vite's watcher drops a change that comes within 50 ms of the last one to the same file. */
const WATCHER_THROTTLE_MS = 100

describe.each(FRAMEWORKS)('%s', (framework) => {
  const suffix = EXTENSIONS[framework]
  const counter = COUNTERS[framework]
  const demo = (id, extra?) => `::: demo island=load\n\`\`\`${suffix}\n${counter(id, extra)}\n\`\`\`\n:::\n\n`
  const withIsland = (name) =>
    `---\ntitle: First\nlabel: Old\n---\n\n<script>\nimport Counter from './_${name}.${suffix}' with { island: 'load' }\n</script>\n\n<Counter />\n`
  let project, server
  beforeAll(async () => {
    project = createProject({
      'vite.config.js': viteConfig({ frameworks: [framework] }),
      [`pages/_Counter.${suffix}`]: counter('counter'),
      'pages/index.md': withIsland('Counter'),
      'pages/demos.md': `# Demos\n\n${demo('one')}${demo('two')}`,
      'pages/layout/index.md': '# Page\n',
      [`pages/layout/layout.${suffix}`]: counter('mended', MISTAKE),
      'pages/island.md': withIsland('Broken'),
      [`pages/_Broken.${suffix}`]: counter('mended', MISTAKE),
      'pages/demo.md': `# Demo\n\n${demo('mended', MISTAKE)}`,
    })
    server = await startVite(project, 'dev')
  })
  afterAll(async () => {
    await server?.close()
    project.dispose()
  })

  test('an edit of the frontmatter keeps an island’s state, unless the island has read that key', async () => {
    const page = await open(server.url)
    expect(await click(page, '#counter')).toBe('Old 1')
    await connected(page)
    project.edit('pages/index.md', 'First', 'Second')
    await expect.poll(() => page.title()).toBe('Second')
    expect([await page.textContent('#counter'), page.loads]).toEqual(['Old 1', 1])
    project.edit('pages/index.md', 'Old', 'New')
    await expectText(page, '#counter').toBe('New 0')
  })

  test('a demo that is inserted above others leaves their state', async () => {
    const page = await open(`${server.url}demos`)
    for (const id of ['#one', '#two']) await click(page, id)
    await connected(page)
    project.edit('pages/demos.md', '# Demos\n\n', `# More demos\n\n${demo('zero')}`)
    await hydrated(page, '#zero')
    await click(page, '#zero')
    await click(page, '#two')
    const counts = await page.$$eval('.demo-preview button', (all) =>
      all.map((one) => one.id + one.textContent),
    )
    expect([counts, page.loads]).toEqual([['zero 1', 'one 1', 'two 2'], 1])
  })

  test.for([
    ['layout', `pages/layout/layout.${suffix}`, 3],
    ['island', `pages/_Broken.${suffix}`, 3],
    ['demo', 'pages/demo.md', 7],
  ])('a syntax error in a %s is shown at its own line, until it is mended', async ([path, file, line]) => {
    const page = await open(server.url + path)
    await page.waitForSelector('vite-error-overlay')
    const report = await page.textContent('body > pre')
    expect(report).toMatch(new RegExp(`^${file}:${line}: error`))
    expect(report).not.toContain('void-demo')
    await connected(page)
    project.edit(file, MISTAKE, '')
    await page.waitForSelector('#mended')
    await connected(page)
    await page.waitForTimeout(WATCHER_THROTTLE_MS)

    project.write(file, project.read(file).replace(/(from '@void\/\w+'\n)/, `$1${MISTAKE}`))
    await page.waitForSelector('vite-error-overlay')
    await page.waitForTimeout(WATCHER_THROTTLE_MS)
    project.edit(file, MISTAKE, '')
    await page.waitForSelector('vite-error-overlay', { state: 'detached' })
    // They tell of the mistake.
    page.problems.length = 0
  })

  if (framework !== 'react') return

  test('a page catches up with an edit that was made while it loaded', async () => {
    project.write('pages/late.md', '# Before\n')
    const html = () => fetch(`${server.url}late`).then((response) => response.text())
    await expect.poll(html).toContain('Before')
    const witness = await open(`${server.url}late`)
    await connected(witness)
    const page = await open(`${server.url}late`, {
      before: (loading) =>
        loading.route('**/@vite/client', async (route) => {
          project.write('pages/late.md', '# After\n')
          // The watcher must have told the open pages before this one connects.
          await expectText(witness, 'h1').toBe('After')
          await route.continue()
        }),
    })
    await expectText(page, 'h1').toBe('After')
  })

  test('a file that is too large to check is an error for its request alone', async () => {
    project.write('large.json', '')
    truncateSync(project.path('large.json'), 3 * 2 ** 30)
    expect((await fetch(`${server.url}large.json`)).status).toBe(500)
    expect((await fetch(server.url)).status).toBe(200)
  })
})
