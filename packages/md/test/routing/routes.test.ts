import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { HTML_FRAMEWORK } from '../../src/frameworks/built-in.ts'
import { componentSuffixes } from '../../src/frameworks/choose.ts'
import { matchPattern, parsePrerenderPath } from '../../src/routing/dynamic-routes.ts'
import { layoutChain } from '../../src/routing/layouts.ts'
import { outputFile, RouteTable } from '../../src/routing/routes.ts'

const folder = {
  locales: [],
  isExcluded: () => false,
  pagesDir: 'C:/site/pages',
  componentSuffixes: componentSuffixes([HTML_FRAMEWORK]),
}
const table = (...names) => new RouteTable(folder, names)
const dynamicPage = (name) => table(name).pages[0]

test.each([
  ['index.md', '/', 'markdown'],
  ['docs/README.md', '/docs', 'markdown'],
  ['NOTES.MD', '/NOTES', 'markdown'],
  ['v4.1.md', '/v4.1', 'markdown'],
  ['reindex.md', '/reindex', 'markdown'],
  ['layout.md', '/layout', 'markdown'],
  ['api.spec.md', '/api.spec', 'markdown'],
  ['years/(2031).md', '/years/(2031)', 'markdown'],
  ['(a) and (b)/c.md', '/(a) and (b)/c', 'markdown'],
  ['(a)/b/(c)/index.island.vue', '/b', 'static'],
  ['app.svelte', '/app', 'hydrated'],
  ['plain.html.ts', '/plain', 'static'],
  ['cafe\u0301.md', '/café', 'markdown'],
])('%s is the page %s', (name, pattern, kind) => {
  expect(table(name).pages).toMatchObject([{ pattern, kind }])
})

test('private files, tests, layouts and plain modules are no pages', () => {
  expect(
    table('_a.md', '_b/c.md', 'a/.d.md', 'e.test.tsx', 'f.spec.jsx', 'layout.tsx', '_layouts/g.vue', 'h.ts')
      .pages,
  ).toEqual([])
})

test('a README yields to an index', () => {
  expect(table('README.md', 'index.island.tsx').pages.map((page) => page.pattern)).toEqual(['/', '/README'])
})

test('two files for one route, or for one layout, are errors', () => {
  expect(
    table('(x)/a.md', 'a.tsx', 'layout.island.tsx', 'layout.vue').diagnostics.map(({ code }) => code),
  ).toEqual(['duplicate-layout', 'duplicate-route'])
})

test('output files', () => {
  const names = (trailingSlash) => ['/', '/a/b', '/404'].map((path) => outputFile(path, trailingSlash))
  expect(names(false)).toEqual(['index.html', 'a/b.html', '404.html'])
  expect(names(true)).toEqual(['index.html', 'a/b/index.html', '404.html'])
})

test.each([
  [undefined, ['layout.tsx', 'a/layout.tsx']],
  ['post', ['layout.tsx', 'a/_layouts/post.tsx']],
  ['!wide', ['_layouts/wide.tsx']],
  [false, []],
])('the layouts for layout: %s', (choice, expected) => {
  const routes = table(
    'layout.tsx',
    'a/layout.tsx',
    'c/layout.tsx',
    '_layouts/post.tsx',
    '_layouts/wide.tsx',
    'a/_layouts/post.tsx',
  )
  const chain = layoutChain(routes, 'C:/site/pages', 'C:/site/pages/a/b/page.md', choice, () => ({
    file: '',
    line: 1,
  }))
  expect(chain).toEqual(expected.map((name) => `C:/site/pages/${name}`))
})

describe('dynamic routes', () => {
  test('a rest parameter may be empty, and a plain one may not', () => {
    expect(matchPattern(dynamicPage('a/[...rest].md'), '/a')?.params).toEqual({ rest: '' })
    expect(matchPattern(dynamicPage('[...rest]/edit.md'), '/a/b/edit')?.params).toEqual({ rest: 'a/b' })
    expect(matchPattern(dynamicPage('a/[id].md'), '/a')).toBe(undefined)
  })

  test.each([[{}], [{ id: 'a/b' }], [{ id: '..' }], [{ id: 'a\\b' }], [null], ['/b/x']])(
    '%j does not fit /a/[id]',
    (item) => {
      expect(() => parsePrerenderPath(dynamicPage('a/[id].md'), item)).toThrow('does not fit')
    },
  )

  test('parameters come back from the path that they make', () => {
    const segment = fc.stringMatching(/^[\w %#?é日[\]-]{1,8}$/)
    const page = dynamicPage('[id]/x/[...rest].md')
    fc.assert(
      fc.property(segment, fc.array(segment, { maxLength: 3 }), (id, rest) => {
        expect(parsePrerenderPath(page, { id, rest }).params).toEqual({ id, rest: rest.join('/') })
      }),
      { seed: 1 },
    )
  })
})
