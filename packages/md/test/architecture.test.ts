import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { parseSync } from 'vite'
import { expect, test } from 'vitest'

const source = join(import.meta.dirname, '../src')
const manual = readFileSync(join(import.meta.dirname, '../../../docs/architecture.md'), 'utf8')
/** The manual's table is the rule: a folder imports only from those above it. */
const FOLDERS = Array.from(manual.matchAll(/^\| `(\w+)\/`/gm), ([, name]) => name)
const WITHOUT_NODE =
  /^(?:util|html|model|islands|search(?!\/indexing)|routing|render|server(?!\/node)|client|frameworks\/\w+)\//

const modules = readdirSync(source, { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => {
    const file = name.replaceAll('\\', '/')
    const text = readFileSync(join(source, name), 'utf8')
    const { staticImports, staticExports, dynamicImports } = parseSync(file, text).module
    const specifiers = [
      ...[...staticImports, ...staticExports.flatMap(({ entries }) => entries)].flatMap(
        ({ moduleRequest }) => moduleRequest?.value ?? [],
      ),
      ...dynamicImports.map(({ moduleRequest: { start, end } }) => text.slice(start + 1, end - 1)),
    ]
    const resolved = (path) => (path.startsWith('.') ? posix.join(posix.dirname(file), path) : path)
    const imports = specifiers.map(resolved)
    const loaded = staticImports
      .filter(({ entries }) => entries.length === 0 || entries.some(({ isType }) => !isType))
      .map(({ moduleRequest }) => resolved(moduleRequest.value))
    return { file, text, imports, loaded }
  })
const isOwn = (path) => modules.some(({ file }) => file === path)
const edges = modules.flatMap(({ file, imports }) => imports.filter(isOwn).map((target) => [file, target]))

test('the manual lists every folder', () => {
  const folders = readdirSync(source, { withFileTypes: true }).filter((entry) => entry.isDirectory())
  expect(FOLDERS.toSorted()).toEqual(folders.map(({ name }) => name).sort())
})

test('a folder imports only from those above it, and none imports an entry point', () => {
  const rank = (file) => (file.includes('/') ? FOLDERS.indexOf(file.split('/')[0]) : FOLDERS.length)
  expect(edges.length).toBeGreaterThan(modules.length)
  expect(edges.filter(([from, to]) => rank(to) > rank(from))).toEqual([])
})

test('no folders import each other, at any depth or by way of others', () => {
  const links = edges.map((edge) => edge.map(posix.dirname)).filter(([from, to]) => from !== to)
  // A link stays only while something leads to it and something leads on from it, so just the cycles are left.
  let left = links
  for (let size; size !== left.length;) {
    size = left.length
    const [importers, imported] = [0, 1].map((end) => new Set(left.map((link) => link[end])))
    left = left.filter(([from, to]) => imported.has(from) && importers.has(to))
  }
  expect([...new Set(left.map((link) => link.join(' -> ')))]).toEqual([])
})

test('what runs in the browser, or renders a page, needs neither Node nor Vite', () => {
  const portable = modules.filter(({ file }) => WITHOUT_NODE.test(file))
  const faults = portable.flatMap(({ file, imports }) =>
    imports
      .filter((path) => (isOwn(path) ? !WITHOUT_NODE.test(path) : /^(?:node:|vite$)/.test(path)))
      .map((path) => `${file} imports ${path}`),
  )
  expect(faults).toEqual([])
})

test('the command line starts where Vite is not installed', () => {
  const reached = new Set(modules.map(({ file }) => file).filter((file) => file.startsWith('cli/')))
  for (const path of reached)
    modules.find(({ file }) => file === path)?.loaded.forEach((next) => reached.add(next))
  expect([reached.has('system/report.ts'), reached.has('vite')]).toEqual([true, false])
})

test('no framework is named outside frameworks/', () => {
  const named = modules.filter(
    ({ file, text }) =>
      !file.startsWith('frameworks/') && /\b(?:react|vue|svelte|(?<!px |rem )solid)\b/i.test(text),
  )
  expect(named.map(({ file }) => file)).toEqual([])
})

test('each exported type or class has a name of its own', () => {
  const names = modules.flatMap(({ text }) =>
    Array.from(text.matchAll(/^export (?:interface|class|type) (\w+)/gm), ([, name]) => name),
  )
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([])
})
