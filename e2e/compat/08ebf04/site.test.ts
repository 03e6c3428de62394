// A site with the options that 08ebf04 added, with html components, and with the server that it builds.
import { pathToFileURL } from 'node:url'
import sharp from 'sharp'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { createProject } from '../../support/project.ts'
import { startServer } from '../../support/servers.ts'
import { select, values } from '../html.ts'
import { visit } from '../http.ts'

let project, server
beforeAll(async () => {
  const noise = { type: 'gaussian', mean: 128, sigma: 30 }
  const photo = await sharp({ create: { width: 120, height: 60, channels: 3, noise } })
    .png()
    .toBuffer()
  project = createProject(
    { 'pages/photo.png': photo },
    { copy: [['../compat/fixtures/site-08ebf04']], packages: ['hono', 'pagefind', 'sharp'] },
  )
  await project.build()
  server = await startServer(project.root, ['dist-server/node.js'], {
    HOST: '127.0.0.1',
    PORT: '0',
    WORD: 'from Node',
  })
})
afterAll(async () => {
  await server?.close()
  project.dispose()
})

const at = (page, selector, key) => values(project.read(`dist/${page}.html`), selector, key)
const seenByLayout = (html) => JSON.parse(values(html, 'output')[0])

test('route and exclude choose the pages, and `draft: yes` leaves one out', () => {
  expect([...at('guide/setup', 'h1'), ...at('2031/post', 'h1')]).toEqual(['Setup', 'Post'])
  const absent = ['en/guide/setup', 'post', 'CHANGELOG', 'drafts/a', 'unready']
  expect(absent.filter((name) => project.exists(`dist/${name}.html`))).toEqual([])
  expect(project.exists('dist/.nojekyll')).toBe(true)
})

describe('redirects', () => {
  test.for([
    ['install', '/guide/setup#steps'],
    ['v1/setup', '/guide/setup'],
    ['v2/setup', '/guide/setup'],
    ['v3/setup', '/guide/setup'],
    ['chat', 'https://example.org/room'],
    ['ar/about', '/about'],
  ])('%s.html leads to %s', ([page, destination]) => {
    expect(at(page, 'meta[http-equiv=refresh]', 'content')).toEqual([`0;url=${destination}`])
  })

  test("_redirects has the project's own lines first", () => {
    const lines = project.read('dist/_redirects').split('\n')
    expect(lines[0]).toBe('/own /about 301')
    expect(lines).toEqual(
      expect.arrayContaining(['/install /guide/setup#steps 301', '/chat https://example.org/room 302']),
    )
  })
})

describe('locales', () => {
  test('a page has its language, direction, labels and translations', () => {
    expect(select(project.read('dist/ar/guide/setup.html'), 'html')).toMatchObject([
      { lang: 'ar', dir: 'rtl' },
    ])
    expect([...at('ar/guide/setup', '.custom-block-title'), ...at('de', '.custom-block-title')]).toEqual([
      'فكرة',
      'WARNUNG',
    ])
    const translation = 'https://example.org/ar/guide/setup'
    expect(at('guide/setup', 'link[hreflang=ar]', 'href')).toEqual([translation])
    expect(project.read('dist/sitemap.xml')).toContain(`hreflang="ar" href="${translation}"`)
  })

  test('each has a 404 page and a search index', () => {
    expect([...at('ar/404', 'h1'), ...at('de/404', 'h1')]).toEqual(['مفقود', 'Missing'])
    expect(
      Object.keys(JSON.parse(project.read('dist/pagefind/pagefind-entry.json')).languages).sort(),
    ).toEqual(['ar', 'de', 'en'])
  })

  test('@void/md/nav has locales, translations and treeOf', () => {
    const arabic = { prefix: '/ar', lang: 'ar', label: 'العربية', dir: 'rtl' }
    expect(seenByLayout(project.read('dist/ar/guide/setup.html'))).toMatchObject({
      locales: [{ prefix: '/', lang: 'en', label: 'English', dir: 'ltr' }, arabic, { prefix: '/de' }],
      translations: [{ path: '/guide/setup' }, { ...arabic, path: '/ar/guide/setup' }],
      tree: [{ children: [{ title: 'إعداد', path: '/ar/guide/setup' }] }],
    })
  })
})

