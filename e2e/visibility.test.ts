// The columns of the manual's table that need the bundler or Pagefind. The unit tier holds the others.
import { readdirSync, readFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { expect, onTestFinished, test } from 'vitest'
import { testProject } from './support/project.ts'
import { startVite } from './support/servers.ts'

const LAYOUT = `import { html } from '@void/md/html'
import pages from '@void/md/pages'
import { tree } from '@void/md/nav'
const paths = (list) => list.map(({ path }) => path).join(' ')
export default ({ children }) => html\`<nav id="list">\${paths(pages)}</nav><nav id="tree">\${paths(tree)}</nav>\${children}\``
const listIn = (html, id) => new RegExp(`id="${id}">([^<]*)`).exec(html)[1]

test('lists, the navigation and search leave out what the manual says', async () => {
  const flags = {
    draft: true,
    noindex: true,
    robots: 'noindex',
    hidden: true,
    nav: false,
    search: false,
    searchable: false,
  }
  const pages = Object.entries(flags).map(([key, value]) => [
    `pages/${key}.md`,
    `---\n${key}: ${value}\n---\n# Page`,
  ])
  const project = testProject(
    { ...Object.fromEntries(pages), 'pages/index.md': '# Home', 'pages/layout.html.ts': LAYOUT },
    { options: '{ search: true }' },
    { packages: ['pagefind'] },
  )
  await project.build()
  const home = project.read('dist/index.html')
  expect(listIn(home, 'list')).toBe('/ /hidden /nav /robots /search /searchable')
  expect(listIn(home, 'tree')).toBe('/ /robots /search /searchable')
  const folder = project.path('dist/pagefind/fragment')
  const indexed = readdirSync(folder).map(
    (name) => /"url":"(.*?)"/.exec(gunzipSync(readFileSync(`${folder}/${name}`)))[1],
  )
  expect(indexed.sort()).toEqual(['/', '/nav'])
})

test('in dev, a new page that fails its schema is left out of lists, and has its own error', async () => {
  const project = testProject(
    { 'pages/index.md': '# Home', 'pages/layout.html.ts': LAYOUT },
    {
      imports: `import { z } from 'zod'`,
      options: `{ schema: { 'posts/**': z.object({ date: z.string() }) } }`,
    },
    { packages: ['zod'] },
  )
  const server = await startVite(project, 'dev')
  onTestFinished(server.close)
  const get = (path) =>
    fetch(server.url + path).then(async (response) => `${response.status} ${await response.text()}`)
  expect(listIn(await get(''), 'list')).toBe('/')
  project.write('pages/posts/new.md', '# New')
  await expect.poll(() => get('posts/new')).toMatch(/^500[^]*posts\/new.md:1: error: Frontmatter key/)
  expect(listIn(await get(''), 'list')).toBe('/')
})
