import { catchError, createComponent, type Component, type JSX } from 'solid-js'
import {
  escape,
  generateHydrationScript,
  NoHydration,
  renderToStringAsync,
  resolveSSRNode,
  ssr,
} from 'solid-js/web'
import { replaceTags } from '../../html/tag.ts'
import { slotElement } from '../../islands/marker.ts'
import { deferIsland, DEFERRED_TAG, PAGE_TAG, PART_TAG } from '../../islands/placeholders.ts'
import type { Renderer } from '../../islands/renderer.ts'
import { withProviders } from '../../islands/root-context.ts'
import type { Props } from '../../model/props.ts'
import { createTree, useRootContext } from './context.ts'

// Record no early events: Solid's replay of them stalls at an island that has not hydrated yet.
const BOOTSTRAP = (generateHydrationScript as (options: { eventNames: string[] }) => string)({
  eventNames: [],
})

function raw(html: string): JSX.Element {
  return ssr([html]) as unknown as JSX.Element
}

/** During SSR, Solid's JSX evaluates to `{ t: html }`. */
function isMarkup(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(isMarkup)
  const { t: html, ...rest } = (value ?? {}) as { t?: unknown }
  return typeof html === 'string' && html.startsWith('<') && Object.keys(rest).length === 0
}

/** Solid does not escape `<` in attributes, so a visitor's text could be taken for a placeholder or a head tag. */
function withEscapedAttributes(html: string): string {
  if (!/="[^"]*</.test(html)) return html
  return replaceTags(html, ({ start, end }) => `<${html.slice(start + 1, end).replaceAll('<', '&lt;')}`)
}

const renderer: Renderer = {
  async render(bare) {
    const root = await withProviders(bare)
    // Collect errors to throw them here. Under Suspense, Solid would leave them for the browser to throw.
    const errors: unknown[] = []
    const tree = (): JSX.Element =>
      catchError(
        () => createTree(root, (name, html) => raw(slotElement(name, html))),
        (error) => errors.push(error),
      )
    const isStatic = root.context.host !== undefined
    const staticTree = (): JSX.Element =>
      createComponent(NoHydration, {
        get children() {
          return tree()
        },
      })
    const options = { renderId: root.idPrefix, noScripts: isStatic }
    const html = await renderToStringAsync(isStatic ? staticTree : tree, options)
    if (errors.length > 0) throw errors[0]
    return { html: withEscapedAttributes(html), head: isStatic ? [] : [BOOTSTRAP] }
  },

  pageWrapper: (props: { children: JSX.Element }) => [
    raw(`<${PAGE_TAG}>`),
    props.children,
    raw(`</${PAGE_TAG}>`),
  ],

  island:
    (component, strategy): Component<Props> =>
    (given) => {
      const context = useRootContext()
      const props: Props = {}
      let parts = ''
      // Reading a prop renders its JSX. In a hydrated root, doing that twice would shift the hydration keys.
      for (const [name, value] of context?.host ? Object.entries(given) : []) {
        const isSlot = name === 'children' ? value !== undefined : isMarkup(value)
        const slot = name === 'children' ? 'default' : name
        if (isSlot)
          parts += `<${PART_TAG} data-slot="${slot}">${resolveSSRNode(escape(value as string))}</${PART_TAG}>`
        else props[name] = value
      }
      const key = deferIsland({ context, framework: 'solid' }, component, strategy, props)
      return key
        ? raw(`<${DEFERRED_TAG} data-key="${key}">${parts}</${DEFERRED_TAG}>`)
        : (component.component as Component<Props>)(given)
    },
}

export default renderer
