import { once } from 'node:events'
import { createServer } from 'node:http'
import { gzipSync } from 'node:zlib'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { useBrowser } from './support/browser.ts'
import { docsConfig, linksOf, sidebarOf } from './support/docs.ts'
import { deploy, rawRequest } from './support/on-demand.ts'
import { createProject, findingsOf, testProject, viteConfig } from './support/project.ts'
import { serve, startVite } from './support/servers.ts'

const open = useBrowser()
const ON_DEMAND = 'export const prerender = false\n'
const ENV = { GREETING: 'from the host' }

const OPTIONS = `{
  server: true, strict: true, llms: true, site: 'https://example.org',
  csp: { 'frame-ancestors': ["'none'"] },
  head: { titleTemplate: (title) => title + ' | Shop' },
  locales: { '/': { lang: 'en' }, '/de': { lang: 'de' } },
  redirects: [{ source: '/old', destination: '/account' }, { source: '/people/:id', destination: '/users/:id' }, { source: '/users/me', destination: '/account' }],
}`
const ANALYTICS = `{ name: 'analytics', transformIndexHtml: () => [{ tag: 'script', attrs: { src: '/count.js' }, injectTo: 'body' }, { tag: 'meta', attrs: { name: 'plugin' }, injectTo: 'head' }] }`

