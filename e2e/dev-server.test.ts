import { renameSync } from 'node:fs'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { click, connected, expectText, useBrowser } from './support/browser.ts'
import { createProject, viteConfig } from './support/project.ts'
import { startVite } from './support/servers.ts'

const open = useBrowser()
let project, server

const sidebar = (page) =>
  expect.poll(() =>
    page
      .locator('nav a')
      .allTextContents()
      .catch(() => []),
  )
const fetched = (path) =>
  expect.poll(async () =>
    fetch(server.url + path).then(async (response) => `${response.status} ${await response.text()}`),
  )
const overlay = (page) =>
  expect.poll(() =>
    page
      .locator('vite-error-overlay .window')
      .allTextContents()
      .then(
        (texts) => texts.join(),
        () => '',
      ),
  )

/** Opens a page, and waits until it would hear of an edit. */
async function visit(path) {
  const page = await open(server.url + path)
  await connected(page)
  return page
}

beforeAll(async () => {
  project = createProject(
    {
      'vite.config.js': viteConfig({
        frameworks: ['react'],
        options: `{ shiki: { transformers: [{ preprocess: (code) => void console.log('highlighted', code) }] } }`,
      }),
      'pages/layout.tsx': `import pages from '@void/md/pages'
        export default ({ children, note }) => <><nav>{pages.map((page) => <a key={page.path}>{page.path} {page.title}</a>)}</nav><main data-note={note}>{children}</main></>`,
      'pages/index.md': '---\ntitle: Home\n---\n\n<<< ../snippet.js\n\n<!--@include: ./_part.md-->\n',
      'pages/_part.md': '## Part one\n',
      'pages/long.md': `# Long\n\n${'Some words.\n\n'.repeat(200)}<details><summary>More</summary>Inside</details>\n\nLast words.\n`,
      'pages/unasked.md': '# Unasked\n\n```js\nunasked()\n```\n',
      'snippet.js': 'const first = 1\n',
      'Late.tsx': `import { useState } from 'react'\nimport { z } from 'zod'
        export default function Late() { const [n, set] = useState(0); return <button id="late" onClick={() => set(z.number().parse(n + 1))}>{n}</button> }`,
      'pages/with.md': `<script>\nimport Late from '../Late' with { island: 'visible' }\nimport * as v from 'valibot'\ndocument.body.dataset.parsed = v.parse(v.string(), 'yes')\n</script>\n\n# With\n\n<Late />\n`,
    },
    { packages: ['zod', 'valibot'] },
  )
  server = await startVite(project, 'dev')
})
afterAll(async () => {
  await server?.close()
  project.dispose()
})

const LISTED = ['/ Home', '/long Long', '/unasked Unasked', '/with With']

test('the first visit to a page whose island and script import packages needs no reload', async () => {
  await visit('long')
  const page = await visit('with')
  expect(await click(page, '#late')).toBe('1')
  expect(await page.getAttribute('body', 'data-parsed')).toBe('yes')
  expect(page.loads).toBe(1)
  expect(server.output()).not.toContain('reloading')
  expect(server.output()).not.toContain('highlighted unasked')
})

test('an edit keeps the scroll position, and what the reader opened', async () => {
  const page = await visit('long')
  await page.click('summary')
  const position = await page.evaluate(() => scrollY)
  project.edit('pages/long.md', 'Last words.', 'Other words.\n\nAnd more.')
  await expectText(page, 'main > p:last-of-type').toBe('And more.')
  expect(position).toBeGreaterThan(1000)
  expect(await page.evaluate(() => [scrollY, document.querySelector('details').open])).toEqual([
    position,
    true,
  ])
})

test('a snippet, an include and a title are followed, and so is undoing', async () => {
  const page = await visit('')
  project.edit('snippet.js', 'first', 'second')
  await expectText(page, 'pre').toContain('second')
  expect(server.output()).toContain('highlighted const second')
  project.edit('pages/_part.md', 'one', 'two')
  await expectText(page, 'h2').toBe('Part two')

  const other = await visit('long')
  project.edit('pages/index.md', 'title: Home', 'title: Start')
  await expect.poll(() => page.title()).toBe('Start')
  await sidebar(other).toContain('/ Start')
  project.edit('pages/index.md', 'title: Start', 'title: Home')
  await sidebar(other).toEqual(LISTED)
})

test('pages that are added, renamed and deleted come and go', async () => {
  const page = await visit('')
  project.write('pages/guide/new.md', '# New\n')
  await sidebar(page).toContain('/guide/new New')
  await fetched('guide/new').toMatch(/^200/)
  renameSync(project.path('pages/guide/new.md'), project.path('pages/guide/README.md'))
  await sidebar(page).toEqual(LISTED.toSpliced(1, 0, '/guide New'))
  await fetched('guide/new').toMatch(/^404/)
  project.remove('pages/guide')
  await sidebar(page).toEqual(LISTED)
  await fetched('guide').toMatch(/^404/)
})

