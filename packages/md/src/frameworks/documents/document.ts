import { watchIslands, type LoadIsland } from '../../client/islands/watch.ts'
import { escapeHtml } from '../../html/escape.ts'
import { islandMarker, MARKER_STYLE, slotTemplate } from '../../islands/marker.ts'
import { DEFERRED_TAG } from '../../islands/placeholders.ts'
import type { DocumentRef, RootContext, Unmount } from '../../islands/renderer.ts'
import { mapFragments } from '../../model/fragment.ts'
import type { Fragment, Frontmatter } from '../../model/page.ts'
import { resolveProps, type Props } from '../../model/props.ts'
import { serialize } from '../../model/serialize.ts'

/** An imported `.md` file, as `defineDocument` gets it. The framework shows `html`, and never looks inside it. */
export interface MarkdownDocument {
  html: string
  /** Only during SSR. With it, a site renders the document as part of a static page: see `deferDocument`. */
  ref?: DocumentRef
  /** Only in the browser. Starts the document's islands and scripts, and returns the function that stops them. */
  activate?(element: HTMLElement, context: RootContext | null | undefined): Unmount
}

export interface BrowserDocument {
  body: Fragment
  frontmatter: Frontmatter
  values: Props
  components: Record<string, { id: string; entry: string; load: LoadIsland }>
  scripts: Array<() => Promise<unknown>>
}

/**
 * Hands a document to the static page that is being rendered, and returns the `data-key` for its `DEFERRED_TAG`
 * placeholder. Anywhere else it returns undefined, and the component must show `document.html` itself.
 */
export function deferDocument(
  document: MarkdownDocument,
  context: RootContext | null | undefined,
): string | undefined {
  return document.ref && context?.host?.document(document.ref)
}

/** The element that shows a document, or its placeholder, for a framework that takes it as a string of HTML. */
export function documentHtml(document: MarkdownDocument, context: RootContext | undefined): string {
  const key = deferDocument(document, context)
  return key
    ? `<${DEFERRED_TAG} data-key="${key}"></${DEFERRED_TAG}>`
    : `<div class="void-md">${document.html}</div>`
}

/** Builds the document in the browser, with empty island markers. A hydrating app keeps its SSR HTML instead. */
export function browserDocument({
  body,
  frontmatter,
  values,
  components,
  scripts,
}: BrowserDocument): MarkdownDocument {
  const render = (fragment: Fragment): string =>
    fragment
      .map((part) => {
        if (typeof part === 'string') return part
        const component = part.type === 'component' && components[part.compound ?? part.name]
        if (!component) return ''
        const { id, entry } = component
        const props = serialize(resolveProps(part, { frontmatter, values }))
        const slots = Object.entries(part.slots).map(([name, slot]) => slotTemplate(name, render(slot)))
        return islandMarker(
          { id, entry, props, strategy: part.strategy ?? 'load', inline: part.inline },
          slots.join(''),
        )
      })
      .join('')
  const loaders = new Map(Object.values(components).map(({ entry, load }) => [entry, load]))

  return {
    html: render(body) + (loaders.size > 0 ? MARKER_STYLE : ''),
    activate(element, context) {
      for (const run of scripts) run().catch(console.error)
      return watchIslands(element, (entry) => loaders.get(entry), { route: context?.route, frontmatter })
    },
  }
}

/** The `data-entry` for an island in an imported document. The `#` tells a site's island loader to skip it. */
export function documentEntry(entry: string): string {
  return `#${entry.slice(entry.lastIndexOf('/') + 1)}`
}

/** Replaces each `\0<index>\0` in a document's HTML with the URL that the bundler gave to that asset. */
export function withAssets(fragment: Fragment, urls: string[]): Fragment {
  return fragment.map((part) => {
    if (typeof part === 'string')
      return part
        .split('\0')
        .map((piece, index) => (index % 2 ? escapeHtml(urls[Number(piece)] ?? '') : piece))
        .join('')
    return part.type === 'component' ? mapFragments(part, (inner) => withAssets(inner, urls)) : part
  })
}
