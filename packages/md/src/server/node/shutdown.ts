import type { RequestListener, Server, ServerResponse } from 'node:http'
import { Server as NetServer, type Socket } from 'node:net'
import { setTimeout as delay } from 'node:timers/promises'

/** How long no client may have connected before the port is closed, and how long that is waited for at most. */
const QUIET_MS = 50
const LONGEST_QUIET_WAIT_MS = 1000
/** How long an idle connection stays open once the server stops, since a request may be on its way. */
const IDLE_MS = 500

/** Hands a server's requests to a listener, and stops the server without resetting a connection. */
export class GracefulServer {
  readonly #server: Server
  readonly #responses = new Set<ServerResponse>()
  /** The open connections, each with the time of its last activity. */
  readonly #sockets = new Map<Socket, number>()
  #lastConnection = 0
  #portClosed: Promise<void> | undefined

  constructor(server: Server, listener: RequestListener) {
    this.#server = server
    server.on('connection', (socket) => {
      this.#lastConnection = performance.now()
      this.#sockets.set(socket, this.#lastConnection)
      socket.on('close', () => this.#sockets.delete(socket))
    })
    server.on('request', (request, response) => {
      const { socket } = request
      this.#responses.add(response)
      response.on('close', () => {
        this.#responses.delete(response)
        if (this.#sockets.has(socket)) this.#sockets.set(socket, performance.now())
      })
      if (!this.#portClosed) return listener(request, response)
      // The answer waits until the port is closed. Its client would connect again at once, and closing the port while
      // clients connect resets their connections.
      response.setHeader('Connection', 'close')
      void this.#portClosed.then(() => listener(request, response))
    })
  }

  /** Resolves once every connection has ended. */
  async stop(): Promise<void> {
    const stopped = performance.now()
    for (const response of this.#responses)
      if (!response.headersSent) response.setHeader('Connection', 'close')
    await (this.#portClosed ??= this.#closePort())
    while (this.#sockets.size > 0) {
      const busy = new Set(Array.from(this.#responses, ({ req }) => req.socket))
      for (const [socket, active] of this.#sockets)
        if (!busy.has(socket) && performance.now() - Math.max(active, stopped) > IDLE_MS) socket.destroySoon()
      await delay(QUIET_MS)
    }
  }

  /** Answers the requests that still wait with 503, and returns how many responses were open. */
  giveUp(): number {
    for (const response of this.#responses) if (!response.headersSent) response.writeHead(503).end()
    return this.#responses.size
  }

  /** Closing a port resets the connections that wait to be accepted, so it is closed at a moment when none does. */
  async #closePort(): Promise<void> {
    const latest = performance.now() + LONGEST_QUIET_WAIT_MS
    let seen: number
    do {
      seen = this.#lastConnection
      await delay(QUIET_MS)
    } while (this.#lastConnection !== seen && performance.now() < latest)
    // The HTTP server's own `close` would also destroy the idle connections, on which a request may be arriving.
    NetServer.prototype.close.call(this.#server)
  }
}
