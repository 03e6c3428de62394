// node wrangler-bridge.js <wrangler> <socket>
// Runs Wrangler, and passes a Unix socket on to its port: a test cannot reach a port in another network namespace.
import { spawn } from 'node:child_process'
import { connect, createServer } from 'node:net'

const [bin, socketPath] = process.argv.slice(2)
const options = ['--local', '--ip', '127.0.0.1', '--port', '0', '--inspector-port', '0']
const wrangler = spawn(process.execPath, [bin, 'dev', ...options], { stdio: ['ignore', 'pipe', 'inherit'] })
wrangler.on('exit', () => process.exit())
process.stdin.resume().on('end', () => wrangler.kill())

wrangler.stdout.pipe(process.stdout)
wrangler.stdout.on('data', (data) => {
  const [, port] = /Ready on http:\/\/127\.0\.0\.1:(\d+)/.exec(data) ?? []
  if (!port) return
  createServer((outer) => {
    const inner = connect(Number(port), '127.0.0.1')
    for (const socket of [outer, inner]) socket.on('error', () => socket.destroy())
    outer.pipe(inner).pipe(outer)
  }).listen(socketPath, () => console.log('The socket is open.'))
})
