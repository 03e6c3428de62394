import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe']

/** The setting CHROMIUM_PATH, else a browser on PATH, else the one that Playwright has downloaded. */
export function findChromium() {
  const setting = process.env.CHROMIUM_PATH
  if (setting && !existsSync(setting)) throw new Error(`CHROMIUM_PATH is ${setting}, which does not exist.`)
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
  return setting || [...onPath, chromium.executablePath()].find((file) => existsSync(file))
}

export function launchChromium() {
  const executablePath = findChromium()
  if (!executablePath)
    throw new Error('Chromium was not found. Run `npm test`, which installs it, or set CHROMIUM_PATH.')
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
}
