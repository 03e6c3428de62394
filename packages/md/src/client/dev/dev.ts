// In dev, updates the open page when its files change. This runs before any other module, so that it can copy the page
// as the dev server sent it.
import { writtenIn } from '../../model/demo-id.ts'
import { linkNodes, patch, staticHtml } from './patch.ts'
import { ERROR_ID, UPDATE_EVENT } from './protocol.ts'

const OVERLAY = 'vite-error-overlay'
// The copy lives in a document without a window, where images do not load and custom elements do not run.
let served = document.implementation.createHTMLDocument().importNode(document.documentElement, true)
linkNodes(served, document.documentElement)
let latestRequest = 0

/** Shows Vite's overlay if the page holds an error, and returns whether it does. */
function showError(page: ParentNode): boolean {
  const json = page.querySelector(`#${ERROR_ID}`)?.textContent
  const Overlay = customElements.get(OVERLAY)
  for (const overlay of document.querySelectorAll(`${OVERLAY}[data-void-md]`)) overlay.remove()
  if (!json || !Overlay) return false
  if (!document.querySelector(OVERLAY))
    document.body.appendChild(new Overlay(JSON.parse(json))).dataset.voidMd = ''
  return true
}

/** The tags whose change needs a reload. Scripts inside an island are left to its framework. */
function scriptsAndStyles(page: Element): string {
  return [...page.querySelectorAll('script:not([data-entry] *),link[rel=stylesheet]')]
    .map((tag) => tag.outerHTML)
    .join()
}

/** Whether the page has a script, diagrams or portals. They ran once on the old content, and would miss a patch. */
function hasOneTimeScripts(page: Element): boolean {
  return (
    page.querySelector(
      'script[src*="void-md-script"],script[src*="void-md/diagrams"],template[data-portal]',
    ) !== null
  )
}

async function update({ file }: { file: string }): Promise<void> {
  const request = ++latestRequest
  const response = await fetch(location.href, { headers: { accept: 'text/html' } })
  const next = new DOMParser().parseFromString(await response.text(), 'text/html').documentElement
  if (request !== latestRequest || showError(next)) return
  const wasError = served.querySelector(`#${ERROR_ID}`)
  const contentChanged = (): boolean =>
    staticHtml(served.lastElementChild as Element) !== staticHtml(next.lastElementChild as Element)
  if (
    wasError ||
    scriptsAndStyles(served) !== scriptsAndStyles(next) ||
    (hasOneTimeScripts(next) && contentChanged())
  )
    return location.reload()

  // Keep the `data-` attributes, such as the colour scheme, that a script set on `<html>` before the page was copied.
  for (const [name, value] of Object.entries(served.dataset))
    if (name === 'theme' || !(name in next.dataset)) next.dataset[name] = value
  patch(served, next)
  served = next
  refreshStyles(file)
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
import.meta.hot?.on(UPDATE_EVENT, update)
