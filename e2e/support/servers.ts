import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, statSync } from 'node:fs'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'
import { offlineEnvironment, userEnvironment } from './project.ts'
import { runWarmVite } from './warm-vite.ts'

/** Waits for a server to print its address. `start(onOutput)` gives `{ done, stop }`. */
async function whenListening(start) {
  let output = ''
  let running
  const url = await new Promise((resolve, reject) => {
    running = start((text) => {
      output += text
      const address = /http:\/\/127\.0\.0\.1:\d+\S*(?=\s)/.exec(output)
      if (address) resolve(address[0])
    })
    running.done.then(() => reject(new Error(`The server stopped:\n${output}`)))
  })
  return {
    /** With the base, and a slash at the end. */
    url,
    output: () => output,
    close: () => running.stop(),
  }
}

/** Runs a Node script that prints its address. */
export function startServer(root, args, env = {}) {
  return whenListening((onOutput) => {
    const child = spawn(process.execPath, args, { cwd: root, env: userEnvironment(env) })
    for (const stream of [child.stdout, child.stderr]) stream.on('data', onOutput)
    const done = once(child, 'exit')
    return {
      done,
      async stop() {
        child.kill()
        await done
      },
    }
  })
}

/** `command` is `dev` or `preview`, and `more` are further arguments for Vite. */
export function startVite(project, command, more = []) {
  // Vite takes the next port if this one is in use.
  const port = String(20_000 + Math.floor(Math.random() * 10_000))
  const args = [command, '--host', '127.0.0.1', '--port', port, ...more]
  return whenListening((onOutput) => runWarmVite(project.root, args, offlineEnvironment(), onOutput))
}

/** The dev server, or a build and its preview. */
export async function serve(project, mode) {
  if (mode === 'dev') return startVite(project, 'dev')
  await project.build()
  return startVite(project, 'preview')
}

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' }

/** A host with no rewrite rules: files, and `index.html` for a folder. */
export async function serveStatic(folder, base = '/') {
  const server = createServer((request, response) => {
    const path = decodeURIComponent(new URL(request.url, 'http://localhost').pathname)
    const file = join(folder, path.slice(base.length), path.endsWith('/') ? 'index.html' : '')
    if (!path.startsWith(base) || !existsSync(file) || !statSync(file).isFile())
      return response.writeHead(404).end()
    response
      .writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' })
      .end(readFileSync(file))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}${base}`,
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  }
}
