import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

// The headless shell comes first: it opens a page with a third of the CPU time that the whole browser needs.
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
]

/** The setting CHROMIUM_PATH, else a browser on PATH, else the one that Playwright has downloaded. */
export function findChromium() {
  const setting = process.env.CHROMIUM_PATH
  if (setting && !existsSync(setting)) throw new Error(`CHROMIUM_PATH is ${setting}, which does not exist.`)
  const folders = (process.env.PATH ?? '').split(delimiter)
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)))
  return setting || [...onPath, chromium.executablePath()].find((file) => existsSync(file))
}

export function launchChromium(flags = []) {
  const executablePath = findChromium()
  if (!executablePath)
    throw new Error('Chromium was not found. Run `npm test`, which installs it, or set CHROMIUM_PATH.')
  // Given no path, Playwright takes the headless shell that it has downloaded beside the whole browser.
  const isDownloaded = executablePath === chromium.executablePath()
  return chromium.launch({
    executablePath: isDownloaded ? undefined : executablePath,
    args: ['--disable-gpu', '--disable-quic', ...flags],
  })
}
