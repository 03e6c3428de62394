// Loading Vite, our plugin and a framework's compiler costs more than building a small site does. So `vite build`,
// `vite dev` and `vite preview` run in processes that are kept for the next project, one command at a time.
import { fork } from 'node:child_process'
import { once } from 'node:events'

const MAX_IDLE = 3
/** Node never frees a module, so a process grows with each project. */
const MAX_COMMANDS = 40
/** The process writes this to both of its streams when a command is over. */
const END = '\0'

/** Frameworks choose their development or production code as they load, so a process serves only one of the two. */
const idle = { development: [], production: [] }

function takeProcess(pool, job, env) {
  // A process never repeats a job, so what a second build knows of the first can only come from the disk.
  const index = pool.findIndex(({ child, jobs }) => child.connected && !jobs.has(job))
  if (index >= 0) return pool.splice(index, 1)[0]
  const child = fork(new URL('warm-vite-process.js', import.meta.url), { env, execArgv: [], silent: true })
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8')
  return { child, jobs: new Set(), closed: once(child, 'close') }
}

function keepProcess(pool, warm) {
  if (warm.jobs.size >= MAX_COMMANDS) return warm.child.disconnect()
  pool.push(warm)
  // The process that has done the most has loaded the most, and is taken first.
  pool.sort((a, b) => b.jobs.size - a.jobs.size)
  for (const { child } of pool.splice(MAX_IDLE)) child.kill()
}

/**
 * Runs `vite <args>` in `root`. `onOutput(text, stream)` gets what it prints, `done` gives its exit code, and
 * `stop()` ends a server.
 */
export function runWarmVite(root, args, env, onOutput) {
  const pool = idle[args[0] === 'dev' ? 'development' : 'production']
  const job = `${args[0]} ${root}`
  const warm = takeProcess(pool, job, env)
  const { child } = warm
  warm.jobs.add(job)

  const readToEnd = (name) =>
    new Promise((resolve) => {
      child[name].on('data', function onData(text) {
        onOutput(text.replace(END, ''), name)
        if (!text.includes(END)) return
        child[name].off('data', onData)
        resolve()
      })
    })
  let isRunning = true
  const done = Promise.race([
    Promise.all([once(child, 'message'), readToEnd('stdout'), readToEnd('stderr')]).then(([[code]]) => {
      keepProcess(pool, warm)
      return code
    }),
    warm.closed.then(([code, signal]) => code ?? signal),
  ]).finally(() => (isRunning = false))
  child.send({ root, args, env })

  return {
    done,
    async stop() {
      if (isRunning && child.connected) child.send('stop')
      isRunning = false
      await done
    },
  }
}
