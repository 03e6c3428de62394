// Writes the HTML document around a page's body.
import { escapeHtml, renderAttributes } from '../html/escape.ts'
import type { RenderConfig } from './config.ts'
import type { HeadLayer } from './head/parse.ts'
import { printHead } from './head/print.ts'
import type { RenderSources } from './sources.ts'

const CHARSET = '<meta charset="utf-8">\n'
/** Stands for the page's content while plugins edit the HTML. A minifier would drop a comment, so it is an element. */
export const CONTENT_MARK = '<void-content></void-content>'

/** Matches `<head>` and its charset tag. New tags go after the match, since the charset must come first. */
export const HEAD_START = /<head\b[^>]*>\s*(?:<meta charset[^>]*>\n?)?/i

interface ShellParts {
  page: { path: string; file: string }
  head: HeadLayer
  /** Finished tags for the end of the head: those of islands, then stylesheets and scripts. */
  moreTags: string[]
  body: string
  /** The part of `body` that is not from layouts. */
  content: string
}

/** The whole HTML of a page, without its content security policy. */
export async function renderShell(
  { page, head, moreTags, body, content }: ShellParts,
  { config, host }: RenderSources,
): Promise<string> {
  const tags = [...printHead(head, config.base), ...moreTags].join('\n')
  const shell = (inside: string): string =>
    `<!doctype html>\n<html${renderAttributes(head.htmlAttrs ?? {})}>\n<head>\n${CHARSET}${tags}\n</head>\n` +
    `<body${renderAttributes(head.bodyAttrs ?? {})}>${inside}</body>\n</html>\n`

  if (!host.transformShell) return shell(body)
  // Plugins replace words such as %MODE% wherever they find them, so they never see prose.
  const pieces = content ? body.split(content) : [body]
  const edited = (await host.transformShell(shell(pieces.join(CONTENT_MARK)), page)).split(CONTENT_MARK)
  if (edited.length < pieces.length)
    throw new Error(
      `A plugin's transformIndexHtml removed ${CONTENT_MARK}, which stands for the page's content.`,
    )
  return edited.join(content)
}

/** Adds the content security policy as a `<meta>` tag, since a prerendered page cannot set headers. */
export async function withPolicyTag(html: string, config: RenderConfig): Promise<string> {
  // The dev server injects styles and scripts of its own, which no policy of hashes can foresee.
  if (!config.options.csp || !config.building) return html
  const policy = await (await import('./csp.ts')).policyTag(html, config)
  // The tag goes first in the head, because browsers apply a policy only to what follows it.
  return html.replace(HEAD_START, (start) => `${start}${policy}\n`)
}

/** A minimal document, for error pages and redirect pages. `body` and `head` are HTML. */
export function plainShell(title: string, body: string, head = ''): string {
  return `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>${escapeHtml(title)}</title>${head}</head><body>${body}</body></html>`
}
