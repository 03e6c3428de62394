import { unescapeHtml } from '../../html/escape.ts'
import { routeUrl } from '../../islands/route.ts'
import type { Diagnostic } from '../../model/diagnostic.ts'
import type { Target } from '../../routing/dynamic-routes.ts'
import type { LoaderResult } from '../http/loader.ts'
import type { RenderSources } from '../sources.ts'
import { composePage, type ComposedPage } from './compose-page.ts'
import type { SearchEntry } from './frame.ts'
import type { LoadedPage } from './load-page.ts'
import type { MarkdownBody } from './markdown-body.ts'
import { checkLanguage, checkUrlKeys } from './migration-checks.ts'
import { checkDiagramPolicy, checkOrigin, checkVisibilityKeys } from './page-checks.ts'

export interface RenderedPage
  extends
    Pick<ComposedPage, 'html' | 'content' | 'head' | 'description' | 'visibility'>,
    Pick<LoadedPage, 'frontmatter' | 'locate'> {
  file: string
  /** The route, without base. */
  path: string
  /** The page's URL, with the base and without an origin. */
  url: string
  title: string
  lang: string
  /** What the frame adds to the page's entry in the search index. `false` leaves the page out of the index. */
  search?: SearchEntry | false
  /** The ids in `html`, which links can point to. Undefined after a dry run of a page that may have more of them. */
  anchors: string[] | undefined
  /** The local URLs in its Markdown, and what they became. */
  urls: MarkdownBody['urls']
  /** Warnings and notes. */
  warnings: Diagnostic[]
  /** The other files that its Markdown read. */
  dependencies: string[]
}

/** Composes a page, checks it, and gathers what the outputs need. Without `loaderResult` this is a dry run. */
export async function renderPage(
  site: RenderSources,
  target: Target,
  loaderResult: LoaderResult | undefined,
): Promise<RenderedPage> {
  const { config } = site
  const { page, path } = target
  const { file } = page
  const composed = await composePage(site, target, loaderResult)
  const { html, content, head, description, loaded, markdown, frame, renderer } = composed
  const { frontmatter, compiled } = loaded
  const lang = String(head.htmlAttrs?.lang ?? '')
  const warnings = [
    compiled?.diagnostics,
    markdown?.notes,
    loaderResult?.warnings,
    renderer.warnings,
    composed.diagnostics,
    checkVisibilityKeys(loaded),
    checkUrlKeys(config, target, loaded),
    checkLanguage(content, lang, file),
    checkDiagramPolicy(config, loaded),
    loaderResult?.readsUrl && checkOrigin(site, target, composed),
  ].flatMap((found) => found || [])
  return {
    file,
    path,
    url: routeUrl(path, config),
    title: head.title ?? '',
    description,
    head,
    lang,
    frontmatter,
    locate: loaded.locate,
    content,
    visibility: composed.visibility,
    search: frame?.search,
    html,
    anchors:
      loaderResult || compiled?.components.length === 0
        ? [...(compiled?.ids ?? []), ...renderer.componentHtml.flatMap(idsIn)]
        : undefined,
    urls: markdown?.urls ?? [],
    warnings,
    dependencies: compiled?.dependencies ?? [],
  }
}

function idsIn(html: string): string[] {
  return Array.from(
    html.matchAll(/\sid\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'<>]+))/gi),
    ([, double, single, bare]) => unescapeHtml(double ?? single ?? bare ?? ''),
  )
}
