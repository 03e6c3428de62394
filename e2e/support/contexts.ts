// A new browser context costs a renderer process, which compiles every script again. So a context that a test has
// finished with is emptied and lent to the next. Pages that are open together never share one.
import { launchChromium } from '../../scripts/chromium.js'

/** With these flags, all pages of a context run in one process. */
const ONE_RENDERER = ['--renderer-process-limit=1', '--disable-site-isolation-trials', '--process-per-site']

/** `newPage(options)` takes the options of a context. It gives a page that has seen nothing, and how to `close` it. */
export async function launchContexts() {
  const browser = await launchChromium(ONE_RENDERER)
  const idle = []

  async function createReusable() {
    const context = await browser.newContext()
    // This page stays open, and keeps the renderer process alive.
    const blank = await context.newPage()
    return { context, blank, session: await context.newCDPSession(blank) }
  }

  async function empty({ context, blank, session }, origins) {
    await Promise.all(context.pages().map((page) => page !== blank && page.close()))
    await Promise.all([
      context.unrouteAll(),
      context.clearPermissions(),
      context.clearCookies(),
      session.send('Network.clearBrowserCache'),
      ...origins.map((origin) => session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' })),
    ])
  }

  async function newPage(options) {
    // Only these two options can be set for a single page.
    const { viewport, colorScheme, ...others } = options
    if (Object.keys(others).length > 0) {
      const context = await browser.newContext(options)
      return { page: await context.newPage(), close: () => context.close() }
    }

    const reusable = idle.pop() ?? (await createReusable())
    const page = await reusable.context.newPage()
    if (viewport) await page.setViewportSize(viewport)
    if (colorScheme) await page.emulateMedia({ colorScheme })
    const origins = new Set()
    page.on('framenavigated', (frame) => origins.add(new URL(frame.url()).origin))
    return {
      page,
      async close() {
        await empty(
          reusable,
          [...origins].filter((origin) => origin !== 'null'),
        )
        idle.push(reusable)
      },
    }
  }

  return { newPage, close: () => browser.close() }
}
