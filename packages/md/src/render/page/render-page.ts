import { routeUrl } from '../../islands/route.ts'
import type { Diagnostic, Location } from '../../model/diagnostic.ts'
import { fieldOf, flagOf } from '../../model/frontmatter.ts'
import type { Frontmatter } from '../../model/page.ts'
import type { Target } from '../../routing/dynamic-routes.ts'
import type { HeadLayer } from '../head/parse.ts'
import type { LoaderResult } from '../http/loader.ts'
import type { RenderSources } from '../sources.ts'
import { composePage } from './compose-page.ts'
import type { SearchEntry } from './frame.ts'
import type { MarkdownBody } from './markdown-body.ts'
import { otherLanguage, unreadKeys } from './move-checks.ts'
import { diagramsUnderPolicy, guessedOrigin, unreadDraft } from './page-checks.ts'

export interface RenderedPage {
  file: string
  /** The route, without base. */
  path: string
  /** With base, and without origin. */
  url: string
  title: string
  /** The page's own, and not one that the whole site has. */
  description: string | undefined
  head: HeadLayer
  lang: string
  frontmatter: Frontmatter
  /** Where a key of the frontmatter is set. */
  locate(key: string): Location
  /** The page's own HTML, without layouts. */
  content: string
  /** What its frame tells search. `false` leaves it out. */
  search?: SearchEntry | false
  html: string
  /** The ids in `html`, which links can point to. A dryRun cannot tell those of components. */
  anchors: string[] | undefined
  /** The local URLs in its Markdown, and what they became. */
  urls: MarkdownBody['urls']
  /** Warnings and notes. */
  warnings: Diagnostic[]
  /** The other files that its Markdown read. */
  dependencies: string[]
}

/** A page, with what the checks and the outputs need to know of it. Without `loaderResult` it is only rehearsed. */
export async function renderPage(
  site: RenderSources,
  target: Target,
  loaderResult: LoaderResult | undefined,
): Promise<RenderedPage> {
  const { config } = site
  const { page, path } = target
  const { file } = page
  const { html, content, head, description, diagnostics, loaded, markdown, frame, renderer } =
    await composePage(site, target, loaderResult)
  const { frontmatter, compiled } = loaded
  const warnings = [
    compiled?.diagnostics,
    markdown?.notes,
    loaderResult?.warnings,
    renderer.warnings,
    diagnostics,
  ].flatMap((found) => found ?? [])
  if (fieldOf(frontmatter, 'draft') !== undefined && flagOf(frontmatter, 'draft') === undefined)
    warnings.push(unreadDraft(loaded))
  const lang = String(head.htmlAttrs?.lang ?? '')
  warnings.push(...unreadKeys(config, target, loaded), ...otherLanguage(content, lang, file))
  if (compiled?.firstDiagram) warnings.push(...diagramsUnderPolicy(config, compiled.firstDiagram))
  if (loaderResult?.readsUrl && page.loaderFile)
    warnings.push(...guessedOrigin(site, page.loaderFile, [JSON.stringify(head), ...renderer.componentHtml]))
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
  return Array.from(html.matchAll(/\sid="([^"]*)"/g), (match) => match[1] ?? '')
}
