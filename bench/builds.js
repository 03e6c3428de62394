import { spawnSync } from 'node:child_process'
import { appendFileSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const PRELOAD = fileURLToPath(new URL('peak-memory.cjs', import.meta.url))

export function clearCaches(site) {
  for (const folder of ['dist', ...site.caches])
    rmSync(join(site.root, folder), { recursive: true, force: true })
}

/** `{ seconds, megabytes, bytes }` of a build with no cache and no earlier output. */
export function coldBuild(node, site, pages) {
  clearCaches(site)
  const result = build(node, site)
  const files = outputOf(site)
  const built = files.filter((file) => file.endsWith('.html')).length
  if (built < pages.length) throw new Error(`${site.name} built ${built} of ${pages.length} pages.`)
  return { ...result, bytes: files.reduce((sum, file) => sum + statSync(file).size, 0) }
}

/** The build that follows another, after a paragraph is added to one page. */
export function editedBuild(node, site, page) {
  const file = join(site.pagesDir, page.path)
  const before = readFileSync(file)
  const text = `Edited at ${Date.now()}`
  appendFileSync(file, `\n\n${text}\n`)
  const result = build(node, site)
  writeFileSync(file, before)
  if (!outputOf(site).some((output) => readFileSync(output).includes(text))) {
    throw new Error(`${site.name} did not build the edit of ${page.path}.`)
  }
  return result
}

function build(node, site) {
  const memoryFile = join(site.root, 'peak-memory.txt')
  writeFileSync(memoryFile, '')
  const env = {
    ...process.env,
    ASTRO_TELEMETRY_DISABLED: '1',
    NODE_OPTIONS: `--require ${JSON.stringify(PRELOAD)}`,
    PEAK_MEMORY_FILE: memoryFile,
  }
  const start = performance.now()
  const { status, stdout, stderr, error } = spawnSync(node, site.command, {
    cwd: site.root,
    env,
    maxBuffer: 2 ** 30,
  })
  const seconds = (performance.now() - start) / 1000
  if (status !== 0)
    throw new Error(`${site.name} failed in ${site.root}:\n${error ?? `${stdout}${stderr}`.slice(-4000)}`)
  const kilobytes = readFileSync(memoryFile, 'utf8')
    .split('\n')
    .reduce((sum, line) => sum + Number(line), 0)
  return { seconds, megabytes: (kilobytes * 1024) / 1e6 }
}

function outputOf(site) {
  const dist = join(site.root, 'dist')
  const entries = readdirSync(dist, { recursive: true, withFileTypes: true })
  return entries
    .filter((entry) => entry.isFile() && /\.(html|css)$/.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name))
}
