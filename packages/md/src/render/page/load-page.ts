import type { ComponentRef } from '../../islands/renderer.ts'
import { fail, type Location } from '../../model/diagnostic.ts'
import { asText, fieldOf, keyOf } from '../../model/frontmatter.ts'
import type { CompiledPage, Frontmatter } from '../../model/page.ts'
import type { Target } from '../../routing/dynamic-routes.ts'
import { layoutChain } from '../../routing/layouts.ts'
import type { RenderSources } from '../sources.ts'
import type { PageComponents } from './components.ts'

/** A page that is ready to render. A Markdown page has `compiled`, and any other has `component`. */
export interface LoadedPage {
  frontmatter: Frontmatter
  title: string
  layout: unknown
  /** Where a key of the frontmatter is set. */
  locate(key: string): Location
  compiled?: CompiledPage
  component?: ComponentRef
}

export async function loadPage(
  { content, ids, host, routes, config }: RenderSources,
  { page }: Target,
  components: PageComponents,
): Promise<LoadedPage> {
  const { file } = page
  /** `Layout` in another letter case may be the site's own key, so it counts only where it names a layout. */
  const chooseLayout = (frontmatter: Frontmatter): unknown => {
    const choice = fieldOf(frontmatter, 'layout')
    const isForFrame = config.frame?.layouts?.includes(String(choice))
    const isOurs = (keyOf(frontmatter, 'layout') === 'layout' && !isForFrame) || choice === false
    const ending = `/_layouts/${String(choice).replace(/^!/, '')}`
    return isOurs || [...routes.layouts.keys()].some((stem) => stem.endsWith(ending)) ? choice : undefined
  }
  if (page.kind === 'markdown') {
    const compiled = await content.compile(file)
    const { frontmatter, title } = compiled
    const locate = (key: string): Location => content.locate(file, keyOf(frontmatter, key))
    return { compiled, frontmatter, title, layout: chooseLayout(frontmatter), locate }
  }
  const component = await components.load(ids.file(file), { file, line: 1 })
  const frontmatter = (component.exports.frontmatter ?? {}) as Frontmatter
  return {
    component,
    frontmatter,
    title: asText(fieldOf(frontmatter, 'title')) ?? '',
    layout: component.exports.layout ?? chooseLayout(frontmatter),
    locate: (key) => host.locateExport(file, key, 'frontmatter'),
  }
}

export type Layout = ComponentRef & { file: string }

export async function loadLayouts(
  { routes, config, ids }: RenderSources,
  page: string,
  source: LoadedPage,
  components: PageComponents,
): Promise<Layout[]> {
  const layouts: Layout[] = []
  const files = layoutChain(routes, config.pagesDir, page, source.layout, () => source.locate('layout'))
  for (const file of files) {
    const layout = { ...(await components.load(ids.file(file), { file, line: 1 })), file }
    // A framework without a browser entry provides no context, so its layouts can be mixed with any framework's.
    const outermost = layouts.find(({ entry }) => entry)
    if (layout.entry && outermost && outermost.framework !== layout.framework) {
      fail(
        'mixed-layouts',
        `This ${layout.framework} layout is inside the ${outermost.framework} layout ${outermost.file}, but the layouts of one page must be of one framework.`,
        { file, line: 1 },
        "Move one of them into a (group) folder, or give the page a named layout with `layout: '!name'`.",
      )
    }
    layouts.push(layout)
  }
  return layouts
}
