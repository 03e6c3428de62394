import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:net'

export const HOST = '127.0.0.1'
const SAMPLE_MS = 100

/** In bytes, with its children, such as Pagefind. It is 0 where there is no `/proc`. */
export function residentSize(pid) {
  try {
    const [, kilobytes] = /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))
    const children = readdirSync(`/proc/${pid}/task`)
      .flatMap((task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').split(' '))
      .filter(Boolean)
    return children.reduce((sum, child) => sum + residentSize(child), kilobytes * 1024)
  } catch {
    return 0
  }
}

/** The CPU time of all child processes that have ended, in seconds. It is NaN where there is no `/proc`. */
function cpuOfEndedChildren() {
  if (!existsSync('/proc/self/stat')) return NaN
  // `cutime` and `cstime` of proc(5), counted from the field after the command's name, in hundredths of a second.
  const [user, system] = readFileSync('/proc/self/stat', 'utf8').split(') ').at(-1).split(' ').slice(13, 15)
  return (Number(user) + Number(system)) / 100
}

/** Runs a site's command, and gives `{ seconds, cpuSeconds, megabytes }`. */
export async function measure({ name, root, command: [program, ...args] }) {
  const cpuBefore = cpuOfEndedChildren()
  const start = performance.now()
  const child = spawn(program, args, { cwd: root, env: { ...process.env, ASTRO_TELEMETRY_DISABLED: '1' } })
  let output = ''
  let peak = 0
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (data) => (output = (output + data).slice(-4000)))
  const sampling = setInterval(() => (peak = Math.max(peak, residentSize(child.pid))), SAMPLE_MS)
  const [status] = await once(child, 'close').finally(() => clearInterval(sampling))
  if (status !== 0) throw new Error(`${name} failed in ${root}:\n${output}`)
  const seconds = (performance.now() - start) / 1000
  return { seconds, cpuSeconds: cpuOfEndedChildren() - cpuBefore, megabytes: peak / 1e6 }
}

/** Resolves once the server has printed its address. */
export async function startServer([program, ...args], options) {
  const child = spawn(program, args, { stdio: ['pipe', 'pipe', 'ignore'], ...options })
  const exited = once(child, 'exit')
  await new Promise((resolve, reject) => {
    child.stdout.on('data', (data) => String(data).includes(HOST) && resolve())
    exited.then(() => reject(new Error(`${args.join(' ')} did not start.`)))
  })
  return { pid: child.pid, stop: () => (child.kill(), exited) }
}

export async function freePort() {
  const server = createServer().listen(0, HOST)
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}
