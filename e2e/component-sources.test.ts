import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { click, useBrowser } from './support/browser.ts'
import { colorOf } from './support/frameworks.ts'
import { createProject, findingsOf, testProject, viteConfig } from './support/project.ts'
import { serve } from './support/servers.ts'

const open = useBrowser()
const counter = (id) =>
  `() => { const [n, set] = useState(0); return createElement('button', { id: '${id}', onClick: () => set(n + 1) }, n) }`
const REACT = `import { createElement, useState } from 'react'`
const LARGE_SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="21" height="5"><!--${'x'.repeat(5000)}--></svg>`

describe.each(['dev', 'build'])('where components and their files come from, %s', (mode) => {
  let project, server
  beforeAll(async () => {
    project = createProject({
      'vite.config.js': viteConfig({
        frameworks: ['react'],
        options: '{ strict: true }',
        vite: `base: '/a/', resolve: { alias: { '~ui': import.meta.dirname + '/ui' } }`,
      }),
      'node_modules/modern/package.json': '{ "name": "modern", "type": "module", "exports": "./index.js" }',
      'node_modules/modern/index.js': `${REACT}\nexport const Named = ${counter('modern')}`,
      'node_modules/classic/package.json': '{ "name": "classic", "main": "index.js" }',
      'node_modules/classic/index.js': `const { createElement, useState } = require('react')\nexports.Old = ${counter('classic')}`,
      'ui/many.ts': `${REACT}\nexport const One = ${counter('one')}\nexport const Two = ${counter('two')}\nexport const note = 'kept'`,
      'ui/Only.tsx': `import './only.css'\nexport default () => <p id="only">only</p>`,
      'ui/only.css': '#only { color: rgb(1, 2, 3) }',
      'ui/logo.svg': LARGE_SVG,
      'ui/back.svg': LARGE_SVG.replace('21', '22'),
      'ui/layout.css': 'main { background: url(./back.svg) no-repeat }',
      'pages/layout.tsx': `import logo from '~ui/logo.svg'\nimport '~ui/layout.css'
        export default ({ children }) => <><link rel="author" href="/humans" /><img id="logo" src={logo} /><main>{children}</main></>`,
      'pages/index.md': `<script lang="ts">
import { Named } from 'modern' with { island: 'load' }
import { Old as Renamed } from 'classic' with { island: 'load' }
import { One, Two } from '~ui/many' with { island: 'idle' }
import { note } from '~ui/many'
import Only from '@/ui/Only.tsx' with { island: 'only' }
const text: string = note
document.body.dataset.note = text
</script>

<Named /> <Renamed /> <One /> <Two />

<Only />
`,
    })
    server = await serve(project, mode)
  })
  afterAll(async () => {
    await server?.close()
    project.dispose()
  })

  test('packages, aliases and named exports are islands', async () => {
    const page = await open(server.url)
    for (const id of ['modern', 'classic', 'one', 'two']) expect(await click(page, `#${id}`)).toBe('1')
    expect(await page.getAttribute('body', 'data-note')).toBe('kept')
    expect(
      await page.$$eval('[data-island]', (markers) => markers.map((marker) => marker.dataset.island)),
    ).toEqual(['modern', 'classic', 'ui/many', 'ui/many', 'ui/Only'])
    await expect.poll(() => colorOf(page, '#only').catch(() => '')).toBe('rgb(1, 2, 3)')
    expect(page.loads).toBe(1)
  })

  test('a layout’s images are published, and its hoisted tags reach the head', async () => {
    const page = await open(server.url)
    expect(await page.$eval('#logo', (image) => image.naturalWidth)).toBe(21)
    const background = await page.$eval('main', (main) => getComputedStyle(main).backgroundImage.slice(5, -2))
    expect(await (await fetch(background)).text()).toContain('width="22"')
    expect(await page.locator('head > link[rel=author]').count()).toBe(1)
  })
})

test('a site-wide component that a Markdown plugin writes is bundled', async () => {
  const options = `{
    components: { Badge: './Badge.html.js' },
    markdown: (md) => md.core.ruler.after('normalize', 'badge', (state) => void (state.src = state.src.replace('NEW', '<Badge />'))),
  }`
  const project = testProject(
    { 'pages/index.md': 'It is NEW.', 'Badge.html.js': `export default () => 'brand new'` },
    { options },
  )
  await project.build()
  expect(project.read('dist/index.html')).toContain('It is brand new.')
})

test('a tag that a Vue component does not resolve is a warning at that component', async () => {
  const project = testProject(
    {
      'pages/index.md': `<script>\nimport Card from '../Card.vue'\n</script>\n\n<Card />`,
      'Card.vue':
        '<template>\n  <component is="div">\n    <p>Text</p>\n  </component>\n  <Badge />\n</template>',
    },
    { frameworks: ['vue'] },
  )
  expect(await findingsOf(project)).toMatchObject([
    {
      place: expect.stringMatching(/^warning unknown-component Card.vue:/),
      message: expect.stringContaining('<Badge>'),
    },
  ])
})
