// Makes the content security policy of the option `csp`.
import { Parser } from 'htmlparser2'
import { renderAttributes } from '../html/escape.ts'
import { walk } from '../util/graph.ts'
import { memoize } from '../util/memoize.ts'
import type { RenderConfig } from './config.ts'

const EXECUTED_SCRIPT_TYPE =
  /^(?:|module|importmap|speculationrules|(?:text|application)\/(?:java|ecma)script)$/i

/** Browsers fall back from a directive such as `script-src-elem` to its parent, `script-src`. */
const HAS_PARENT = /-(?:elem|attr)$/

/** Made-up asset names. Their URLs show which origins the site's assets are served from. */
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
  const hashOnce = memoize(hashSource)
  let inline: { sources: typeof styles; text: string } | undefined
  new Parser({
    onopentag(name, attributes) {
      if (attributes.style) styles.push("'unsafe-hashes'", hashOnce(attributes.style))
      if (name === 'style') inline = { sources: styles, text: '' }
      if (name === 'script' && !attributes.src && EXECUTED_SCRIPT_TYPE.test(attributes.type ?? ''))
        inline = { sources: scripts, text: '' }
    },
    ontext(text) {
      if (inline) inline.text += text
    },
    onclosetag() {
      inline?.sources.push(hashOnce(inline.text))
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
    // Search runs Pagefind's WebAssembly, which browsers block without 'wasm-unsafe-eval'.
    'script-src': [...self, ...(options.search ? ["'wasm-unsafe-eval'"] : []), ...scripts],
    'style-src': [...self, ...styles],
    'img-src': [...self, 'data:', 'https:'],
    'font-src': [...self, 'data:'],
    'object-src': [],
    'base-uri': ["'self'"],
  }
  // Parents are handled first, because a new directive starts with the sources of its parent.
  const additions = Object.entries(typeof options.csp === 'object' ? options.csp : {})
  additions.sort(([a], [b]) => Number(HAS_PARENT.test(a)) - Number(HAS_PARENT.test(b)))
  for (const [directive, added] of additions) {
    const parent = HAS_PARENT.test(directive) ? policy[directive.replace(HAS_PARENT, '')] : undefined
    let sources = [...(policy[directive] ?? parent ?? (directive.endsWith('-src') ? self : [])), ...added]
    // Browsers ignore 'unsafe-inline' next to a hash, and 'none' next to anything.
    if (added.includes("'unsafe-inline'"))
      sources = sources.filter((item) => !/^'(?:sha256-|unsafe-hashes)/.test(item))
    policy[directive] = added.includes("'none'") ? added : sources
  }
  return Object.entries(policy)
    .map(([directive, sources]) => {
      const allowed = sources.length === 0 && directive.endsWith('-src') ? ["'none'"] : new Set(sources)
      return [directive, ...allowed].join(' ')
    })
    .join('; ')
}

export async function policyTag(html: string, config: RenderConfig): Promise<string> {
  return `<meta${renderAttributes({ 'http-equiv': 'Content-Security-Policy', content: await contentSecurityPolicy(html, config) })}>`
}

/** Removes the scripts that a component copied unescaped from `data`, so that the policy has no hash for them. */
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
