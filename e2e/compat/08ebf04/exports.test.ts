// The values that each entry point exports. Their types are in `fixtures/types/08ebf04.ts`.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'

const require = createRequire(import.meta.url)

test.for([
  ['@void/md/html', 'html unsafeHtml Link useFrontmatter useParams useRouter'],
  ['@void/md/server', 'defineHandler defineHead'],
  [
    '@void/md/extension',
    'extensionPlugin declareLabels MarkdownError nearest findPackage requireOptional isFile normalizePath readText',
  ],
  [
    '@void/md/adapter',
    'frameworkPlugin adapterPlugin adaptersFor adaptersIn checkAdapterOptions optionType rule',
  ],
  [
    '@void/md/adapter/runtime',
    'deferDocument deferIsland slotElement createFrontmatterFallback routeOf addBase treeOf DEFERRED_TAG PAGE_TAG PART_TAG',
  ],
  ['@void/md/runtime/route', 'addBase'],
  ['@void/docs/plugin', 'voidDocs'],
])('%s exports %s', async ([entry, names]) => {
  const exports = await import(entry)
  expect(names.split(' ').filter((name) => exports[name] === undefined)).toEqual([])
})

test.for(['md', 'docs', 'api', 'react', 'vue', 'svelte', 'solid'])(
  '@void/%s exports its manifest',
  (name) => {
    expect(require(`@void/${name}/package.json`).name).toBe(`@void/${name}`)
  },
)

test('theme-unscoped.css is the whole theme without @scope', () => {
  const css = readFileSync(require.resolve('@void/md/theme-unscoped.css'), 'utf8')
  expect(css).toMatch(/\.void-md[^]*\.custom-block/)
  expect(css).toContain('--vmd-link')
  expect(css).not.toMatch(/@scope\s*\(/)
})

test('schema.json lists the keys of docs.json, at the path that `$schema` names', () => {
  const file = require.resolve('@void/docs/schema.json')
  expect(file).toBe(join(require.resolve('@void/docs/package.json'), '../schema.json'))
  const keys =
    '$schema name description logo favicon colors appearance navigation openapi nav sidebar navbar footer banner redirects editUrl css parts'
  expect(Object.keys(require(file).properties)).toEqual(expect.arrayContaining(keys.split(' ')))
})

test('the helpers of @void/md/extension', async () => {
  const helpers = await import('@void/md/extension')
  const { MarkdownError } = await import('@void/md/compile')
  const here = import.meta.dirname
  const file = join(here, '../fixtures/syntax/parts/retry.txt')
  expect(helpers.MarkdownError).toBe(MarkdownError)
  expect(helpers.nearest('sidebr', ['navbar', 'sidebar'])).toBe('sidebar')
  expect(helpers.nearest('kiln', ['navbar', 'sidebar'])).toBeUndefined()
  expect([file, here, join(here, 'none')].map((path) => helpers.isFile(path))).toEqual([true, false, false])
  expect(helpers.readText(file)).toBe(readFileSync(file, 'utf8'))
  expect(helpers.normalizePath(join('a', 'b'))).toBe('a/b')
  expect(helpers.findPackage('parse5', here)).toMatch(/node_modules.parse5.package\.json$/)
  expect(helpers.findPackage('not-installed', here)).toBeUndefined()
  expect(helpers.requireOptional('lodash/chunk', here)([1, 2], 1)).toEqual([[1], [2]])
  expect(helpers.requireOptional('not-installed', here)).toBeUndefined()
})

test('the helpers of @void/md/adapter/runtime', async () => {
  const { addBase, createFrontmatterFallback, slotElement } = await import('@void/md/adapter/runtime')
  expect(slotElement('foot', '<b>a</b>')).toBe('<void-slot data-slot="foot"><b>a</b></void-slot>')
  const route = { path: '/', params: {}, base: '/base/', trailingSlash: false }
  expect(['/about', 'https://example.org/'].map((href) => addBase(href, route))).toEqual([
    '/base/about',
    'https://example.org/',
  ])
  const fallback = createFrontmatterFallback()
  fallback.set({ tag: 'a' })
  expect(fallback.get()).toEqual({ tag: 'a' })
})

test("the option labels takes the words of search and of the docs theme's frame", async () => {
  await import('@void/docs/plugin')
  const { voidMarkdown } = await import('@void/md/plugin')
  const keys = `search searchPlaceholder searchClose searchLoading searchResults searchEmpty searchError onThisPage previous
    next editPage lastUpdated readingTime copyPage copied menu close skipToContent sidebar tabs breadcrumbs neighbours
    language version appearance light dark system morePages notFound notFoundText backHome documentation searchScope
    required deprecated default check embedSource authentication pathParameters queryParameters headerParameters
    cookieParameters requestBody responses callbacks properties allowedValues optionalAuthentication moreAbout`
  const labels = Object.fromEntries(keys.split(/\s+/).map((key) => [key, 'Own']))
  expect(() => voidMarkdown({ labels })).not.toThrow()
  expect(() => voidMarkdown({ labels: { noSuchLabel: 'Own' } })).toThrow('noSuchLabel')
})
