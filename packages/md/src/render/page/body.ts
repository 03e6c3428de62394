// Renders the page's component or Markdown inside its layouts and the frame.
import { splitPage } from '../../islands/placeholders.ts'
import type { ComponentRef, Layer } from '../../islands/renderer.ts'
import type { Props } from '../../model/props.ts'
import type { PageFile } from '../../routing/routes.ts'
import type { HeadLayer } from '../head/parse.ts'
import type { RootRenderer } from '../roots/root-renderer.ts'
import type { PageFrame } from './frame.ts'
import type { Layout, LoadedPage } from './load-page.ts'

interface BodyParts {
  loaded: LoadedPage
  layouts: Layout[]
  renderer: RootRenderer
  data: Props | undefined
  /** The rendered HTML of a Markdown page. */
  markdown: string | undefined
  frame: PageFrame | undefined
}

export interface PageBody {
  /** The page's own HTML, without layouts. */
  content: string
  /** `content` inside its layouts. */
  body: string
  /** What layouts and static components wrote for the head, the outermost first. */
  heads: HeadLayer[]
}

/** Neighbouring layouts of one framework, which are rendered together. */
type Tree = [ComponentRef, ...ComponentRef[]]

export async function renderBody(
  page: PageFile,
  { loaded: { component }, layouts, renderer, data = {}, markdown, frame }: BodyParts,
): Promise<PageBody> {
  const at = { file: page.file, line: 1 }
  const layer = (ref: ComponentRef): Layer => ({
    component: ref.component,
    props: ref.renderer.acceptedProps?.(ref.component, data) ?? data,
  })
  const renderTree = (refs: Tree, layers: Layer[], slots: Record<string, string> = {}): Promise<string> =>
    renderer.static(refs[0].renderer, layers, slots, refs.map(({ id }) => id).join(' > '), at)
  const trees = groupByFramework(layouts)
  const innermost = trees.at(-1)

  let content = markdown ?? ''
  let body: string | undefined
  if (!component) {
    if (!innermost && !frame) body = `<main class="void-md">${content}</main>`
  } else if (page.kind === 'hydrated') {
    content = await renderer.island(component, 'load', layer(component).props, {}, { ...at, inline: false })
  } else if (innermost?.[0].framework === component.framework) {
    // The page is rendered in one tree with its layouts, so that it can read the context that they provide.
    trees.pop()
    const wrapper = { component: component.renderer.pageWrapper, props: {} }
    const html = await renderTree(
      [...innermost, component],
      [...innermost.map(layer), wrapper, layer(component)],
    )
    ;({ content, body } = splitPage(html))
  } else {
    content = await renderTree([component], [layer(component)])
  }

  body ??= content
  const heads = renderer.staticHeads.splice(0)
  for (const tree of trees.toReversed()) {
    body = await renderTree(tree, tree.map(layer), { default: body })
    heads.unshift(...renderer.staticHeads.splice(0))
  }
  if (frame) body = await frame.wrap(body)
  return { content, body, heads: [...renderer.staticHeads.splice(0), ...heads] }
}

function groupByFramework(layouts: Layout[]): Tree[] {
  const trees: Tree[] = []
  for (const layout of layouts) {
    const last = trees.at(-1)
    if (last?.[0].framework === layout.framework) last.push(layout)
    else trees.push([layout])
  }
  return trees
}
