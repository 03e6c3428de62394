import { afterAll, afterEach, beforeAll, expect } from 'vitest'
import { launchChromium } from '../../scripts/chromium.js'

/**
 * Gives a test file `open(url)`. A test fails on any error, warning or failed request in its pages, unless it
 * takes them out of `page.problems`.
 */
export function useBrowser() {
  let browser
  const pages = []
  beforeAll(async () => {
    browser = await launchChromium()
  })
  afterAll(() => browser?.close())
  afterEach(async () => {
    const problems = pages.flatMap((page) => page.problems)
    await Promise.all(pages.splice(0).map((page) => page.context().close()))
    expect(problems).toEqual([])
  })

  /** `before(page)` runs ahead of the first request. The other options are those of a browser context. */
  return async function open(url, { before = (_page) => {}, ...options } = {}) {
    const page = await (await browser.newContext(options)).newPage()
    pages.push(page)
    page.setDefaultTimeout(30_000)
    Object.assign(page, { problems: [], requested: [], loads: 0 })
    page.on('console', (message) => {
      const isProblem =
        ['error', 'warning'].includes(message.type()) && !message.location().url.endsWith('/favicon.ico')
      if (isProblem) page.problems.push(`${message.text()} ${message.location().url}`)
    })
    page.on('pageerror', (error) => page.problems.push(error.message))
    page.on('request', (request) => page.requested.push(request.url()))
    page.on('load', () => page.loads++)
    await before(page)
    await page.goto(url)
    return page
  }
}

export function expectText(page, selector) {
  return expect.poll(() => page.locator(selector).first().textContent())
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
