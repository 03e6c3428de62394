import { createElement, isValidElement, useContext, type ComponentType, type ReactNode } from 'react'
import { renderToString } from 'react-dom/server'
import { deferIsland, DEFERRED_TAG, PAGE_TAG, PART_TAG } from '../../islands/placeholders.ts'
import type { Renderer } from '../../islands/renderer.ts'
import { withProviders } from '../../islands/root-context.ts'
import type { Props } from '../../model/props.ts'
import { createTree, RootKey } from './context.ts'

const UNFINISHED_BOUNDARY = '<!--$!-->'
const HOISTED_TAG = /<(title|style|script)\b[^>]*>.*?<\/\1>|<(?:link|meta)\b[^>]*>/gs

/** Renders synchronously, several times as fast as a stream. Returns undefined if a component suspends or throws. */
function renderAtOnce(tree: ReactNode, identifierPrefix: string): string | undefined {
  try {
    const html = renderToString(tree, { identifierPrefix })
    return html.includes(UNFINISHED_BOUNDARY) ? undefined : html
  } catch {
    return undefined
  }
}

/** Renders through a stream, which waits for Suspense. */
async function renderWhenReady(tree: ReactNode, identifierPrefix: string): Promise<string> {
  const { prerender } = await import('react-dom/static')
  // Collect errors to throw them here. Under Suspense, React would only leave the browser to try again.
  const errors: unknown[] = []
  const { prelude } = await prerender(tree, {
    identifierPrefix,
    // Otherwise React moves large Suspense boundaries into scripts, even when they are complete.
    progressiveChunkSize: Infinity,
    onError: (error) => void errors.push(error),
  })
  if (errors.length > 0) throw errors[0]
  return new Response(prelude).text()
}

function isMarkup(value: unknown): boolean {
  return isValidElement(value) || (Array.isArray(value) && value.some(isMarkup))
}

const renderer: Renderer = {
  async render(root) {
    // React writes hoisted tags before everything else, so an element around the tree tells them apart.
    const tree = createElement('void-root', null, createTree(await withProviders(root)))
    const output = renderAtOnce(tree, root.idPrefix) ?? (await renderWhenReady(tree, root.idPrefix))
    const start = output.indexOf('<void-root>')
    return {
      html: output.slice(start + '<void-root>'.length, output.lastIndexOf('</void-root>')),
      head: output.slice(0, start).match(HOISTED_TAG) ?? [],
    }
  },

  pageWrapper: PAGE_TAG,

  island: (component, strategy) =>
    function Island(given: Props): ReactNode {
      const props: Props = {}
      const parts: ReactNode[] = []
      for (const [name, value] of Object.entries(given)) {
        const slot = name === 'children' ? 'default' : name
        const isSlot =
          name === 'children' ? value !== undefined && typeof value !== 'function' : isMarkup(value)
        if (isSlot) parts.push(createElement(PART_TAG, { key: slot, 'data-slot': slot }, value as ReactNode))
        else props[name] = value
      }
      const context = useContext(RootKey)
      const key = deferIsland({ context, framework: 'react' }, component, strategy, props)
      return key
        ? createElement(DEFERRED_TAG, { 'data-key': key }, parts)
        : createElement(component.component as ComponentType<Props>, given)
    },
}

export default renderer
