import type { Props } from '../model/props.ts'
import type { ComponentRef, RootContext } from './renderer.ts'

// A framework renders these tags as placeholders: for an island, for its children, and around a component page.
// They are replaced before the page is written.
export const DEFERRED_TAG = 'void-deferred'
export const PART_TAG = 'void-part'
export const PAGE_TAG = 'void-page'

export type Template = Array<string | Deferred | SlotUse>

/** An island or an imported document in static HTML, with the children that its host rendered for it. */
export interface Deferred {
  type: 'deferred'
  key: string
  parts: Record<string, Template>
  inParagraph: boolean
}

/** Where a component rendered one of the slots that it was given. */
export interface SlotUse {
  type: 'slot'
  name: string
  openingTag: string
}

const SLOT_TOKEN = '<!--void-md-slot-->'
const TOKENS = new RegExp(
  `(<void-slot\\b[^>]*>)${SLOT_TOKEN}</void-slot>|<(/?)(${DEFERRED_TAG}|${PART_TAG}|p)(?=[\\s>])[^>]*>`,
  'g',
)

/** Frameworks get a token for each slot, so that prose never passes through them. */
export function slotTokens(slots: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.keys(slots).map((name) => [name, SLOT_TOKEN]))
}

/** Finds the placeholders in a framework's HTML, which closes every element that it opens. */
export function parseTemplate(html: string): Template {
  if (!html.includes('<void-')) return [html]
  const root: Template = []
  const templates = [root]
  const owners: Deferred[] = []
  let inParagraph = false
  let position = 0
  for (const match of html.matchAll(TOKENS)) {
    const [token, slotTag, closing, tag] = match
    if (tag === 'p') {
      inParagraph = !closing
      continue
    }
    const current = templates.at(-1) ?? root
    current.push(html.slice(position, match.index))
    position = match.index + token.length
    if (slotTag) {
      current.push({ type: 'slot', name: attribute(slotTag, 'data-slot'), openingTag: slotTag })
    } else if (closing) {
      templates.pop()
      if (tag === DEFERRED_TAG) inParagraph = owners.pop()?.inParagraph ?? false
    } else {
      // What stands between the parts is the framework's own comments, and is dropped.
      const inner: Template = []
      templates.push(inner)
      const owner = owners.at(-1)
      if (tag === DEFERRED_TAG) {
        const deferred: Deferred = {
          type: 'deferred',
          key: attribute(token, 'data-key'),
          parts: {},
          inParagraph,
        }
        current.push(deferred)
        owners.push(deferred)
      } else if (owner) {
        owner.parts[attribute(token, 'data-slot')] = inner
      }
    }
  }
  root.push(html.slice(position))
  return root
}

/** Cuts a component page's own HTML, `content`, out of the `body` in which it was rendered with its layouts. */
export function splitPage(html: string): { content: string; body: string } {
  const pieces = html.split(new RegExp(`</?${PAGE_TAG}\\b[^>]*>`))
  return { content: pieces[1] ?? '', body: pieces.join('') }
}

function attribute(tag: string, name: string): string {
  return new RegExp(` ${name}="([^"]*)"`).exec(tag)?.[1] ?? ''
}

/**
 * Hands an island to the page, and returns its placeholder's key. Inside a hydrated component there is no need
 * for an island, so it returns nothing and the component is rendered in place, as it will be in the browser.
 */
export function deferIsland(
  from: { context: RootContext | null | undefined; framework: string },
  component: ComponentRef,
  strategy: string,
  props: Props,
): string | undefined {
  if (from.context?.host) return from.context.host.island(component, strategy, props)
  if (component.framework === from.framework && strategy !== 'only') return undefined
  const reason = strategy === 'only' ? 'is imported as `only`' : `is a ${component.framework} component`
  throw new Error(
    `${component.id} ${reason}, so it cannot be part of a hydrated ${from.framework} component. ` +
      'Pass it as children, or use it from static HTML: Markdown, a layout or a page named name.island.*',
  )
}
