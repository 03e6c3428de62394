/** The environment variables of the Node server. */
export interface ServerSettings {
  host: string
  port: number
  /** The origin that visitors see, which replaces that of every request. */
  origin: string | undefined
  /** How many proxies stand before the server. With none, the `X-Forwarded-` headers are ignored. */
  proxies: number
  keepAliveMs: number
  shutdownMs: number
}

export function readSettings(env: NodeJS.ProcessEnv): ServerSettings {
  const number = (name: string, fallback: number): number => {
    const value = env[name] || String(fallback)
    if (!/^\d+$/.test(value)) throw new Error(`${name} is "${value}", but must be a whole number.`)
    return Number(value)
  }
  const { ORIGIN } = env
  if (ORIGIN && !(/^https?:\/\//.test(ORIGIN) && URL.canParse(ORIGIN)))
    throw new Error(`ORIGIN is "${ORIGIN}", but must be a URL such as "https://example.org".`)
  return {
    host: env.HOST || '127.0.0.1',
    port: number('PORT', 3000),
    origin: ORIGIN ? new URL(ORIGIN).origin : undefined,
    proxies: number('TRUST_PROXY', 0),
    // Load balancers commonly keep a connection for 60 s, and answer 502 if the server closes it just as they use it.
    keepAliveMs: number('KEEP_ALIVE_TIMEOUT', 65) * 1000,
    // Docker kills a container 10 s after it has asked it to stop.
    shutdownMs: number('SHUTDOWN_TIMEOUT', 8) * 1000,
  }
}
