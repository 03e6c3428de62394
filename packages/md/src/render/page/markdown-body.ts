// Loads all that fills the holes of a compiled Markdown page: components, imported values and URLs.
import type { ComponentRef } from '../../islands/renderer.ts'
import { createDiagnostic, type Diagnostic } from '../../model/diagnostic.ts'
import { holesOf, printUrl } from '../../model/fragment.ts'
import { asText } from '../../model/frontmatter.ts'
import type { CompiledPage, Fragment, ImageSizeHole, UrlHole } from '../../model/page.ts'
import type { Props } from '../../model/props.ts'
import type { PageFile } from '../../routing/routes.ts'
import { importModule } from '../module-errors.ts'
import type { Exports } from '../modules.ts'
import { linkComponents } from '../roots/link-components.ts'
import type { BodySources } from '../roots/root-renderer.ts'
import type { RenderSources } from '../sources.ts'
import { requireExport, type PageComponents } from './components.ts'

/** A compiled page with everything that its holes need, except the loader's data. */
export interface MarkdownBody {
  body: Fragment
  sources: BodySources & Required<Pick<BodySources, 'fill'>>
  /** Each local URL that has been filled in, and what it became. */
  urls: Array<{ hole: UrlHole; url: string }>
  /** The browser modules that `<script type="module" src>` tags in the Markdown load. */
  modules: string[]
  notes: Diagnostic[]
}

export async function loadMarkdown(
  site: RenderSources,
  path: string,
  compiled: CompiledPage,
  components: PageComponents,
): Promise<MarkdownBody> {
  const { ids, host, links, routes } = site
  const notes: Diagnostic[] = []
  const refs: Record<string, ComponentRef> = {}
  const { body, needs } = await linkComponents(compiled.body, compiled.components, ids)
  for (const { name, imported, located, ssr } of needs) {
    refs[name] = await components.load(located, imported, ssr)
    const page = routes.byFile(located.module)
    if (page) notes.push(alsoAPage(page))
  }

  const values: Props = {}
  for (const imported of compiled.values) {
    const { name, source, exportName } = imported
    const namespace = (await importModule(host, await ids.value(imported), source, imported))
      .default as Exports
    values[name] = requireExport(namespace, exportName === '*' ? [] : [exportName], { id: source }, imported)
  }

  const modules: string[] = []
  const bundled = new Map<UrlHole, string>()
  for (const hole of holesOf(compiled.body)) {
    const file = hole.type === 'url' && links.bundledFile(hole)
    if (!file) continue
    const id = ids.importOnly(file)
    if (hole.role === 'module') modules.push(id)
    else await importModule(host, id, hole.url, hole)
    // An empty stylesheet has no file in the bundle, and so no URL.
    const url = hole.role === 'module' ? host.url(id) : asText(host.stylesheets([id], [])[0]?.href)
    if (url) bundled.set(hole, url)
  }

  await links.prepare(compiled.body)
  const urls: MarkdownBody['urls'] = []
  const fill = (hole: UrlHole | ImageSizeHole, inTree = false): string => {
    if (hole.type === 'size') return links.size(hole, inTree)
    const url = bundled.get(hole) ?? links.url(hole, path)
    urls.push({ hole, url })
    return printUrl(hole, url)
  }
  const sources = { components: refs, frontmatter: compiled.frontmatter, values, fill }
  return { body, sources, urls, modules, notes }
}

function alsoAPage({ file, pattern }: PageFile): Diagnostic {
  return createDiagnostic(
    'note',
    'component-is-page',
    `A page imports this component, which is itself published as the page ${pattern}.`,
    { file, line: 1 },
    'To stop that, move it out of the pages folder, or start its name or that of its folder with _.',
  )
}
