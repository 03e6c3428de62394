// The examples of docs/deploying.md, as they are printed. nginx has a file of its own.
import { cpSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { useHostTools } from '../support/host-tools.ts'
import { rawRequest } from '../support/on-demand.ts'
import { testProject, workspace } from '../support/project.ts'
import { manualFiles } from '../support/recipes.ts'
import { startServer } from '../support/servers.ts'

const tools = useHostTools()
const example = (heading) => manualFiles('deploying.md', heading)
const FOR_EVER = 'public, max-age=31536000, immutable'

const SITE = {
  'pages/index.md': '# Home',
  'pages/about.md': '# About',
  'pages/404.md': '# Lost',
  'public/logo@2x.png': 'logo',
  'public/LICENSE': 'licence',
  'public/legacy/index.html': '<title>Legacy</title>',
}
const SHOP = {
  ...SITE,
  'pages/shop/new/cart.md': '# Cart',
  'pages/shop/new/cart.server.js': `export const prerender = false
export const loader = (c) => (c.executionCtx.waitUntil(Promise.resolve()), {})`,
}
const SERVER = `{ server: true, redirects: [{ source: '/shop/:p*', destination: '/shop/new/:p*' }] }`

const summary = ({ status, headers, body }) =>
  `${status} ${headers.location ?? /<title>(.*?)</.exec(body)?.[1] ?? body}`
const stylesheetOf = (project) => /href="([^"]*\.css)"/.exec(project.read('dist/index.html'))[1]

async function expectShop(get, base = '/', movedStatus = 308) {
  const answers = {
    '': '200 Home',
    about: '200 About',
    'shop/new/cart': '200 Cart',
    'shop/cart': `${movedStatus} ${base}shop/new/cart`,
    'logo%402x.png': '200 logo',
    LICENSE: '200 licence',
    'legacy/': '200 Legacy',
    nowhere: '404 Lost',
  }
  const given = {}
  for (const path of Object.keys(answers)) given[path] = summary(await get(base + path))
  expect(given).toEqual(answers)
}

test('Cloudflare serves the files, the 404 page and the cache header', async () => {
  const project = testProject({ ...SITE, ...example('Cloudflare') })
  await project.build()
  const { get, close } = await tools.startWrangler(project.root)
  onTestFinished(close)
  expect([summary(await get('/about')), summary(await get('/nowhere'))]).toEqual(['200 About', '404 Lost'])
  expect((await get(stylesheetOf(project))).headers['cache-control']).toBe(FOR_EVER)
})

test('Netlify reads its file', async () => {
  const project = testProject(example('Netlify'))
  const { parseAllHeaders } = await tools.load('@netlify/headers-parser')
  expect(await parseAllHeaders({ netlifyConfigPath: project.path('netlify.toml'), minimal: true })).toEqual({
    errors: [],
    headers: [{ for: '/assets/*', values: { 'Cache-Control': FOR_EVER } }],
  })
})

test('Vercel reads its file', async () => {
  const { getTransformedRoutes } = await tools.load('@vercel/routing-utils')
  const { error, routes } = getTransformedRoutes(JSON.parse(example('Vercel')['vercel.json']))
  const headersFor = (path) => routes.find(({ src }) => new RegExp(src).test(path))?.headers
  expect([error, headersFor('/about'), headersFor('/assets/a.css')]).toEqual([
    null,
    undefined,
    { 'Cache-Control': FOR_EVER },
  ])
})

describe('with a server', () => {
  test('Workers', async () => {
    const project = testProject({ ...SHOP, ...example('Workers') }, { options: SERVER })
    await project.build()
    const { get, close } = await tools.startWrangler(project.root)
    onTestFinished(close)
    // Cloudflare answers a known source from `_redirects`, before it calls the server.
    await expectShop(get, '/', 301)
  })

  test('Workers under a subpath', async () => {
    const project = testProject({ ...SHOP, ...example('Workers') }, { options: SERVER, vite: `base: '/m/'` })
    project.edit('wrangler.json', '"binding"', '"run_worker_first": true, "binding"')
    await project.build()
    const { get, close } = await tools.startWrangler(project.root)
    onTestFinished(close)
    await expectShop(get, '/m/')
    const others = ['/m/logo@2x.png', '/m/legacy/index.html', '/about', '/LICENSE']
    expect(await Promise.all(others.map(async (path) => (await get(path)).status))).toEqual([
      200, 200, 404, 404,
    ])
  })

  test('inside another server', async () => {
    const project = testProject(
      { ...SHOP, ...example('Inside another server') },
      { options: SERVER },
      { packages: ['hono'] },
    )
    const nodeServer = realpathSync(join(workspace, 'packages/md/node_modules/@hono/node-server'))
    cpSync(nodeServer, project.path('node_modules/@hono/node-server'), { recursive: true })
    await project.build()
    const server = await startServer(project.root, ['server.js'], { PORT: '0' })
    onTestFinished(server.close)
    await expectShop((path) => rawRequest(server, path))
    expect(summary(await rawRequest(server, '/api/health'))).toBe('200 ok')
  })

  test('the last stage of the Dockerfile has all that its command needs', async () => {
    const stage = example('A container')
      .Dockerfile.split(/^FROM /m)
      .at(-1)
    const project = testProject(SHOP, { options: SERVER })
    await project.build()
    const image = testProject({})
    for (const name of ['node_modules', 'package.json']) image.remove(name)
    for (const [, from, to] of stage.matchAll(/^COPY --from=build \/site\/(\S+) (\S+)/gm))
      cpSync(project.path(from), image.path(to), { recursive: true })
    const [, ...args] = JSON.parse(/^CMD (.*)/m.exec(stage)[1])
    const server = await startServer(image.root, args, { PORT: '0' })
    onTestFinished(server.close)
    await expectShop((path) => rawRequest(server, path))
  })
})
