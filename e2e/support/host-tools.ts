// The hosts' own code, as the judge of what a build writes for them.
import { execSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { request } from 'node:http'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll } from 'vitest'
import { isFile } from '../../packages/md/src/system/paths.ts'
import { ensureProgram } from '../../scripts/debian.js'
import { offlineEnvironment, userEnvironment } from './project.ts'

/** Later versions of Wrangler need Node 22. */
const PACKAGES = [
  'wrangler@4.86.0',
  'netlify-redirector@0.5',
  '@netlify/redirect-parser@15',
  '@netlify/headers-parser@9',
  '@vercel/routing-utils@5',
]

/** Installs the tools for a test file. They are large, so the workspace does not depend on them. */
export function useHostTools() {
  let folder
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'void-md-hosts-'))
    execSync(`npm install --no-audit --prefix "${folder}" ${PACKAGES.join(' ')}`, {
      env: userEnvironment(),
      stdio: 'pipe',
    })
  })
  afterAll(() => rmSync(folder, { recursive: true, force: true }))
  const load = (name) => import(pathToFileURL(createRequire(join(folder, 'index.js')).resolve(name)).href)
  return {
    load,
    startWrangler: (root) => startWrangler(join(folder, 'node_modules/wrangler/bin/wrangler.js'), root),
    openNetlify: (published) => openNetlify(load, published),
  }
}

/** Runs `wrangler dev --local` with the `wrangler.json` in `root`. On Linux it can reach nothing but loopback. */
async function startWrangler(bin, root) {
  const home = mkdtempSync(join(tmpdir(), 'wrangler-'))
  const socketPath = join(home, 'socket')
  const bridge = [process.execPath, join(import.meta.dirname, 'wrangler-bridge.js'), bin, socketPath]
  const [program, ...args] =
    process.platform === 'linux'
      ? [
          'unshare',
          '-rn',
          'sh',
          '-c',
          '"$0" link set lo up && exec "$@"',
          ensureProgram('ip', 'iproute2'),
          ...bridge,
        ]
      : bridge
  const env = offlineEnvironment({
    HOME: home,
    XDG_CONFIG_HOME: home,
    WRANGLER_SEND_METRICS: 'false',
    WRANGLER_SEND_ERROR_REPORTS: 'false',
    CLOUDFLARE_CF_FETCH_ENABLED: 'false',
  })
  const child = spawn(program, args, { cwd: root, env })
  const exited = once(child, 'exit')
  let output = ''
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (data) => (output += data).includes('The socket is open.') && resolve(undefined))
    exited.then(() => reject(new Error(`Wrangler stopped:\n${output}`)))
  })
  return {
    output: () => output,
    get: (path) =>
      new Promise((resolve, reject) => {
        request({ socketPath, path, agent: false }, async (response) => {
          const body = Buffer.concat(await response.toArray()).toString()
          resolve({ status: response.statusCode, headers: response.headers, body })
        })
          .on('error', reject)
          .end()
      }),
    async close() {
      child.stdin.end()
      await exited
      rmSync(home, { recursive: true, force: true })
    },
  }
}

/** Netlify's parser and matcher, behind the rule that its docs give: a file that exists wins over a line. */
async function openNetlify(load, published) {
  const { parseAllRedirects } = await load('@netlify/redirect-parser')
  const { default: redirector } = await load('netlify-redirector')
  const { redirects, errors } = await parseAllRedirects({ redirectsFiles: [join(published, '_redirects')] })
  if (errors.length > 0) throw errors[0]
  const rules = redirects.map(({ from, query, ...rule }) => ({ ...rule, origin: from, params: query }))
  const matcher = await redirector.parseJSON(JSON.stringify(rules), {})
  return {
    async get(url) {
      const { pathname, search } = new URL(url, 'http://localhost')
      const path = join(published, decodeURIComponent(pathname))
      const stem = path.replace(/[/\\]$/, '')
      const spellings = [`${stem}.html`, join(stem, 'index.html')]
      const file = [path, ...(path === stem ? spellings : spellings.toReversed())].find(isFile)
      if (file) return { status: 200, headers: {}, body: readFileSync(file, 'utf8') }
      const found = matcher.match({
        scheme: 'http',
        host: 'localhost',
        path: pathname,
        query: search.slice(1),
        headers: {},
        cookieValues: {},
        getHeader: () => '',
        getCookie: () => '',
      })
      return { status: found?.status ?? 404, headers: { location: found?.to }, body: '' }
    },
  }
}
