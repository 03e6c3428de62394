import { existsSync } from 'node:fs'
import { installAndBuild, pnpm, run } from './workspace.js'

installAndBuild()

// Imported late, since it needs the packages that were just installed.
const { findChromium } = await import('./chromium.js')
if (!findChromium()) {
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    run('apt-get update && apt-get install --yes chromium')
  } else {
    pnpm('exec playwright-core install chromium')
  }
}

pnpm('run lint')
pnpm('exec oxfmt --check')
pnpm('run typecheck')
pnpm('run docs')
pnpm('exec vitest run')
