import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { clearCaches } from './builds.js'
import { freePort, HOST, startServer } from './process.js'

const EDITS = 5
const PAUSE_MS = 1000
const TIMEOUT_MS = 60_000

export async function withBrowser(use) {
  // Playwright may have been installed only just now.
  const { launchChromium } = await import('../scripts/chromium.js')
  const browser = await launchChromium()
  return use(browser).finally(() => browser.close())
}

/** `{ firstPageSeconds, editMilliseconds[] }` of one dev server, from a cold start to text on the screen. */
export async function devSession(site, { path, source }, browser) {
  const save = (version) =>
    writeFileSync(join(site.pagesDir, path), `${source}\n\nVersion ${version} of this page.\n`)
  const route = `/${path}`.replace(/(\/(index|README))?\.md$/, '') || '/'
  const port = await freePort()
  const tab = await browser.newPage()
  await tab.addInitScript(announceVersions)
  const shownAt = async (version) => {
    const predicate = (message) => message.text().startsWith(`shown ${version} `)
    const message = await tab.waitForEvent('console', { predicate, timeout: TIMEOUT_MS })
    return Number(message.text().split(' ')[2])
  }
  clearCaches(site)
  save(0)
  // A new window keeps Chromium busy for a moment, which is no part of the server's start.
  await sleep(2 * PAUSE_MS)

  const start = Date.now()
  // Vite opens the port once to try it, so only its own word says that it listens.
  const command = [...site.command.slice(0, -1), '--host', HOST, '--port', `${port}`, '--strictPort']
  const server = await startServer(command, { cwd: site.root })
  try {
    const [firstShown] = await Promise.all([
      shownAt(0),
      tab.goto(`http://${HOST}:${port}${encodeURI(route)}`),
    ])
    const editMilliseconds = []
    for (let version = 1; version <= EDITS; version++) {
      await sleep(PAUSE_MS)
      const shown = shownAt(version)
      const savedAt = Date.now()
      save(version)
      editMilliseconds.push((await shown) - savedAt)
    }
    return { firstPageSeconds: (firstShown - start) / 1000, editMilliseconds }
  } finally {
    await tab.close()
    await server.stop()
    writeFileSync(join(site.pagesDir, path), source)
  }
}

/** Runs in the page, so it sees a patch and a reload alike, and logs the time of the frame that shows each. */
function announceVersions() {
  let announced
  new MutationObserver(() => {
    const version = /Version (\d+) of this page/.exec(document.querySelector('main')?.textContent ?? '')?.[1]
    if (version === announced) return
    announced = version
    requestAnimationFrame(() => console.log(`shown ${version} ${Date.now()}`))
  }).observe(document, { childList: true, characterData: true, subtree: true })
}
