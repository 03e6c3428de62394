// The process behind `warm-vite.ts`. It runs Vite's own command line once for each message.
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { pathToFileURL } from 'node:url'
import * as pagefind from 'pagefind'
// Vite is loaded first, so that the listeners which its libraries add are not taken for those of a command.
import 'vite'

const manifest = pathToFileURL(createRequire(import.meta.url).resolve('vite/package.json'))
const exit = process.exit.bind(process)
let commands = 0

// Vite exits when a build has failed or a server has closed. The process ends only if something is left running.
process.exit = (code = process.exitCode) => {
  process.exitCode = code
  const timer = setTimeout(exit, 1000).unref()
  process.once('beforeExit', () => clearTimeout(timer))
}

function finishCommand(earlierListeners) {
  process.channel.ref()
  const code = process.exitCode ?? 0
  process.exitCode = undefined
  // Vite gives up its lock on the project in such a listener.
  for (const listener of process.listeners('exit').filter((found) => !earlierListeners.includes(found))) {
    process.off('exit', listener)
    listener(code)
  }
  // Pagefind's process works in this project's folder, and would crash in the next build if that is gone.
  void pagefind.close()
  process.chdir(tmpdir())
  for (const stream of [process.stdout, process.stderr]) stream.write('\0')
  process.send(code)
}

async function runCommand({ root, args, env }) {
  for (const name of Object.keys(process.env)) delete process.env[name]
  Object.assign(process.env, env)
  process.chdir(root)
  process.argv.splice(2, Infinity, ...args)
  const listeners = process.listeners('exit')
  // The command is over when Node would have exited, so a build that leaves work running still fails its test.
  process.channel.unref()
  process.once('beforeExit', () => finishCommand(listeners))
  await import(new URL(`dist/node/cli.js?${commands++}`, manifest))
}

process.on('message', (message) => {
  if (message !== 'stop') void runCommand(message)
  else if (!process.emit('SIGTERM', 'SIGTERM')) exit()
})
process.on('disconnect', () => exit())
