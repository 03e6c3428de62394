import { Parser } from 'htmlparser2'
import { renderAttributes } from '../html/escape.ts'
import { walk } from '../util/graph.ts'
import { memoize } from '../util/memoize.ts'
import type { RenderConfig } from './config.ts'

const RUNS = /^(?:|module|importmap|speculationrules|(?:text|application)\/(?:java|ecma)script)$/i

const HAS_PARENT = /-(?:elem|attr)$/

/** Their URLs show which origins the site's assets are on. */
export const SAMPLE_ASSETS = ['assets/a.js', 'assets/a.css', 'assets/a.png']

async function hashSource(text: string): Promise<string> {
  // Browsers hash the text after they have normalised its line ends.
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text.replace(/\r\n?/g, '\n')))
  return `'sha256-${btoa(String.fromCharCode(...new Uint8Array(digest)))}'`
}

/** The sources that allow exactly the inline scripts and styles in `html`. */
async function inlineSources(html: string): Promise<{ scripts: string[]; styles: string[] }> {
  const scripts: Array<Promise<string>> = []
  const styles: Array<string | Promise<string>> = []
  const hashOf = memoize(hashSource)
  let inline: { sources: typeof styles; text: string } | undefined
  new Parser({
    onopentag(name, attributes) {
      if (attributes.style) styles.push("'unsafe-hashes'", hashOf(attributes.style))
      if (name === 'style') inline = { sources: styles, text: '' }
      if (name === 'script' && !attributes.src && RUNS.test(attributes.type ?? ''))
        inline = { sources: scripts, text: '' }
    },
    ontext(text) {
      if (inline) inline.text += text
    },
    onclosetag() {
      inline?.sources.push(hashOf(inline.text))
      inline = undefined
    },
  }).end(html)
  return { scripts: await Promise.all(scripts), styles: await Promise.all(styles) }
}

/** A policy that allows the site's own files, and exactly the inline scripts and styles in `html`. */
export async function contentSecurityPolicy(
  html: string,
  { options, assetUrl }: RenderConfig,
): Promise<string> {
  const assetOrigins = SAMPLE_ASSETS.flatMap(
    (name) => /^(?:https?:)?\/\/[^/]+/.exec(assetUrl(name))?.[0].replace(/^\/\//, '') ?? [],
  )
  const self = ["'self'", ...assetOrigins]
  const { scripts, styles } = await inlineSources(html)

  const policy: Record<string, string[]> = {
    'default-src': self,
    // Pagefind is WebAssembly.
    'script-src': [...self, ...(options.search ? ["'wasm-unsafe-eval'"] : []), ...scripts],
    'style-src': [...self, ...styles],
    'img-src': [...self, 'data:', 'https:'],
    'font-src': [...self, 'data:'],
    'object-src': [],
    'base-uri': ["'self'"],
  }
  // Parents first, since a directive that is new starts from the one that browsers would have used in its place.
  const additions = Object.entries(typeof options.csp === 'object' ? options.csp : {})
  for (const [directive, added] of additions.sort(
    ([a], [b]) => Number(HAS_PARENT.test(a)) - Number(HAS_PARENT.test(b)),
  )) {
    const parent = HAS_PARENT.test(directive) ? policy[directive.replace(HAS_PARENT, '')] : undefined
    let sources = [...(policy[directive] ?? parent ?? (directive.endsWith('-src') ? self : [])), ...added]
    // Browsers ignore 'unsafe-inline' next to a hash, and 'none' next to anything.
    if (added.includes("'unsafe-inline'"))
      sources = sources.filter((item) => !/^'(?:sha256-|unsafe-hashes)/.test(item))
    policy[directive] = added.includes("'none'") ? added : sources
  }
  return Object.entries(policy)
    .map(([directive, sources]) =>
      [
        directive,
        ...(sources.length === 0 && directive.endsWith('-src') ? ["'none'"] : new Set(sources)),
      ].join(' '),
    )
    .join('; ')
}

export async function policyTag(html: string, config: RenderConfig): Promise<string> {
  return `<meta${renderAttributes({ 'http-equiv': 'Content-Security-Policy', content: await contentSecurityPolicy(html, config) })}>`
}

/** Takes out the scripts that a component has copied from `data` without escaping, so that no hash allows them. */
export function withoutInjectedScripts(data: unknown, html: string): string {
  const values = walk([data], (value) => {
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return []
    return value instanceof Map || value instanceof Set ? value.values() : Object.values(value)
  })
  return values
    .filter((value): value is string => typeof value === 'string' && /<script/i.test(value))
    .sort((a, b) => b.length - a.length)
    .reduce((rest, markup) => rest.replaceAll(markup, ' '), html)
}