test('images has widths, formats and sizes', () => {
  const sources = (type) => [expect.stringMatching(new RegExp(`^\\S+\\.${type} 40w, \\S+\\.${type} 80w`))]
  expect(at('index', 'picture source[type=image/avif]', 'srcset')).toEqual(sources('avif'))
  expect(at('index', 'picture img', 'srcset')).toEqual(sources('webp'))
  expect(at('index', 'picture img', 'sizes')).toEqual(['50vw'])
})

test('a head may be a list, and the frontmatter gives robots, an image and dates', () => {
  expect(at('index', 'head meta[name=listed]', 'content')).toEqual(['a'])
  expect([...at('index', 'style#own'), ...at('index', 'style#page'), ...at('index', 'noscript')]).toEqual([
    'b {}',
    'i {}',
    'Off',
  ])
  expect(at('index', 'base', 'target')).toEqual(['_top'])
  expect(at('index', 'meta[name=robots]', 'content')).toEqual(['max-snippet:20'])
  expect(at('guide/setup', 'meta[property=og:image]', 'content')).toEqual([
    expect.stringMatching(/^https:\/\/example\.org\/assets\//),
  ])
  expect(project.read('dist/sitemap.xml')).toContain('<lastmod>2031-03-02')
})

test('html components are layouts, pages and site-wide components', () => {
  expect(seenByLayout(project.read('dist/index.html'))).toMatchObject({ path: '/', params: {}, tag: 'home' })
  expect(at('index', 'nav a', 'href')).toEqual(['/about'])
  expect(select(project.read('dist/index.html'), 'mark')).toMatchObject([
    { class: 'badge new', text: 'Fresh' },
  ])
  expect(at('index', 'samp')).toEqual(['Named'])
  expect([...at('about', '#text'), ...at('about', '#text i'), ...at('about', '.void-md em')]).toEqual([
    '<b>1!raw',
    'raw',
    'Imported',
  ])
  expect(select(project.read('dist/about.html'), 'h2')).toEqual([
    { tag: 'h2', id: 'spread', title: '"a"', hidden: '', 'aria-expanded': 'false', text: '/about' },
  ])
})

describe('the server', () => {
  test("a loader has Hono's context, with the environment's variables", async () => {
    const response = await fetch(`${server.url}user/a%20b?tab=c`, { headers: { cookie: 'user=ann' } })
    expect(response.status).toBe(201)
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'x-own': 'yes',
      'set-cookie': expect.stringContaining('seen=yes'),
      'cache-control': 'private, no-cache',
    })
    expect(seenByLayout(await response.text())).toMatchObject({
      params: { name: 'a b' },
      data: { path: '/user/a b', tab: 'c', user: 'ann', method: 'GET', word: 'from Node' },
    })
  })

  test.for([
    ['/guide/setup', { status: 200, html: expect.stringContaining('Steps') }],
    ['/install', { status: 308, location: '/guide/setup#steps' }],
    ['/chat', { status: 307, location: 'https://example.org/room' }],
    ['/user/away', { status: 302, location: '/about' }],
    ['/user/none', { status: 404, html: expect.stringContaining('Missing</h1>') }],
    ['/user/own', { status: 202, html: 'Own' }],
    ['/user/refused', { status: 403 }],
    ['/user/broken', { status: 500, html: expect.stringContaining('Broken</h1>') }],
    ['/user/%E0', { status: 400 }],
  ])('%s', async ([path, answer]) => {
    expect(await visit(server, path)).toMatchObject(answer)
  })

  test('dist-server/index.js default-exports fetch(request, env, context)', async () => {
    const script = `const { default: site } = await import(${JSON.stringify(pathToFileURL(project.path('dist-server/index.js')))})
      const ask = (method) => site.fetch(new Request('http://localhost/user/a', { method }), { WORD: 'given' }, { waitUntil() {} })
      console.log(JSON.stringify([await (await ask('GET')).text(), (await ask('POST')).status]))`
    const [html, status] = JSON.parse((await project.run(['--input-type=module', '-e', script])).stdout)
    expect([seenByLayout(html).data.word, status]).toEqual(['given', 405])
  })
})
