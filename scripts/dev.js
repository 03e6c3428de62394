// npm run dev: builds every package, and builds one again whenever its source changes.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { install, PACKAGES, root } from './workspace.js'

/** An editor or git writes several files in a row, and one build should take them all. */
const QUIET_MS = 100
const CORE = 'md'

const folderOf = (name) => join(root, 'packages', name)
const usesCore = (name) =>
  `@void/${CORE}` in JSON.parse(readFileSync(join(folderOf(name), 'package.json'), 'utf8')).devDependencies
const dependents = PACKAGES.filter(usesCore)
const inBuildOrder = [CORE, ...PACKAGES.filter((name) => name !== CORE)]
const outdated = new Set(PACKAGES)
let isBuilding = false
let timer

async function succeeds(script, cwd) {
  const [code] = await once(spawn(process.execPath, [script], { cwd, stdio: 'inherit' }), 'exit')
  return code === 0
}

/** Unlike the package's own `build` script, this keeps dist/ in place, since a dev server may be running from it. */
async function build(name) {
  const cwd = folderOf(name)
  const start = performance.now()
  // tsc writes its output in spite of a type error, so the assets are built either way.
  const hasTypes = await succeeds(join(root, 'node_modules/typescript/bin/tsc'), cwd)
  const hasAssets = !existsSync(join(cwd, 'build-assets.js')) || (await succeeds('build-assets.js', cwd))
  const seconds = ((performance.now() - start) / 1000).toFixed(1)
  console.log(hasTypes && hasAssets ? `@void/${name} built in ${seconds} s` : `@void/${name} has errors`)
}

async function buildOutdated() {
  if (isBuilding) return
  isBuilding = true
  while (outdated.size > 0) {
    const name = inBuildOrder.find((candidate) => outdated.has(candidate))
    outdated.delete(name)
    await build(name)
  }
  isBuilding = false
  console.log('Waiting for changes.')
}

function onChange(_event, file) {
  const [name] = relative(join(root, 'packages'), file).split(sep)
  outdated.add(name)
  // The other packages are checked against the core's types.
  if (name === CORE && file.endsWith('.ts')) for (const dependent of dependents) outdated.add(dependent)
  clearTimeout(timer)
  timer = setTimeout(buildOutdated, QUIET_MS)
}

install()
// Imported late, since it was just installed.
const { watch } = await import('chokidar')
const sources = PACKAGES.flatMap((name) =>
  ['src', 'build-assets.js'].map((path) => join(folderOf(name), path)),
)
await once(watch(sources.filter(existsSync), { ignoreInitial: true }).on('all', onChange), 'ready')
await buildOutdated()
