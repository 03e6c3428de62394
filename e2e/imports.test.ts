import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { click, connected, expectText, hydrated, useBrowser } from './support/browser.ts'
import { frameworkProject, FRAMEWORKS, isFromServer, markServerNodes } from './support/frameworks.ts'
import { createProject, viteConfig } from './support/project.ts'
import { serve, startVite } from './support/servers.ts'

const open = useBrowser()

const USUAL_PLUGINS = {
  react: ['@vitejs/plugin-react', 'import plugin from', '{}'],
  vue: ['@vitejs/plugin-vue', 'import plugin from', '{}'],
  svelte: ['@sveltejs/vite-plugin-svelte', 'import { svelte as plugin } from', '{}'],
  solid: ['vite-plugin-solid', 'import plugin from', '{ ssr: true }'],
}

function hostApp(framework, withAdapter) {
  const [name, importClause, options] = USUAL_PLUGINS[framework]
  const usual = `${importClause} '${name}'\nimport { voidMarkdown } from '@void/md/plugin'\nexport default { base: '/app/', plugins: [plugin(${options}), voidMarkdown()] }`
  const config = withAdapter ? viteConfig({ frameworks: [framework], vite: `base: '/app/'` }) : usual
  const project = frameworkProject(
    framework,
    { 'vite.config.js': config },
    { copy: [['host-app']], packages: [name] },
  )
  project.remove('pages')
  if (!withAdapter) {
    project.remove(`node_modules/@void/${framework}`)
    const hooks = Object.keys(project.files('components')).find((file) => file.startsWith('Hooks'))
    const source = project.read(`components/${hooks}`).replace(/^ *import \{ Link.*\n/m, '')
    project.write(
      `components/${hooks}`,
      source.replace(/, useFrontmatter\(\).*\]/, ']').replace(/<Link.*<\/Link>/, ''),
    )
  }
  return project
}

async function expectLiveDocument(page) {
  await expectText(page, '#exports').toBe('Imported|5|the-doc')
  expect(await page.locator('.void-md > p').first().textContent()).toBe(
    'Set {{ .port }}, or leave {} and {{ blank }}; import duties rose.',
  )
  expect(await page.locator('.void-md > p').nth(1).textContent()).toBe(
    "From $1, $& and $' to </script>: import.meta.env.MODE, process.env.NODE_ENV, __VITE_PRELOAD__, import.meta.glob('./*.md').",
  )
  expect(await click(page, 'li > [data-island] > #in-item')).toBe('count 6')
  await expectText(page, '#badge strong').toBe('team')
  expect(await click(page, '#hosted')).toBe('count 1')
  await click(page, '#closed .toggle')
  expect(await click(page, '#in-closed')).toBe('count 1')
  await hydrated(page, '#hooks')
  await page.click('#hooks button')
  expect(await page.getAttribute('#hooks button', 'title')).toMatch(/^Imported/)
  await expect.poll(() => page.getAttribute('body', 'data-mark')).toBe('doc')
  await page.locator('img').scrollIntoViewIfNeeded()
  expect(await page.$eval('img', (image) => image.decode().then(() => image.naturalWidth))).toBe(12)
  expect(await page.getAttribute('pre .line span', 'style')).toContain('--shiki-dark')
}

describe.each(FRAMEWORKS)('an imported document in %s', (framework) => {
  describe.each([
    ['the adapter', true],
    ['only the usual plugin', false],
  ])('with %s', (_name, withAdapter) => {
    let project
    beforeAll(() => {
      project = hostApp(framework, withAdapter)
    })
    afterAll(() => project.dispose())

    test('is live in a built client-side app, and when that app is rendered on a server', async () => {
      const server = await serve(project, 'build')
      onTestFinished(server.close)
      await expectLiveDocument(await open(server.url))

      await project.build(['--ssr', 'render.js', '--outDir', 'server'])
      expect(await project.run(['prerender.js'])).toMatchObject({ code: 0, output: '' })
      expect(project.read('dist/index.html')).toMatch(/id="in-item"/)
      const page = await open(server.url, { before: markServerNodes })
      await expectLiveDocument(page)
      expect([await isFromServer(page, 'h1'), await isFromServer(page, '#in-item')]).toEqual([true, true])
    })

    test('is live in dev, and follows an edit without a reload', async () => {
      const server = await startVite(project, 'dev')
      onTestFinished(server.close)
      const page = await open(server.url)
      await expectLiveDocument(page)
      await connected(page)
      project.edit('doc.md', 'An item with', 'An edited item with')
      await expectText(page, 'li').toContain('An edited item')
      expect(await click(page, '#in-item')).toBe('count 6')
      expect(page.loads).toBe(1)
    })
  })
})

test('?raw and ?url are left alone; without a framework the default export is HTML; earlier transforms count', async () => {
  const project = createProject({
    'vite.config.js': `import { voidMarkdown } from '@void/md/plugin'
      const shout = { name: 'shout', enforce: 'pre', transform: (code, id) => (id.endsWith('.md') ? code.replace('quiet', 'LOUD') : undefined) }
      export default { plugins: [shout, voidMarkdown()], build: { assetsInlineLimit: 0 } }`,
    'a.md': '# A quiet word\n',
    'wide.md': Buffer.from('\ufeff# Sixteen\r\n', 'utf16le'),
    'main.js': `import html, { title } from './a.md'
      import raw from './a.md?raw'
      import url from './a.md?url'
      import { title as wide } from './wide.md'
      console.log(JSON.stringify({ html, title, raw, url, wide }))`,
  })
  onTestFinished(project.dispose)
  await project.build(['--ssr', 'main.js'])
  expect(JSON.parse((await project.run(['dist/main.js'])).stdout)).toEqual({
    html: expect.stringMatching(/^<h1 id="a-loud-word">.*A LOUD word<\/h1>/),
    title: 'A LOUD word',
    raw: '# A quiet word\n',
    url: expect.stringMatching(/^\/assets\/a-.*\.md$/),
    wide: 'Sixteen',
  })
})
