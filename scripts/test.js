// node scripts/test.js [unit | release | all] [arguments for Vitest]
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { install, installAndBuild, pnpm, run } from './workspace.js'

const PROJECTS = {
  unit: ['unit'],
  default: ['unit', 'e2e'],
  release: ['release'],
  all: ['unit', 'e2e', 'release'],
}

const args = process.argv.slice(2)
const tier = Object.hasOwn(PROJECTS, args[0]) ? args.shift() : 'default'

async function installChromium() {
  // Imported late, since it needs the packages that were just installed.
  const { findChromium } = await import('./chromium.js')
  if (process.env.CHROMIUM_PATH || findChromium()?.endsWith('headless-shell')) return
  // A failure is no error here, since Ubuntu lacks the package and any other Chromium will do.
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version'))
    spawnSync('apt-get update && apt-get install --yes chromium-headless-shell', {
      shell: true,
      stdio: 'inherit',
    })
  if (!findChromium()) pnpm('exec playwright-core install chromium')
}

if (tier === 'unit') {
  install()
  // For the inline scripts and the workers, which run from dist/.
  run('npm run build --prefix packages/md')
} else {
  installAndBuild()
  await installChromium()
}
if (tier === 'default' || tier === 'all') {
  pnpm('run lint')
  pnpm('exec oxfmt --check')
  pnpm('run typecheck')
  pnpm('run api --check')
  pnpm('run docs')
}
const projects = PROJECTS[tier].map((name) => `--project=${name}`)
run(
  `node node_modules/vitest/vitest.mjs run ${[...projects, ...args.map((arg) => JSON.stringify(arg))].join(' ')}`,
)
