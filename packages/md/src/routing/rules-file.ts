// Reads a `_redirects` file as Cloudflare does: https://developers.cloudflare.com/workers/static-assets/redirects/
import { escapeRegExp } from '../util/text.ts'

/** The file that Cloudflare, Netlify and GitLab Pages read. */
export const RULES_FILE = '_redirects'

/** Whether this path in the output folder is a file of settings for a host, which the host does not serve. */
export function isHostSettings(name: string): boolean {
  return name === RULES_FILE || name === '_headers'
}

export const CLOUDFLARE_LIMITS = { plainLines: 2000, patternLines: 100, lineLength: 1000 }

const STATUSES = [200, 301, 302, 303, 307, 308]
const PLACEHOLDER = /:([a-z]\w*)|\*/gi

export interface RuleLine {
  /** The line as it stands in the file. */
  text: string
  source: string
  destination: string
  status: number
  isPattern: boolean
}

/** The valid lines of the file. Of those with the same source, only the first counts. */
export function parseRulesFile(text: string): RuleLine[] {
  const bySource = new Map<string, RuleLine>()
  for (const line of text.split('\n').map((written) => written.trim())) {
    const [path = '', to, code = '302', more] = line.replace(/(?:^|\s)#.*/, '').split(/\s+/)
    const status = Number(code)
    if (!to || more || !STATUSES.includes(status) || path.includes('://')) continue
    const isLocal = !/^[a-z]+:/i.test(to)
    const source = new URL(`http://host${withLeadingSlash(path)}`).pathname
    // Cloudflare redirects `/index.html` to `/`, and so refuses a rule that would lead back.
    const loops = isLocal && /\/\*?$/.test(source) && /\/index(?:\.html)?$/.test(to)
    if (loops || (status === 200 && !isLocal) || bySource.has(source)) continue
    const destination = isLocal ? withLeadingSlash(to) : to
    bySource.set(source, {
      text: line,
      source,
      destination,
      status,
      isPattern: source.search(PLACEHOLDER) >= 0,
    })
  }
  return [...bySource.values()]
}

function withLeadingSlash(path: string): string {
  return path.replace(/^\/?/, '/')
}

/** The lines that Cloudflare keeps. From the first pattern on, every line counts against the limit for patterns. */
export function withinCloudflareLimits(lines: RuleLine[]): RuleLine[] {
  const { plainLines, patternLines, lineLength } = CLOUDFLARE_LIMITS
  const short = lines.filter(({ text }) => text.length <= lineLength)
  const firstPattern = short.findIndex(({ isPattern }) => isPattern)
  const plain = firstPattern < 0 ? short : short.slice(0, firstPattern)
  return [...plain.slice(0, plainLines), ...short.slice(plain.length, plain.length + patternLines)]
}

/** The first line that matches an encoded path, with the path's values filled into its destination. */
export function matchRuleLines(lines: RuleLine[], pathname: string): RuleLine | undefined {
  for (const line of lines) {
    if (!line.isPattern && line.source === pathname) return line
    const values = line.isPattern && matchSource(line.source, pathname)
    if (!values) continue
    let { destination } = line
    for (const [name, value] of values) destination = destination.replaceAll(`:${name}`, () => value)
    // A value that starts with a slash must not turn a path into the URL of another host.
    return { ...line, destination: destination.replace(/^\/+/, '/') }
  }
  return undefined
}

function matchSource(source: string, pathname: string): Array<[name: string, value: string]> | undefined {
  const names = Array.from(source.matchAll(PLACEHOLDER), ([, name = 'splat']) => name)
  const pieces = source.split('*').map((piece) => escapeRegExp(piece).replace(PLACEHOLDER, '([^/]+)'))
  const found = new RegExp(`^${pieces.join('(.*)')}$`).exec(pathname)
  return found ? names.map((name, index) => [name, found[index + 1] ?? '']) : undefined
}
