// The theme reads pages by the core's own rules, so the two cannot disagree.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { COMPONENT_CLASSES } from '../src/styles/component-classes.ts'
import { docsSite, pages } from './docs-site.ts'

const page = (frontmatter, title) => `---\n${frontmatter}\n---\n# ${title}`

test('keys are read in any letter case, and flags and numbers in any spelling', async () => {
  const site = await docsSite({
    'pages/a.md': page('SidebarTitle: Ay\nnext: no', 'A'),
    'pages/b.md': page('nav: no', 'B'),
    'pages/c.md': page('hidden: yes', 'C'),
    'pages/d.md': page('Order: 1', 'D'),
    'pages/e.md': page('order: 1_000', 'E'),
    ...pages('f'),
  })
  expect(site.page('a').sidebar).toEqual(['D → /d', 'E → /e', 'Ay → /a', 'f → /f'])
  expect(site.page('a').neighbours).toEqual(['/e', undefined])
})

test('a flag among the props has the same spellings', async () => {
  const site = await docsSite({ 'pages/a.md': '<ParamField name="a" required="yes" deprecated="no" />' })
  expect(site.page('a').fields).toEqual({ 'param-a': 'a required' })
})

test('an entry finds a page whose name has a lone % beside an escape', async () => {
  const site = await docsSite({ 'docs.json': { navigation: ['100%%20sure'] }, ...pages('100% sure') })
  expect(site.page('100% sure').sidebar).toEqual(['100% sure → /100%25%20sure'])
})

test('the date of a change is read as the sitemap reads it', async () => {
  const site = await docsSite({
    'pages/a.md': page('updated: 3 March 2026', 'A'),
    'pages/b.md': page('updated: "2026-02-30"', 'B'),
  })
  expect(['a', 'b'].map((name) => site.page(name).attributes('time', 'datetime'))).toEqual([
    ['2026-03-03'],
    [],
  ])
})

test('the frame writes the 404 page only for a site that has none', async () => {
  const stock = await docsSite({ 'pages/a.md': page('isStockNotFound: true', 'A') })
  expect(['404', 'a'].map((name) => stock.page(name).texts('h1'))).toMatchObject([
    ['Page not found'],
    [expect.stringMatching(/^A/)],
  ])
  const own = await docsSite({ ...pages('a'), 'pages/404.md': 'Gone.' })
  expect(own.page('404').texts('.void-md p')).toEqual(['Gone.'])
})

test.each([
  ['<Card title="A" />', true],
  ['::: tabs\n== A\na\n:::', true],
  ["<div class='wide vd-grid'></div>", true],
  ['<Badge text="A" /> <LinkButton href="/a">A</LinkButton> `class="vd-card"`', false],
  ['<div class="my-vd-card vd-cards"></div>', false],
])('%j links the stylesheet of the components: %s', async (text, isLinked) => {
  const site = await docsSite({ 'pages/a.md': text })
  expect(site.page('a').attributes('link', 'href').includes('components.css')).toBe(isLinked)
})

test('each class in that stylesheet is listed, or is used only together with one that is', () => {
  const read = (name) => readFileSync(new URL(`../src/styles/${name}`, import.meta.url), 'utf8')
  const css = Array.from(read('components.css').matchAll(/@import '(.+?)'/g), ([, name]) => read(name)).join(
    '',
  )
  const unlisted = [...new Set(css.match(/(?<=\.)vd-[\w-]+/g))].filter(
    (name) => !COMPONENT_CLASSES.some((listed) => `${name}-`.startsWith(`${listed}-`)),
  )
  expect(
    unlisted
      .map((name) => name.slice('vd-'.length))
      .sort()
      .join(' '),
  ).toBe(
    'actions apple aside badge body button doc examples features horizontal icon lead not-apple terminal',
  )
})
