import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startServer } from './servers.ts'

/** Has every page of the project rendered on demand. */
export function renderAllOnDemand(project) {
  for (const name of Object.keys(project.files('pages'))) {
    const [, stem] = /^(?!_)(.*?)(?:\.island)?\.(?:md|tsx|vue|svelte)$/.exec(name) ?? []
    if (!stem || /(?:^|\/)layout$/.test(stem)) continue
    const file = `pages/${stem}.server.ts`
    project.write(file, `${project.exists(file) ? project.read(file) : ''}\nexport const prerender = false\n`)
  }
}

/** Runs the built project on `node` or `workerd`, from a folder that has nothing but the two that a build writes. */
export async function deploy(project, runtime, { base = '/', env = {}, flags = [] } = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'void md deployed ')))
  for (const folder of ['dist', 'dist-server'])
    cpSync(project.path(folder), join(root, folder), { recursive: true })
  const server = await (runtime === 'node'
    ? startServer(root, ['dist-server/node.js'], { ...env, PORT: '0' })
    : startWorkerd(root, env, flags))
  return {
    ...server,
    url: new URL(base, server.url).href,
    async close() {
      await server.close()
      rmSync(root, { recursive: true, force: true })
    },
  }
}

/** The worker may reach no address. A folder stands in for Cloudflare's static assets. */
async function startWorkerd(root, env, flags) {
  const variables = Object.entries(env).map(([name, text]) => `, (name = "${name}", text = "${text}")`)
  writeFileSync(
    join(root, 'config.capnp'),
    `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "site", worker = (
      modules = [(name = "index.js", esModule = embed "dist-server/index.js")],
      compatibilityDate = "2025-06-01",
      compatibilityFlags = ${JSON.stringify(flags)},
      bindings = [(name = "ASSETS", service = "files")${variables.join('')}],
    )),
    (name = "files", disk = "dist"),
    (name = "internet", network = (allow = [])),
  ],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "site")],
);`,
  )
  const binary = createRequire(import.meta.url)('workerd').default
  const child = spawn(binary, ['serve', 'config.capnp', '--control-fd=3'], {
    cwd: root,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  })
  const exited = once(child, 'exit')
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data))
  const [listening] = await Promise.race([
    once(child.stdio[3], 'data'),
    exited.then(() => Promise.reject(new Error(`workerd stopped:\n${output}`))),
  ])
  return {
    url: `http://127.0.0.1:${JSON.parse(listening).port}/`,
    output: () => output,
    async close() {
      child.kill('SIGKILL')
      await exited
    },
  }
}

/** Sends the path just as it is written, which `fetch` does not. */
export function rawRequest(server, path, { method = 'GET', headers = {} } = {}) {
  const { hostname, port } = new URL(server.url)
  return new Promise((resolve, reject) => {
    request({ hostname, port, path, method, headers, agent: false }, async (response) => {
      const body = Buffer.concat(await response.toArray()).toString()
      resolve({ status: response.statusCode, headers: response.headers, body })
    })
      .on('error', reject)
      .end()
  })
}
