import { expect, test } from 'vitest'
import { createNav } from '../../src/routing/nav.ts'
import { navData } from '../../src/routing/nav-tree.ts'

const page = (path, title, frontmatter = {}) => ({ path, title, frontmatter, headings: [] })
const nav = createNav(
  navData(
    [
      page('/', 'Home'),
      page('/a-side/step-10', 'Ten'),
      page('/a-side/step-2', 'Two'),
      page('/guide', 'Guide', { order: 1 }),
      page('/guide/a', 'A'),
      page('/guide/hidden', 'Hidden', { nav: false }),
      page('/guide/v1.x', 'First', { order: 0 }),
      page('/secret/only', 'Only', { nav: false }),
    ],
    { locales: [] },
  ),
  { base: '/m/', trailingSlash: true },
)
const leaf = (title, path) => ({ title, path, children: [] })

test('the tree is ordered by `order`, then naturally, without hidden pages or empty folders', () => {
  expect(nav.tree).toEqual([
    leaf('Home', '/'),
    { title: 'Guide', path: '/guide', children: [leaf('First', '/guide/v1.x'), leaf('A', '/guide/a')] },
    { title: 'A side', children: [leaf('Two', '/a-side/step-2'), leaf('Ten', '/a-side/step-10')] },
  ])
})

test('neighbours cross folders, and a hidden page has none', () => {
  expect(nav.neighbours('/guide/a')).toEqual({
    prev: { title: 'First', path: '/guide/v1.x' },
    next: { title: 'Two', path: '/a-side/step-2' },
  })
  expect(nav.neighbours('/').prev).toBe(undefined)
  expect(nav.neighbours('/guide/hidden')).toEqual({})
})

test('breadcrumbs end with the page', () => {
  expect(nav.breadcrumbs('/a-side/step-2/')).toEqual([
    { title: 'A side' },
    { title: 'Two', path: '/a-side/step-2' },
  ])
})

test('withBase tells routes from files and from other sites', () => {
  const urls = ['/', '/guide#a', '/guide/v1.x', '/logo.svg', '//example.org/a', 'next'].map(nav.withBase)
  expect(urls).toEqual(['/m/', '/m/guide/#a', '/m/guide/v1.x/', '/m/logo.svg', '//example.org/a', 'next'])
})

test('a folder without an index page is titled as a docs site titles it', () => {
  const { trees } = navData([page('/02-api-keys/a', 'A'), page('/2026-recap/b', 'B')], { locales: [] })
  expect(trees['/'].map(({ title }) => title)).toEqual(['API keys', '2026 recap'])
})
