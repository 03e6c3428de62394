// In dev, updates the open page when its files change. This runs before any other module, so that it can copy the page
// as the dev server sent it.
import { CONTEXT_ID } from '../../islands/root-context.ts'
import { writtenIn } from '../../model/demo-id.ts'
import { updateContext, watchContextReads } from './context-reads.ts'
import { linkNodes, patch, separateIdPrefixes, staticHtml } from './patch.ts'
import { CATCH_UP_EVENT, ERROR_ID, UPDATE_EVENT, type RecentChange } from './protocol.ts'

const OVERLAY = 'vite-error-overlay'
// The copy lives in a document without a window, where images do not load and custom elements do not run.
let served = document.implementation.createHTMLDocument().importNode(document.documentElement, true)
linkNodes(served, document.documentElement)
let latestRequest = 0
let hasError = false

/** Shows Vite's overlay if the page holds an error, and returns whether it does. */
function showError(page: ParentNode): boolean {
  const json = page.querySelector(`#${ERROR_ID}`)?.textContent
  const Overlay = customElements.get(OVERLAY)
  // Vite's own overlay may show the same error, and Vite clears that only if the mended file is browser code.
  if (hasError) for (const overlay of document.querySelectorAll(OVERLAY)) overlay.remove()
  hasError = Boolean(json)
  if (!json || !Overlay) return false
  if (!document.querySelector(OVERLAY)) document.body.append(new Overlay(JSON.parse(json)))
  return true
}

function listTags(page: Element, selector: string): string[] {
  return Array.from(page.querySelectorAll(selector), (tag) => tag.outerHTML)
}

/**
 * Whether a script has changed, or a stylesheet has gone or moved. Scripts inside an island are left to its framework.
 */
function changesResources(before: Element, after: Element): boolean {
  const scripts = `script:not([data-entry] *,#${CONTEXT_ID})`
  const sheets = listTags(before, 'link[rel=stylesheet]')
  const keptSheets = listTags(after, 'link[rel=stylesheet]').filter((tag) => sheets.includes(tag))
  return (
    listTags(before, scripts).join() !== listTags(after, scripts).join() ||
    sheets.join() !== keptSheets.join()
  )
}

/** Whether the page has a script, diagrams or portals. They ran once on the old content, and would miss a patch. */
function hasOneTimeScripts(page: Element): boolean {
  return (
    page.querySelector(
      'script[src*="void-md-script"],script[src*="void-md/diagrams"],template[data-portal]',
    ) !== null
  )
}

async function update(files: string[]): Promise<void> {
  const request = ++latestRequest
  const response = await fetch(location.href, { headers: { accept: 'text/html' } })
  const next = new DOMParser().parseFromString(await response.text(), 'text/html').documentElement
  if (request !== latestRequest || showError(next)) return
  const wasError = served.querySelector(`#${ERROR_ID}`)
  const contentChanged = (): boolean =>
    staticHtml(served.lastElementChild as Element) !== staticHtml(next.lastElementChild as Element)
  if (
    wasError ||
    changesResources(served, next) ||
    (hasOneTimeScripts(next) && contentChanged()) ||
    !updateContext(served, next)
  )
    return location.reload()

  // Keep the `data-` attributes, such as the colour scheme, that a script set on `<html>` before the page was copied.
  for (const [name, value] of Object.entries(served.dataset))
    if (name === 'theme' || !(name in next.dataset)) next.dataset[name] = value
  patch(served, next)
  separateIdPrefixes()
  served = next
  files.forEach(refreshStyles)
}

/** Reloads the links to a changed CSS module or component style. Vite does so only for plain stylesheets. */
function refreshStyles(file: string): void {
  for (const link of document.querySelectorAll<HTMLLinkElement>('link[data-vite-dev-id]')) {
    const id = link.dataset.viteDevId ?? ''
    if (!writtenIn(id).startsWith(`${file}?`) && !(id === file && file.includes('.module.'))) continue
    link.href = link.href.replace(/\?(?:t=\d+&?)?|$/, `?t=${Date.now()}&`).replace(/&$/, '')
  }
}

showError(document)
watchContextReads()
import.meta.hot?.on(UPDATE_EVENT, ({ file }: { file: string }) => update([file]))
import.meta.hot?.on(CATCH_UP_EVENT, (changes: RecentChange[]) => {
  // `performance.now()` is the time since the browser asked for this page.
  const missed = changes.filter(({ age }) => age < performance.now())
  if (missed.length > 0) void update(missed.map(({ file }) => file))
})
import.meta.hot?.send(CATCH_UP_EVENT)
