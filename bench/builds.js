import { appendFileSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { measure } from './process.js'

export function clearCaches(site) {
  for (const folder of ['dist', ...site.caches])
    rmSync(join(site.root, folder), { recursive: true, force: true })
}

/** `{ seconds, cpuSeconds, megabytes, bytes }` of a build with no cache and no earlier output. */
export async function coldBuild(site) {
  clearCaches(site)
  const result = await measure(site)
  const files = outputOf(site)
  const built = files.filter((file) => file.endsWith('.html')).length
  if (built < site.pageCount) throw new Error(`${site.name} built ${built} of ${site.pageCount} pages.`)
  return { ...result, bytes: files.reduce((sum, file) => sum + statSync(file).size, 0) }
}

/** The build that follows another, after a paragraph is added to one page. */
export async function editedBuild(site, page) {
  const file = join(site.pagesDir, site.nameOf?.(page.path) ?? page.path)
  const before = readFileSync(file)
  const text = `Edited at ${Date.now()}`
  appendFileSync(file, `\n\n${text}\n`)
  const result = await measure(site).finally(() => writeFileSync(file, before))
  if (!outputOf(site).some((output) => output.endsWith('.html') && readFileSync(output).includes(text)))
    throw new Error(`${site.name} did not build the edit of ${page.path}.`)
  return result
}

function outputOf(site) {
  return readdirSync(join(site.root, 'dist'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
}
