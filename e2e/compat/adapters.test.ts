// The same site with today's adapters, and with those of each release, which import `@void/md/adapter` and `runtime/*`.
import { cpSync, unlinkSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { click, expectText, useBrowser } from '../support/browser.ts'
import { createProject } from '../support/project.ts'
import { serve } from '../support/servers.ts'
import { select, values } from './html.ts'

const FRAMEWORKS = ['react', 'vue', 'svelte', 'solid']
const PLUGINS = [
  '@vitejs/plugin-react',
  '@vitejs/plugin-vue',
  '@sveltejs/vite-plugin-svelte',
  'vite-plugin-solid',
]
const RELEASED = { '64fda9c': 'released-adapters', '08ebf04': 'released-adapters-08ebf04' }
const open = useBrowser()

/** Adds what 08ebf04 brought to the site: `app` for every adapter, a compound, a demo and a third party's adapter. */
function addSecondRelease(project) {
  for (const name of ['react', 'svelte', 'solid'])
    project.edit('vite.config.js', `({ ${name}:`, `({ app: './${name}/app.js', ${name}:`)
  project.write('first.config.js', project.read('vite.config.js'))
  cpSync(join(import.meta.dirname, 'fixtures/adapters-08ebf04'), project.root, { recursive: true })
}

describe.each(['current', ...Object.keys(RELEASED)])('the %s adapters', (version) => {
  const hasAdditions = version !== '64fda9c'
  let project, server
  beforeAll(async () => {
    const isReleased = version in RELEASED
    project = createProject(
      {},
      { copy: [['../compat/fixtures/adapters']], packages: isReleased ? PLUGINS : [] },
    )
    for (const name of isReleased ? FRAMEWORKS : []) {
      const installed = project.path(`node_modules/@void/${name}`)
      unlinkSync(installed)
      cpSync(join(import.meta.dirname, 'fixtures', RELEASED[version], name), installed, { recursive: true })
    }
    if (hasAdditions) addSecondRelease(project)
    server = await serve(project, 'preview')
  })
  afterAll(async () => {
    await server?.close()
    project.dispose()
  })

  test.for(FRAMEWORKS)('%s has its hooks, Link, slots and options', (name) => {
    const html = project.read('dist/item/one.html')
    const inside = (selector, key) => values(html, `[data-island=${name}/Probe] ${selector}`, key)
    expect(inside('output')).toEqual(['Probe,Probe,/item/one,one'])
    expect(inside('a', 'href')).toEqual(['/base/about'])
    expect(inside('.option')).toEqual(['passed'])
    expect(inside('void-slot strong')).toEqual(['Child'])
    expect(inside('footer void-slot')).toEqual(['Foot'])
  })

  test.for(FRAMEWORKS)('a %s layout can provide the frontmatter', (name) => {
    const html = project.read(`dist/${name}.html`)
    expect([...values(html, `#${name} output`), ...values(html, `#${name} h1`)]).toEqual([
      'Provided',
      'Inside',
    ])
  })

  test('the islands of all four come alive', async () => {
    const page = await open(`${server.url}item/one`)
    for (const name of FRAMEWORKS) {
      expect(await click(page, `#${name} button`)).toBe('4')
      expect(await page.getAttribute(`[data-island="${name}/Probe"]`, 'data-hydrated')).toBe('true')
      expect(await page.textContent(`#${name} output`)).toBe('Probe,Probe,/item/one,one')
      expect(await page.textContent(`#${name} .option`)).toBe('passed')
    }
  })

  test('each strategy has its marker, and a static component none', () => {
    const html = project.read('dist/markers.html')
    const markers = select(html, '[data-island=react/Word]')
    expect(markers.map((it) => [it.tag, it['data-hydrate'], it['data-props'], it.text])).toEqual([
      ['div', 'idle', '{"name":"a"}', 'a'],
      ['span', 'visible', '{"name":"b"}', 'b'],
      ['span', 'load', '{"name":"c"}', 'c'],
      ['span', 'media:(max-width: 600px)', '{"name":"d"}', 'd'],
      ['span', 'only', '{"name":"e"}', ''],
    ])
    expect(values(html, 'b').at(-1)).toBe('f')
  })

  test('each takes include and exclude, and names an option that is unknown or wrong', async () => {
    project.write(
      'options.js',
      `const attempt = (make, options) => { try { make(options); return 'taken' } catch (error) { return error.message } }
      const results = []
      for (const name of ['React', 'Vue', 'Svelte', 'Solid']) {
        const make = (await import('@void/' + name.toLowerCase() + '/plugin'))['void' + name]
        results.push([{ include: ['a/**', /b/], exclude: 'c' }, { colour: 1 }, { exclude: 1 }].map((it) => attempt(make, it)))
      }
      console.log(JSON.stringify(results))`,
    )
    expect(JSON.parse((await project.run(['options.js'])).stdout)).toEqual(
      FRAMEWORKS.map(() => ['taken', expect.stringContaining('colour'), expect.stringContaining('exclude')]),
    )
  })

  if (!hasAdditions) return

  test.for(['react', 'svelte', 'solid'])('%s runs its app module', (name) => {
    expect(values(project.read('dist/item/one.html'), `head meta[name=${name}]`, 'content')).toEqual(['app'])
  })

  test('a compound shares its context, and a demo runs', () => {
    const html = project.read('dist/joined.html')
    expect(values(html, '[data-island] output')).toEqual(['joined'])
    expect(values(html, '.demo .demo-preview [data-hydrate=load] samp')).toEqual(['Running'])
    expect(values(html, '.demo .demo-source[open] summary')).toEqual(['Source'])
    expect(values(html, '.demo')[0]).toContain('A caption')
  })

  test("a third party's adapter has its renderer, hooks, composer, document, app and mounter", async () => {
    const html = project.read('dist/own.html')
    expect(values(html, 'head meta[name=renderer]', 'content')).toEqual(['own'])
    expect(values(html, '.wrapped main', 'data-keys')).toEqual(['taken'])
    expect(values(html, 'main #composed section.outer u')).toEqual(['Joined'])
    expect(values(html, 'aside .void-md em')).toEqual(['Imported'])
    expect(values(html, '#portal i')).toContain('Sent')
    expect(values(html, 'nav [data-hydrate=load] output')).toEqual(['a,server,Own,/base/own'])
    const page = await open(`${server.url}own`)
    await expectText(page, 'nav .wrapped output').toBe('a,hydrated,Own,/base/own')
    expect(await page.textContent('nav void-slot')).toBe('Child')
  })
})
