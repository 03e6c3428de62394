// The built server on Node: its files, the proxies before it, and how it stops.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { utimesSync } from 'node:fs'
import { Agent, get } from 'node:http'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { rawRequest } from './support/on-demand.ts'
import { createProject, offlineEnvironment, viteConfig } from './support/project.ts'
import { startServer, startVite } from './support/servers.ts'

const ON_DEMAND = 'export const prerender = false\n'
const TEXT = '0123456789'
let project

beforeAll(async () => {
  project = createProject({
    'vite.config.js': viteConfig({ options: '{ server: true }' }),
    'pages/index.md': '# First',
    'pages/500.md': '# Failed',
    'pages/visitor.md': '',
    'pages/visitor.server.js': `${ON_DEMAND}export const loader = (c) => c.text(c.req.url + ' ' + c.env.incoming.socket.remoteAddress)`,
    'pages/hung.md': '',
    'pages/hung.server.js': `${ON_DEMAND}export const loader = () => new Promise(() => console.log('The loader hangs.'))`,
    'pages/busy.md': '# Busy',
    'pages/busy.server.js': `${ON_DEMAND}export const loader = () => new Promise((resolve) => setTimeout(resolve, 2, {}))`,
    'public/a.txt': TEXT,
    'public/a.txt.gz': gzipSync(TEXT),
    'public/a.txt.br': brotliCompressSync(TEXT),
    'public/b.txt': TEXT,
    'public/favicon.ico': '',
    'public/_redirects': '/a /b',
  })
  await project.build()
})
afterAll(() => project.dispose())

async function start(env = {}) {
  const server = await startServer(project.root, ['dist-server/node.js'], { ...env, PORT: '0' })
  onTestFinished(server.close)
  return (path, headers = {}) => rawRequest(server, path, { headers })
}

test('a page of the same size and time, but other content, has another ETag', async () => {
  const deploy = async () => {
    utimesSync(project.path('dist/index.html'), 315_532_801, 315_532_801)
    return start()
  }
  const { etag } = (await (await deploy())('/')).headers
  expect((await (await deploy())('/', { 'if-none-match': etag })).status).toBe(304)
  project.write('dist/index.html', project.read('dist/index.html').replaceAll('First', 'Other'))
  expect((await (await deploy())('/', { 'if-none-match': etag })).status).toBe(200)
})

test('files are sent as RFC 9110 says', async () => {
  const ask = await start()
  const { etag, vary } = (await ask('/a.txt')).headers
  expect(vary).toBe('Accept-Encoding')
  const range = async (headers) => ask('/a.txt', headers).then(({ status, body }) => `${status} ${body}`)
  expect(await range({ range: 'bytes=-5', 'if-range': etag })).toBe('206 56789')
  expect(await range({ range: 'bytes=-5', 'if-range': '"other"' })).toBe(`200 ${TEXT}`)
  expect(await range({ 'if-unmodified-since': 'Thu, 01 Jan 1998 00:00:00 GMT' })).toBe('412 ')
  expect(await range({ range: 'bytes=10-' })).toBe('416 ')

  const codings = { 'gzip;q=1.0': 'gzip', 'gzip, br': 'br', 'br;q=0.1, gzip': 'gzip', 'br;q=0': undefined }
  for (const [accepted, coding] of Object.entries(codings))
    expect([
      accepted,
      (await ask('/a.txt', { 'accept-encoding': accepted })).headers['content-encoding'],
    ]).toEqual([accepted, coding])

  expect((await ask('/favicon.ico')).headers['content-type']).toMatch(/^image\/.*icon$/)
  expect([(await ask('/_redirects')).status, (await ask('/500')).status]).toEqual([404, 500])
})

test('preview sends the end of a file for a range that counts from there', async () => {
  const preview = await startVite(project, 'preview')
  onTestFinished(preview.close)
  expect(await rawRequest(preview, '/b.txt', { headers: { range: 'bytes=-5' } })).toMatchObject({
    status: 206,
    body: '56789',
  })
})

test.for([
  [{}, 'http://inner/visitor 127.0.0.1'],
  [{ ORIGIN: 'https://example.org' }, 'https://example.org/visitor 127.0.0.1'],
  [{ TRUST_PROXY: '1' }, 'https://shop.example/visitor 192.0.2.2'],
])('behind a proxy, with %j a loader sees %s', async ([env, expected]) => {
  const { body } = await (
    await start(env)
  )('/visitor', {
    host: 'inner',
    'x-forwarded-proto': 'https',
    'x-forwarded-host': 'shop.example',
    'x-forwarded-for': '192.0.2.1, 192.0.2.2',
  })
  expect(body).toBe(expected)
})

test('an idle connection outlasts the 60 s of a load balancer', async () => {
  const { headers } = await (await start())('/', { connection: 'keep-alive' })
  expect(headers['keep-alive']).toBe('timeout=65')
})

describe('told to stop', () => {
  async function spawnServer(env = {}) {
    const child = spawn(process.execPath, ['dist-server/node.js'], {
      cwd: project.root,
      env: offlineEnvironment({ ...env, PORT: '0' }),
    })
    onTestFinished(() => void child.kill('SIGKILL'))
    const server = { child, exited: once(child, 'exit'), output: '', url: '' }
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (server.output += data))
    await expect.poll(() => server.output).toContain('Listening')
    server.url = /http:\S+/.exec(server.output)[0]
    return server
  }

  test('under load, it resets no connection, and ends before its deadline', async () => {
    const server = await spawnServer()
    const outcomes = {}
    const ask = (path, agent) =>
      new Promise((resolve) => {
        const failed = (error) => resolve(error.code)
        get(server.url + path, { agent }, (response) =>
          response.toArray().then(() => resolve(response.statusCode), failed),
        ).on('error', failed)
      })
    // A quarter of the clients open a connection for each request.
    const clients = Array.from({ length: 32 }, async (_, index) => {
      const agent = new Agent({ keepAlive: index % 4 > 0 })
      for (let outcome = 200; outcome === 200; outcomes[outcome] = (outcomes[outcome] ?? 0) + 1)
        outcome = await ask(index % 2 ? 'busy' : 'b.txt', agent)
    })
    await expect.poll(() => outcomes[200]).toBeGreaterThan(500)
    server.child.kill('SIGTERM')
    await Promise.all(clients)
    expect(outcomes).toEqual({ 200: expect.any(Number), ECONNREFUSED: clients.length })
    expect(await server.exited).toEqual([0, null])
    expect(server.output).not.toContain('Stopped after')
  })

  test('with a loader that hangs, it answers 503 at its deadline, and ends', async () => {
    const server = await spawnServer({ SHUTDOWN_TIMEOUT: '1' })
    const answer = rawRequest(server, '/hung', { headers: { connection: 'keep-alive' } })
    await expect.poll(() => server.output).toContain('The loader hangs.')
    server.child.kill('SIGTERM')
    expect(await answer).toMatchObject({ status: 503, headers: { connection: 'close' } })
    expect(await server.exited).toEqual([0, null])
  })
})
