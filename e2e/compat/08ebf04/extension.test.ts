// A third party's extension, written against `@void/md/extension` as it was released.
import { readFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { createServer } from 'vite'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { createProject } from '../../support/project.ts'
import { values } from '../html.ts'
import { visit } from '../http.ts'
import { buildInProcess } from './build.ts'

let project, findings
beforeAll(async () => {
  project = createProject(
    { '.env': 'A=1' },
    { copy: [['../compat/fixtures/extension']], packages: ['pagefind'] },
  )
  findings = await buildInProcess(project)
})
afterAll(() => project.dispose())

const at = (page, selector, key) => values(project.read(`dist/${page}.html`), selector, key)
const frameProps = (page) => JSON.parse(at(page, 'output')[0])

test.for([
  ['an inline tag', 'small', 'text', ['From until 2 now']],
  ['markdown()', 'small em', 'text', ['now']],
  [
    'a container, with its tabs',
    '.deck[data-sync=Slide-Slide] label',
    'text',
    ['Deck Slide 12', 'Deck Slide 13'],
  ],
  ["a tab's icon", '.deck label i', 'tag', ['i', 'i']],
  ['id()', 'a.made', 'id', ['home-1']],
  ['a URL in HTML', 'a.made', 'href', ['/made']],
  ['a heading', 'h2#added-heading em', 'text', ['heading']],
  ['code', '.code-title', 'text', ['Title']],
  ['untrusted Markdown', 'main p', 'text', expect.arrayContaining(['Bold <u>text</u>'])],
  ['a container among the parts', '.tip', 'text', [expect.stringMatching(/^Boxed\s*Inside$/)]],
  ['an include', 'main h2', 'text', ['Added heading', 'Second']],
  ['syncTabs', '[data-sync=fuel] input', 'value', ['O', 'W']],
  ['pageEnd', 'main address', 'text', ['Ann']],
  ['install', 'hr', 'class', ['own']],
  ['editContent', 'main p', 'text', expect.arrayContaining([expect.stringMatching(/^Edited/)])],
  ['a slot of the frame', 'footer samp', 'text', ['Stamp /']],
  ['options.components', 'main samp', 'text', ['Stamp']],
  ["options.head, with the user's", 'meta[name]', 'name', expect.arrayContaining(['extension', 'user'])],
  ["an option that the user's replaces", '.line-numbers-mode', 'tag', []],
])('%s', ([, selector, key, expected]) => {
  expect(at('index', selector, key)).toEqual(expected)
})

test('importedTag, translations and pageTitle', () => {
  expect(at('de', 'small')).toEqual([expect.stringMatching(/ bis 3 b$/)])
  expect(at('de', 'title')).toEqual(['Title of /de'])
})

test('pageSource, pages, excludes and redirects', () => {
  expect(at('made', 'main p')).toEqual(['Signed pages: 1'])
  expect(at('404', 'main h1')).toEqual(['Missing'])
  expect(project.exists('dist/partials/a.html')).toBe(false)
  expect(['old', 'older'].flatMap((page) => at(page, 'link[rel=canonical]', 'href'))).toEqual([
    '/made',
    '/made',
  ])
  expect(project.read('dist/index.md')).toContain('Signed by Ann')
})

test('what setup and read are given reaches the frame, with its page', () => {
  const { site, logo, file, ...page } = frameProps('index')
  expect(site).toMatchObject({
    project: ['/pages', false, true, false, 12],
    pages: [
      ['de/index', '/de', ''],
      ['index', '/', 'Home'],
      ['made', '/made', 'Made'],
    ],
    drafts: [{ name: 'draft', path: '/draft' }],
    languages: ['en', 'de'],
    others: ['/old', null],
  })
  expect(page).toMatchObject({
    path: '/',
    title: 'Home',
    headings: [{ slug: 'home' }, { depth: 2, slug: 'added-heading', text: 'Added heading' }],
    content: expect.stringContaining('<address>'),
    translations: [{ path: '/' }, { lang: 'de', path: '/de' }],
    isOnDemand: false,
    labels: { since: 'From', until: 'until' },
  })
  expect(logo).toMatchObject({ width: 20, height: 10, line: 3 })
  expect([project.read(`dist${logo.url}`), project.read(`dist${file}`)]).toEqual([
    project.read('pages/logo.svg'),
    'Published',
  ])
})

test("the frame's script is on each page, and a stylesheet with `when` only where it fits", () => {
  const css = (page) =>
    at(page, 'link[rel=stylesheet]', 'href')
      .map((href) => project.read(`dist${href}`))
      .join('')
  expect(['index', 'made'].map((page) => css(page).match(/\.(?:always|deck)\b/g))).toEqual([
    ['.always', '.deck'],
    ['.always'],
  ])
  expect(project.read(`dist${at('made', 'script[type=module]', 'src')[0]}`)).toContain('framed')
})

test('searchEntry gives a page its section, or leaves it out', () => {
  const folder = 'dist/pagefind/fragment'
  const indexed = Object.keys(project.files(folder)).map((name) =>
    String(gunzipSync(readFileSync(project.path(`${folder}/${name}`)))),
  )
  expect(indexed).toEqual([expect.stringContaining('"Own"'), expect.stringContaining('"Own"')])
})

test('its own diagnostics are reported, and so is a prop that a tag does not list', () => {
  expect(findings.toSorted()).toEqual([
    'note no-site-origin',
    'note own-note',
    'note own-read',
    'note unknown-prop',
    'warning own-warning',
  ])
})

test('a file that pageEnd depends on is read again by a cached build', async () => {
  project.write('extension/signature.txt', 'Bob')
  await buildInProcess(project)
  expect(at('index', 'address')).toEqual(['Bob'])
})

test('dev answers a redirect with 308, and calls setup again when a watched file changes', async () => {
  const vite = await createServer({
    root: project.root,
    logLevel: 'silent',
    server: { host: '127.0.0.1', port: 0 },
  })
  onTestFinished(() => vite.close())
  const server = { url: (await vite.listen()).resolvedUrls.local[0] }
  const motto = async () => JSON.parse(values((await visit(server, '/made')).html, 'output')[0]).site.motto
  expect(await visit(server, '/old')).toMatchObject({ status: 308, location: '/made' })
  expect(await motto()).toBe('First')
  project.write('extension/motto.txt', 'Second')
  await expect.poll(motto).toBe('Second')
})
