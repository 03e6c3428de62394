// Puts what components have teleported into the elements that they named.
import { renderAttributes } from '../../html/escape.ts'
import { parseElements, type ParsedElement } from '../../html/html-tree.ts'
import type { Portal } from '../../islands/renderer.ts'
import { createDiagnostic, type Diagnostic, type Location } from '../../model/diagnostic.ts'

export interface PagePortal extends Portal {
  /** The id prefix of the island that rendered the portal. Absent for a static component. */
  root?: string
  at: Location
}

const SIMPLE_SELECTOR = /^([a-z][\w-]*)?(?:#([\w-]+)|\.([\w-]+))?$/i

/** An island's portal starts with a `<template>` marker, by which the island finds it in the browser. */
function print({ root, html }: PagePortal): string {
  return root === undefined
    ? html
    : `<template${renderAttributes({ 'data-portal': root })}></template>${html}`
}

function matches({ tag, attributes }: ParsedElement, selector: string): boolean {
  const [all, name = tag, id = attributes.id, className] = SIMPLE_SELECTOR.exec(selector) ?? []
  return (
    Boolean(all) &&
    name === tag &&
    id === attributes.id &&
    (!className || (attributes.class ?? '').split(/\s+/).includes(className))
  )
}

/** Finds the first match, and whether it is inside an island, where added HTML would break hydration. */
function find(
  parent: ParsedElement,
  selector: string,
  inIsland = false,
): { element: ParsedElement; inIsland: boolean } | undefined {
  for (const element of parent.children) {
    if (element.tag === 'template') continue
    const isOwned = 'data-island' in element.attributes || (inIsland && element.tag !== 'void-slot')
    const found = matches(element, selector)
      ? { element, inIsland: isOwned }
      : find(element, selector, isOwned)
    if (found) return found
  }
  return undefined
}

/** Returns the page with the portals in it. `content` is the part of `body` that is not from layouts. */
export function placePortals(
  page: { body: string; content: string },
  portals: PagePortal[],
): typeof page & { warnings: Diagnostic[] } {
  let { body, content } = page
  const warnings: Diagnostic[] = []
  for (const portal of portals) {
    const { target, root, at } = portal
    const found = find(parseElements(body), target)
    if (found && !found.inIsland) {
      const end = found.element.contentEnd
      const start = body.indexOf(content)
      body = body.slice(0, end) + print(portal) + body.slice(end)
      if (start >= 0 && end > start && end < start + content.length)
        content = body.slice(start, start + content.length + print(portal).length)
    } else if (target === 'body') body += print(portal)
    // Libraries create a missing target such as `#modals` in the browser, and use the existing one if there is one.
    else if (!found && /^#[\w-]+$/.test(target)) body += `<div id="${target.slice(1)}">${print(portal)}</div>`
    // Only static HTML needs a fallback. An island renders its portal in the browser instead.
    else if (root === undefined) {
      body += print(portal)
      const message = `What is teleported to "${target}" is put at the end of the body, since no such element was found.`
      const hint = 'Name an element outside all islands, by its id, class or tag.'
      warnings.push(createDiagnostic('warning', 'portal-target', message, at, hint))
    }
  }
  return { body, content, warnings }
}