test('so do a layout and a .server.ts', async () => {
  project.write('pages/area/page.md', '# In the area\n')
  await fetched('area/page').toMatch(/^200/)
  const page = await visit('area/page')
  project.write(
    'pages/area/layout.tsx',
    'export default ({ children }) => <section id="area">{children}</section>',
  )
  await expect.poll(() => page.locator('#area > h1').count()).toBe(1)
  project.write(
    'pages/area/page.server.ts',
    `export const loader = (c) => ({ note: new URL(c.req.url).search || 'first' })`,
  )
  await expect.poll(() => page.getAttribute('main', 'data-note')).toBe('first')
  await fetched('area/page?asked').toContain('data-note="?asked"')
  project.edit('pages/area/page.server.ts', 'first', 'second')
  await expect.poll(() => page.getAttribute('main', 'data-note')).toBe('second')

  renameSync(project.path('pages/area/layout.tsx'), project.path('pages/area/_layout.tsx'))
  await expect.poll(() => page.locator('#area').count()).toBe(0)
  project.remove('pages/area/page.server.ts')
  await expect.poll(() => page.getAttribute('main', 'data-note')).toBe(null)
  project.write(
    'pages/area/layout.tsx',
    'export default ({ children }) => <section id="again">{children}</section>',
  )
  await expect.poll(() => page.locator('#again > h1').count()).toBe(1)
})

test('a fault shows in the overlay, and the page recovers when a missing file is created', async () => {
  const page = await visit('')
  project.edit('pages/index.md', '../snippet.js', '../absent.js')
  await overlay(page).toMatch(/absent\.js[^]*index\.md:5/)
  // Other pages list this one, and still work.
  await fetched('long').toMatch(/^200/)
  const fresh = await visit('')
  await overlay(fresh).toContain('absent.js')

  project.write('absent.js', 'const found = true\n')
  for (const opened of [page, fresh]) {
    await expectText(opened, 'pre').toContain('found')
    await overlay(opened).toBe('')
    expect(opened.problems.splice(0).filter((problem) => !problem.includes('500'))).toEqual([])
  }
})

test('a broken layout shows in the overlay, and recovers', async () => {
  const page = await visit('long')
  project.edit('pages/layout.tsx', '<nav>', '<nav')
  await overlay(page).toContain('layout.tsx')
  project.edit('pages/layout.tsx', '<nav', '<nav id="mended">')
  await expect.poll(() => page.locator('#mended').count()).toBe(1)
  await overlay(page).toBe('')
  expect(page.problems.splice(0).filter((problem) => !problem.includes('500'))).toEqual([])
})

test('an open 404 turns into the page once that exists', async () => {
  const page = await visit('soon')
  project.write('pages/soon.md', '# Soon\n')
  await expectText(page, 'h1').toBe('Soon')
  expect(page.problems.splice(0).filter((problem) => !problem.includes('404'))).toEqual([])
})

test('an edited client script runs', async () => {
  const page = await visit('with')
  project.edit('pages/with.md', "'yes'", "'again'")
  await expect.poll(() => page.getAttribute('body', 'data-parsed').catch(() => '')).toBe('again')
})

test('links to a draft, to an unlisted path and to a missing anchor are reported, as by a build', async () => {
  project.write('pages/draft.md', '---\ndraft: true\n---\n')
  project.write('pages/tags/[tag].md', '# Tag\n')
  project.write('pages/tags/[tag].server.ts', `export const getPrerenderPaths = () => [{ tag: 'a' }]`)
  await fetched('tags/a').toMatch(/^200/)
  project.write('pages/links.md', '[a](./draft.md)\n[b](/tags/b)\n[c](./long.md#short)\n[d](/tags/a#tag)\n')
  await fetched('links').toMatch(/^200/)
  const reported = () => server.output().match(/(?<=links\.md:)\d+|\[dead-\w+\]/g)
  await expect.poll(reported).toEqual(['1', '[dead-link]', '2', '[dead-link]', '3', '[dead-anchor]'])
})

test('a linked file is served in parts, whatever its name', async () => {
  project.write('pages/c# 1%.txt', '0123456789')
  project.write('pages/file.md', '[a](./c%23%201%25.txt)\n')
  await fetched('file').toMatch(/^200/)
  const [url] = /(?<=href="\/)assets[^"]*txt/.exec(await (await fetch(`${server.url}file`)).text())
  const response = await fetch(server.url + url, { headers: { range: 'bytes=2-4' } })
  expect([response.status, response.headers.get('content-type'), await response.text()]).toEqual([
    206,
    'text/plain; charset=utf-8',
    '234',
  ])
})