describe('a site with a server', () => {
  let project, built
  beforeAll(async () => {
    project = createProject(
      { 'vite.config.js': viteConfig({ options: OPTIONS, plugins: ANALYTICS, vite: `base: '/shop/'` }) },
      { copy: [['on-demand']], packages: ['hono', 'lodash'] },
    )
    process.env.GREETING = ENV.GREETING
    built = await project.build()
    project.write('dist/.git/config', 'private')
  })
  afterAll(() => {
    delete process.env.GREETING
    project.dispose()
  })

  test('only the other pages are files, and nothing of the server is public', () => {
    const files = project.files()
    expect(built).toMatch(/7 pages built in .*, 4 rendered on demand, 0 warnings/)
    expect(Object.keys(files).filter((name) => /account|answers/.test(name))).toEqual([
      'de/account.html',
      'de/answers.html',
    ])
    expect(Object.values(files).join()).not.toMatch(/members only|server-only-words/i)
    expect(files['sitemap.xml'].match(/(?<=<loc>https:\/\/example.org\/shop)[^<]*/g)).toEqual([
      '/',
      '/about',
      '/account',
      '/answers',
      '/de',
      '/users/first',
    ])
  })

  describe.each(['node', 'workerd', 'preview', 'dev'])('on %s', (runtime) => {
    let server
    const get = (path, headers = {}) => rawRequest(server, `/shop${path}`, { headers })
    beforeAll(async () => {
      server = await (runtime === 'dev' || runtime === 'preview'
        ? startVite(project, runtime)
        : deploy(project, runtime, { env: ENV }))
    })
    afterAll(() => server?.close())

    test('a loader reads the request and the environment, and sets headers and cookies', async () => {
      const { status, headers, body } = await get('/account?tab=orders', {
        cookie: 'user=Ada',
        'x-plan': 'gold',
      })
      expect([status, headers['cache-control'], headers['content-type']]).toEqual([
        200,
        'private, no-cache',
        'text/html; charset=utf-8',
      ])
      expect(headers['set-cookie']).toEqual(['seen=1; Path=/', 'tab=orders; Path=/'])
      expect(body).toContain('<output>Ada gold orders from the host /account</output>')
      expect(body).toContain('<title>Ada | Shop</title>')
      expect(body).toContain('<link rel="canonical" href="https://example.org/shop/account">')
      expect(body).toMatch(/<meta name="plugin"><\/head>[^]*<script src="\/count.js"><\/script><\/body>/)
      expect(linksOf(body)).toEqual(['/shop/users/7#orders', '/shop/about'])
      const urls = body.match(/(?<=(?:src|href)=")\/shop\/[^"]*\.(?:css|svg)[^"]*/g)
      expect(urls).toHaveLength(4)
      for (const url of urls) expect([url, (await rawRequest(server, url)).status]).toEqual([url, 200])
    })

    test('a loader answers by itself', async () => {
      const answer = async (query) => {
        const { status, headers, body } = await get(`/answers?${query}`)
        return [status, headers.location ?? body, headers['cache-control'], headers['set-cookie']]
      }
      const common = ['private, no-cache', ['a=1; Path=/']]
      expect(await answer('to=/about')).toEqual([302, '/shop/about', ...common])
      expect(await answer('to=/shop/about')).toEqual([302, '/shop/about', ...common])
      expect(await answer('to=/%5C%C3%A9%0D%0ASet-Cookie:%20b=2')).toEqual([
        302,
        '/shop/%5C%C3%A9%0D%0ASet-Cookie:%20b=2',
        ...common,
      ])
      expect(await answer('as=json')).toEqual([201, '{"made":true}', ...common])
      expect(await answer('as=frozen')).toEqual([301, 'https://example.org/', ...common])
      expect(await answer('as=thrown')).toEqual([401, 'Who are you?', ...common])
      expect(await answer('as=missing')).toEqual([404, expect.stringContaining('Nothing here'), ...common])
      expect(await answer('as=gone')).toEqual([
        410,
        expect.stringContaining('<h1'),
        'public, max-age=60',
        common[1],
      ])
    })

    test('a dynamic route needs no list, and yields to pages, files and redirects', async () => {
      const shown = async (path) => /<output>(.*?)<\/output>|$/.exec((await get(path)).body)[1]
      expect(
        await Promise.all(['7', 'a%2Fb%20%2541', 'index', 'x.html'].map((id) => shown(`/users/${id}`))),
      ).toEqual(['7', 'a/b %41', 'index', 'x.html'])
      expect((await get('/users/first')).body).toContain('The first user')
      expect((await get('/users/list.txt')).body).toBe('a public file\n')
      expect((await get('/de/users/7')).body).toMatch(
        /<html lang="de"[^]*hreflang="en" href="https:\/\/example.org\/shop\/users\/7"/,
      )
      const moved = async (path) => {
        const { status, headers } = await get(path)
        return `${status} ${headers.location}`
      }
      expect(await moved('/users/me')).toBe('308 /shop/account')
      expect(await moved('/old?a=1')).toBe('308 /shop/account?a=1')
      expect(await moved('/people/%22%3E%5C')).toBe('308 /shop/users/%22%3E%5C')
      expect(await moved('/users//7/?a=1')).toBe('302 /shop/users/7?a=1')
      expect(await moved('/account/')).toBe('302 /shop/account')
      expect(await moved('/de/about')).toBe('307 /shop/about')
    })

    test('an unknown URL gets its locale’s 404 page, HEAD no body, and POST a 405', async () => {
      expect(await get('/de/no/such')).toMatchObject({
        status: 404,
        body: expect.stringMatching(/lang="de"[^]*Nothing here/),
      })
      expect(await rawRequest(server, '/shop/users/7', { method: 'HEAD' })).toMatchObject({
        status: 200,
        body: '',
      })
      expect(await rawRequest(server, '/shop/users/7', { method: 'POST' })).toMatchObject({
        status: 405,
        headers: { allow: 'GET, HEAD' },
      })
    })

    if (runtime === 'dev')
      return test('the built server is not served', async () => {
        expect((await get('/dist-server/index.js')).status).toBe(403)
      })

    test('a failure shows the 500 page, and only the log has the reason', async () => {
      const { status, headers, body } = await get('/answers?as=broken&token=hidden')
      expect([status, headers['cache-control'], headers['set-cookie']]).toEqual([
        500,
        'private, no-cache',
        undefined,
      ])
      expect(body).toContain('Our fault')
      expect(body).not.toContain('server-only-words')
      await expect.poll(server.output).toMatch(/GET \/shop\/answers failed:.*server-only-words/)
      expect(server.output()).not.toContain('hidden')
      if (runtime !== 'workerd') expect(server.output()).toMatch(/pages[\\/]answers\.server\.ts:12:/)
    })

    test('the policy is a header, and has no hash for a script that came with the data', async () => {
      const { headers, body } = await get('/users/7')
      expect(body).not.toContain('Content-Security-Policy')
      const policy = headers['content-security-policy']
      expect(policy).toMatch(/script-src 'self' 'sha256-[^ ;]+';.*frame-ancestors 'none'/)
      const injected = await get(`/users/7?raw=${encodeURIComponent('<script>alert(1)</script>')}`)
      expect([
        injected.body.includes('<script>alert(1)'),
        injected.headers['content-security-policy'],
      ]).toEqual([true, policy])
    })

    // Vite's preview answers first, and by its own rules, for what may be a file.
    if (runtime === 'preview') return

    test.each([
      '/../dist-server/index.js',
      '/..%2fdist-server%2findex.js',
      '/%2e%2e/%2e%2e/dist-server/index.js',
      '/..%5cdist-server%5cindex.js',
      '/assets/../../../../../../etc/passwd',
      '/users/%00',
      '/about%00.html',
      '/users/%E0%A4%A',
      '/users/%',
      '/.git/config',
      '/%2egit/config',
      '/assets',
      `/users/${'a'.repeat(5000)}`,
    ])('an odd path gets a 4xx: %.40s', async (path) => {
      expect(String((await get(path)).status)).toMatch(/^4/)
    })

    if (runtime !== 'node') return

    test('files are cached and read in ranges', async () => {
      const { headers, body } = await get('/about')
      expect(headers['cache-control']).toBe('no-cache')
      expect((await get('/about', { 'if-modified-since': headers['last-modified'] })).status).toBe(304)
      const [sheet] = /\/assets\/[^"]*\.css/.exec(body)
      expect((await get(sheet)).headers['cache-control']).toContain('immutable')
      expect(await get('/users/list.txt', { range: 'bytes=2-7' })).toMatchObject({
        status: 206,
        body: 'public',
      })
    })
  })

  test('told to stop, the server finishes its open requests and their background work', async () => {
    const server = await deploy(project, 'node')
    const slow = fetch(`${server.url}shop/answers?as=slow`)
    await expect.poll(server.output).toContain('began')
    await server.close()
    expect([(await slow).status, server.output()]).toEqual([200, expect.stringContaining('tidied up')])
  })
})

test('the link check knows the routes, and a prerendered page is told that it has no request', async () => {
  const project = testProject(
    {
      'pages/index.md':
        '[a](/live#top-part) [b](/live#none)\n\n[c](/items/3) [d](/items/3/4)\n\n[e](./items/gone.md)',
      'pages/index.server.js': `import { getCookie } from 'hono/cookie'\nexport const loader = (c) => ({ user: getCookie(c, 'user') })`,
      'pages/live.md': '## Top part\n\n[f](/nowhere)',
      'pages/live.server.js': `${ON_DEMAND}export const loader = () => { throw new Error('A build must not run this.') }`,
      'pages/items/[id].md': '# Item',
      'pages/tags/[tag].md': '# Tag',
      'pages/tags/[tag].server.js': 'export const prerender = true',
    },
    { options: '{ server: true }' },
    { packages: ['hono'] },
  )
  expect((await findingsOf(project)).map(({ place }) => place).sort()).toEqual([
    'warning dead-anchor pages/index.md:1',
    'warning dead-link pages/index.md:3',
    'warning dead-link pages/index.md:5',
    'warning dead-link pages/live.md:3',
    'warning no-request pages/index.server.js:2',
    'warning unlisted-route pages/tags/[tag].md:1',
  ])
  expect(project.exists('dist-server')).toBe(false)
})

test('a folder of the user’s is not replaced, and a failed build leaves the earlier server', async () => {
  const project = testProject(
    { 'pages/index.md': '# One', 'pages/index.server.js': ON_DEMAND, 'dist-server/mine.js': '' },
    { options: '{ server: true, strict: true }' },
  )
  expect((await project.tryBuild()).output).toContain('dist-server, which holds other files')
  project.remove('dist-server')
  await project.build()
  const before = project.files('dist-server')
  project.write('pages/index.md', '[dead](/link)')
  expect((await project.tryBuildInNewProcess()).code).toBe(1)
  expect(project.files('dist-server')).toEqual(before)
})

test('a build does not load a server file that only the server needs', async () => {
  const connecting = `setInterval(() => {}, 1000)\nif (!process.env.DB) throw new Error('DB is not set')\nexport const loader = (c) => c.text(process.env.DB)`
  const project = testProject(
    {
      'pages/index.md': '# Home',
      'pages/index.server.js': ON_DEMAND + connecting,
      'pages/[id].md': '# Item',
      'pages/[id].server.js': connecting,
      'pages/computed.md': '# Computed',
      'pages/computed.server.js': 'export const prerender = !1',
    },
    { options: '{ server: true, strict: true }' },
  )
  expect(await findingsOf(project)).toEqual([])
  await project.build()
  expect(project.exists('dist/computed.html')).toBe(false)
  const server = await deploy(project, 'node', { env: { DB: 'connected' } })
  onTestFinished(server.close)
  for (const path of ['/', '/7']) expect((await rawRequest(server, path)).body).toBe('connected')
})

test.each(['node', 'dev'])(
  'a loader may pass on a compressed answer, or give no body, in %s',
  async (mode) => {
    const text = 'passed on '.repeat(100)
    const upstream = createServer((_, response) => {
      response.setHeader('Content-Encoding', 'gzip').end(gzipSync(text))
    }).listen(0, '127.0.0.1')
    onTestFinished(() => void upstream.close())
    await once(upstream, 'listening')
    const project = testProject(
      {
        'pages/[name].md': '# Page',
        'pages/[name].server.js': `const answers = {
  proxy: () => fetch('http://127.0.0.1:${upstream.address().port}/'),
  same: (c) => c.status(304),
  home: (c) => c.redirect('/site?a'),
}
export const loader = (c) => answers[c.req.param('name')](c)`,
      },
      { options: '{ server: true }', vite: `base: '/site/'` },
    )
    if (mode === 'node') await project.build()
    const server = await (mode === 'node' ? deploy(project, 'node') : serve(project, 'dev'))
    onTestFinished(server.close)
    const { headers, body } = await rawRequest(server, '/site/proxy')
    expect([body, headers['content-encoding']]).toEqual([text, undefined])
    expect(await rawRequest(server, '/site/same')).toMatchObject({ status: 304, body: '' })
    expect((await rawRequest(server, '/site/home')).headers.location).toBe('/site?a')
  },
)

test('a loader may use Node, and a 404 or 500 page may itself be rendered on demand', async () => {
  const project = testProject(
    {
      'node_modules/old/package.json': '{ "name": "old" }',
      'node_modules/old/index.js': `exports.base = (path) => require('path').basename(path)`,
      'pages/[...rest].md': '# Any',
      'pages/[...rest].server.js': `import { base } from 'old'\nimport { EOL } from 'node:os'
export const loader = (c) => { if (c.req.query('fail')) throw 'no'; return c.req.path === '/none' ? c.notFound() : c.text(base(c.req.path) + EOL.length + process.env.WORD) }`,
      'pages/404.md': '# Lost',
      'pages/404.server.js': `${ON_DEMAND}export const head = (c) => ({ title: new URL(c.req.url).pathname })`,
      'pages/500.md': '# Broken',
      'pages/500.server.js': `${ON_DEMAND}export const loader = () => { throw new Error('again') }`,
    },
    { options: '{ server: true, trailingSlash: true }' },
  )
  await project.build()
  const server = await deploy(project, 'node', { env: { WORD: 'w' } })
  onTestFinished(server.close)
  expect((await rawRequest(server, '/a/b/')).body).toMatch(/^b[12]w$/)
  expect((await rawRequest(server, '//example.org')).headers.location).toBe('/example.org/')
  expect(await rawRequest(server, '/none/')).toMatchObject({
    status: 404,
    body: expect.stringContaining('<title>/none/</title>'),
  })
  expect(await rawRequest(server, '/?fail=1')).toMatchObject({
    status: 500,
    body: expect.stringContaining('<h1>Server error</h1></body>'),
  })
})

test.each(['node', 'workerd'])('the frame of @void/docs works around these pages, on %s', async (runtime) => {
  const many = Array.from({ length: 220 }, (_, index) => [`pages/many/page-${index}.md`, `# Page ${index}`])
  const project = testProject(
    {
      ...Object.fromEntries(many),
      'docs.json':
        '{ "name": "Manual", "logo": "/logo.svg", "banner": { "content": "See [this](/status)" } }',
      'logo.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"/>',
      'pages/index.md': '# Home',
      'pages/500.md': '# Broken',
      'pages/status.md': '# Status\n\n<Card title="Up">All is well.</Card>\n\n## Today\n\n```js\nlet a\n```',
      'pages/status.server.js': ON_DEMAND,
      'pages/builds/[id].md': '# A build',
    },
    docsConfig({ options: '{ server: true, strict: true, csp: true, llms: true }' }),
  )
  await project.build()
  const server = await deploy(project, runtime)
  onTestFinished(server.close)
  const { body } = await rawRequest(server, '/status')
  project.remove('pages/status.server.js')
  project.edit('vite.config.js', 'csp: true', 'csp: false')
  await project.build()
  // Only a built page has a Markdown file to copy.
  const copyButton = /<button type="button" class="vd-copy-page".*?<\/button>/
  expect(project.read('dist/status.html')).toMatch(copyButton)
  const aheadRules = /<script type="speculationrules">.*?<\/script>/
  expect(body.replace(aheadRules, '')).toBe(
    project.read('dist/status.html').replace(copyButton, '').replace(aheadRules, ''),
  )
  expect(sidebarOf(body)).not.toContain('Broken')

  const page = await open(`${server.url}builds/3`)
  await page
    .locator('.vd-more')
    .first()
    .evaluate((link) => link.click())
  await expect.poll(() => page.locator('.vd-pages a[href^="/many/"]').count()).toBe(220)
})

test('a component on an on-demand page gets the URL of a file beside its module', async () => {
  const project = testProject(
    {
      'urls.js': `export const dot = new URL('./dot.svg#a', import.meta.url).href`,
      'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
      'pages/index.html.js': `import { html } from '@void/md/html'\nimport { dot } from '../urls.js'\nexport default () => html\`<img src="\${dot}">\``,
      'pages/index.server.js': ON_DEMAND,
    },
    { options: '{ server: true, strict: true }' },
  )
  await project.build()
  const server = await deploy(project, 'node')
  onTestFinished(server.close)
  const [, src] = /<img src="(.*?)"/.exec((await rawRequest(server, '/')).body)
  expect(src).toMatch(/^\/assets\/dot-\w+\.svg#a$/)
  expect((await rawRequest(server, src.slice(0, -2))).body).toContain('<svg')
})

test('a file URL that the server cannot give is a warning, but that of a worker is not', async () => {
  const page = `export const start = () => new Worker(new URL('./work.js', import.meta.url))
const zip = new URL('./guide.zip', import.meta.url)
export default ({ name }) => zip + new URL(\`./\${name}.svg\`, import.meta.url)`
  const project = testProject(
    { 'pages/index.html.js': page, 'pages/index.server.js': ON_DEMAND, 'pages/guide.zip': '' },
    { options: '{ server: true }' },
  )
  const messages = (await project.build()).match(/(?<=no file at ).*(?=, import)/g)
  expect(messages.sort()).toEqual(["new URL('./guide.zip'", 'new URL(`./${name}.svg`'])
})

test('a docs site fetches a static page ahead, and never one that is rendered on demand', async () => {
  const project = testProject(
    {
      'pages/index.md': '[Sign out](/logout) [About](/about)',
      'pages/about.md': '# About',
      'pages/logout.md': '# Signed out',
      'pages/logout.server.js': `${ON_DEMAND}export const loader = () => (console.log('The loader ran.'), {})`,
    },
    docsConfig({ options: '{ server: true, search: false }' }),
  )
  await project.build()
  const server = await deploy(project, 'node')
  onTestFinished(server.close)
  const page = await open(server.url)
  const isFetchedAhead = await page.evaluate(() => {
    const [{ where }] = JSON.parse(document.querySelector('[type=speculationrules]').textContent).prefetch
    const holds = (rule, url) =>
      rule.not
        ? !holds(rule.not, url)
        : Boolean(rule.href_matches) &&
          new URLPattern(
            ...(rule.href_matches.pathname ? [rule.href_matches] : [rule.href_matches, location.href]),
          ).test(url)
    return ['/about', '/logout'].map((path) => where.and.every((rule) => holds(rule, location.origin + path)))
  })
  expect(isFetchedAhead).toEqual([true, false])
  expect((await rawRequest(server, '/logout', { headers: { 'sec-purpose': 'prefetch' } })).status).toBe(503)
  expect(server.output()).not.toContain('The loader ran.')
})
