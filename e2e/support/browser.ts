import { afterAll, afterEach, beforeAll, expect, vi } from 'vitest'
import { launchContexts } from './contexts.ts'

/**
 * Gives a test file `open(url)`. A test fails on any error, warning or failed request in its pages, unless it
 * takes them out of `page.problems`.
 */
export function useBrowser() {
  let contexts
  const opened = []
  beforeAll(async () => {
    contexts = await launchContexts()
  })
  afterAll(() => contexts?.close())
  afterEach(async () => {
    const problems = opened.flatMap(({ page }) => page.problems)
    await Promise.all(opened.splice(0).map(({ close }) => close()))
    expect(problems).toEqual([])
  })

  /** `before(page)` runs ahead of the first request. The other options are those of a browser context. */
  return async function open(url, { before = (_page) => {}, ...options } = {}) {
    const { page, close } = await contexts.newPage(options)
    opened.push({ page, close })
    page.setDefaultTimeout(30_000)
    Object.assign(page, { problems: [], requested: [], loads: 0, isConnected: false })
    page.on('console', (message) => {
      if (message.text() === '[vite] connected.') page.isConnected = true
      const isProblem =
        ['error', 'warning'].includes(message.type()) && !message.location().url.endsWith('/favicon.ico')
      if (isProblem) page.problems.push(`${message.text()} ${message.location().url}`)
    })
    page.on('pageerror', (error) => page.problems.push(error.message))
    page.on('request', (request) => {
      page.requested.push(request.url())
      if (request.isNavigationRequest() && request.frame() === page.mainFrame()) page.isConnected = false
    })
    page.on('load', () => page.loads++)
    await before(page)
    await page.goto(url)
    return page
  }
}

export function expectText(page, selector) {
  return expect.poll(() => page.locator(selector).first().textContent())
}

/** Waits until a page of the dev server would hear of an edit: its socket is open, and its scripts have run. */
export async function connected(page) {
  await vi.waitUntil(() => page.isConnected, { timeout: 30_000, interval: 10 })
  await page.waitForLoadState()
}

/** Waits until the island around `selector` is live. */
export function hydrated(page, selector) {
  return page.waitForFunction(
    (inner) => document.querySelector(inner)?.closest('[data-island]')?.dataset.hydrated,
    selector,
  )
}

/** Clicks a counter once it is live, and gives its text. */
export async function click(page, selector) {
  await hydrated(page, selector)
  const before = await page.textContent(selector)
  await page.click(selector)
  await expectText(page, selector).not.toBe(before)
  return page.textContent(selector)
}
