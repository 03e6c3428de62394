// Puts a page together from its content, layouts, head and resources, for dev, a build and the built server alike.
import { urlStyleOf } from '../../islands/route.ts'
import type { PageContext } from '../../islands/renderer.ts'
import { holesOf } from '../../model/fragment.ts'
import type { Target } from '../../routing/dynamic-routes.ts'
import { counterparts } from '../../routing/locales.ts'
import type { PageTranslation } from '../../routing/nav.ts'
import { readHeadTags } from '../head/hoist.ts'
import type { LoaderResult } from '../http/loader.ts'
import { RootRenderer } from '../roots/root-renderer.ts'
import { renderShell } from '../shell.ts'
import type { RenderSources } from '../sources.ts'
import { renderBody } from './body.ts'
import { PageComponents } from './components.ts'
import { frameStylesheets, loadFrame, type PageFrame } from './frame.ts'
import { loadLayouts, loadPage, type LoadedPage } from './load-page.ts'
import { loadMarkdown, type MarkdownBody } from './markdown-body.ts'
import { pageHead, sharingImage, type PageHead } from './page-head.ts'
import { withPictures } from './pictures.ts'
import { pageResources } from './resources.ts'

export interface ComposedPage extends PageHead {
  html: string
  /** The page's own HTML, without layouts. */
  content: string
  loaded: LoadedPage
  markdown: MarkdownBody | undefined
  frame: PageFrame | undefined
  renderer: RootRenderer
}

/**
 * Without `loaderResult` this is a dry run, which a build makes of each page that is rendered on demand. Its modules
 * are loaded and its URLs resolved, but its components and layouts do not run, since they would lack their data.
 */
export async function composePage(
  site: RenderSources,
  target: Target,
  loaderResult: LoaderResult | undefined,
): Promise<ComposedPage> {
  const { config, host, ids, links } = site
  const { page, path, params } = target
  const { file } = page
  const components = new PageComponents(host)
  const loaded = await loadPage(site, target, components)
  const { frontmatter, compiled } = loaded
  const data = loaderResult?.data
  const layouts = await loadLayouts(site, file, loaded, components)

  const context: PageContext = {
    route: { path, params, ...urlStyleOf(config) },
    frontmatter,
  }
  const renderer = new RootRenderer({
    context,
    namespace: 'i',
    entryUrl: (entry) => host.url(entry),
    rewrite: (html, at) => links.replaceFileUrls(html, at),
    locateError: (error) => host.locateError(error),
  })
  const markdown = compiled && (await loadMarkdown(site, path, compiled, components))
  const prose =
    markdown &&
    (loaderResult
      ? withPictures(await renderer.body(markdown.body, { ...markdown.sources, data }))
      : resolveUrlsOnly(markdown))
  const translations: PageTranslation[] = []
  for (const other of counterparts(path, config.locales))
    if (other.path === path || (await site.hasPage(other.path))) translations.push(other)
  const indexed: PageTranslation[] = []
  for (const other of translations)
    if (other.path === path || (await site.isIndexed(other.path))) indexed.push(other)
  const frameComponents = new PageComponents(host)
  const isOnDemand = !loaderResult || loaderResult.isOnDemand === true
  const frame = await loadFrame(
    site,
    { page, path, loaded, translations, isOnDemand, markdown: prose },
    frameComponents,
    renderer,
  )
  const { heads, ...rendered } = await renderBody(page, {
    loaded: loaderResult ? loaded : { ...loaded, component: undefined },
    layouts: loaderResult ? layouts : [],
    renderer,
    data,
    frame,
    markdown: frame?.markdown ?? prose,
  })
  const { content, body, collected } = await renderer.finish(rendered, { file, line: 1 })
  const fixedHead = [...renderer.fixedHead]
  const image = sharingImage(config, loaded)
  if (image) await links.prepare([image])
  const merged = pageHead(site, {
    path,
    page: { ...loaded, title: frame?.title ?? loaded.title },
    translations: indexed,
    components: heads,
    loaderHead: loaderResult?.head,
    fixed: fixedHead.flatMap(readHeadTags),
  })

  const themed = compiled && layouts.length === 0 && !frame
  const first = themed ? [config.frame?.module ?? ids.theme] : frameComponents.modules
  const last = themed || frame ? frameStylesheets(site, loaderResult && content) : []
  // The dev server knows a module's CSS only once it has loaded the module.
  if (!config.building) for (const id of [...(themed ? first : []), ...last]) await host.import(id)
  // Layouts come before components, so that the components' CSS wins in the cascade.
  const ssrModules = [...first, ...layouts.map((layout) => layout.file), ...components.modules, ...last]
  const resources = await pageResources(site, {
    file,
    compiled,
    content,
    context,
    renderer,
    ssrModules,
    modules: markdown?.modules ?? [],
    isFramed: frame !== undefined,
  })
  const shell = {
    page: { path, file },
    head: merged.head,
    // Styles that CSS-in-JS libraries collected come after the stylesheets, where the browser would insert them.
    moreTags: [...fixedHead, ...resources.head, ...collected],
    body: body + resources.body,
    content,
  }
  const html = await renderShell(shell, site)
  return { ...merged, html, content, loaded, markdown, frame, renderer }
}

/** For a dry run: resolves every URL, and returns only the HTML outside of components. */
function resolveUrlsOnly({ body, sources }: MarkdownBody): string {
  for (const hole of holesOf(body))
    if (hole.type !== 'component') for (const inTree of [false, true]) sources.fill(hole, inTree)
  return body.filter((part) => typeof part === 'string').join('')
}
