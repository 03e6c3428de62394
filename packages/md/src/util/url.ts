/** The parts of a URL that has no scheme or host. */
export interface LocalUrl {
  /** The path, percent-decoded. It is `''` for a link within the page. */
  path: string
  /** The query and fragment, exactly as written. */
  suffix: string
  /** The decoded fragment without `#` and without a text directive such as `:~:text=word`. */
  anchor: string
}

export const MARKDOWN_SUFFIXES = ['.md', '.mdx', '.markdown']
const MARKDOWN_SUFFIX = /\.(?:mdx?|markdown)$/i

/**
 * Whether a URL has neither a scheme nor a host: true for `/a` and `../a`, false for `https://…`, `//…` and `mailto:…`.
 */
export function isLocalUrl(url: string): boolean {
  return !/^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url)
}

export function isMarkdownPath(path: string): boolean {
  return MARKDOWN_SUFFIX.test(path)
}

export function isMdxPath(path: string): boolean {
  return /\.mdx$/i.test(path)
}

export function markdownStem(path: string): string {
  return path.replace(MARKDOWN_SUFFIX, '')
}

/** Decodes what is percent-encoded and keeps a `%` that is not, as in `100%.png`. */
export function decodeUrlPart(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run)
    } catch {
      return run
    }
  })
}

/** Percent-encodes a route or a file's path for use in a URL. Slashes stay, and `?` and `#` are encoded. */
export function encodePath(path: string): string {
  return encodeURI(path).replace(/[?#]/g, encodeURIComponent)
}

/** Splits a URL such as `/a%20b?x=1#top` into its path and what follows. A `%` that starts no escape stays as it is. */
export function parseLocalUrl(url: string): LocalUrl {
  const end = url.search(/[?#]|$/)
  const suffix = url.slice(end)
  const fragment = suffix.includes('#') ? suffix.slice(suffix.indexOf('#') + 1) : ''
  return {
    path: decodeUrlPart(url.slice(0, end)),
    suffix,
    anchor: decodeUrlPart(fragment.split(':~:', 1)[0] ?? ''),
  }
}

/** Rewrites `guide/index.md#a` to `guide/#a` by its spelling alone, for a page that is compiled outside of a site. */
export function withoutMarkdownSuffix(url: string): string {
  const { suffix } = parseLocalUrl(url)
  const path = url.slice(0, url.length - suffix.length)
  if (!isMarkdownPath(path)) return url
  return (markdownStem(path).replace(/(^|\/)index$/, '$1') || './') + suffix
}
