import { expect, onTestFinished, test } from 'vitest'
import { useBrowser } from './support/browser.ts'
import { testProject } from './support/project.ts'
import { startVite } from './support/servers.ts'

const open = useBrowser()
const withPagefind = { packages: ['pagefind'] }
/** Pagefind's package then starts Node in its place, which refuses the arguments. */
const NO_PAGEFIND = { PAGEFIND_EXTENDED_BINARY_PATH: process.execPath }

test('with no edit, no index is made again; after any change of a page’s text, it is', async () => {
  const project = testProject(
    {
      'pages/index.md': `<script>\nimport Word from '../word.html.js'\n</script>\n\n# Home\n\n<Word />`,
      'pages/draft.md': '---\ndraft: true\n---',
      'word.html.js': `export default () => 'walrus'`,
    },
    { options: '{ search: true }' },
    withPagefind,
  )
  await project.build()
  const cold = project.files()
  expect(await project.build([], NO_PAGEFIND)).not.toContain('--service')
  expect(project.files()).toEqual(cold)

  project.edit('word.html.js', 'walrus', 'narwhal')
  await project.build()
  const warm = project.files()
  expect(warm['pagefind/pagefind-entry.json']).not.toBe(cold['pagefind/pagefind-entry.json'])
  project.remove('node_modules/.vite')
  await project.build()
  expect(project.files()).toEqual(warm)
})

test('the index of a large site is in parts, which are searched as one', async () => {
  const pages = Array.from({ length: 2100 }, (_, index) => [
    `pages/p/${index}.md`,
    `# Page ${index}\n\n${index % 100 === 0 ? 'walrus' : 'seal'}`,
  ])
  const project = testProject(
    {
      ...Object.fromEntries(pages),
      'pages/index.md': `<script>\nimport { search } from '@void/md/search'\nwindow.find = search\n</script>\n\n# Home`,
      'pages/de.md': `---\nlang: de\n---\n<script>\nimport { search } from '@void/md/search'\nwindow.find = search\n</script>\n\nwalrus`,
    },
    { options: '{ search: true, csp: true }', vite: `base: '/a/'` },
    withPagefind,
  )
  await project.build()
  const entries = () => [1, 2].map((part) => project.read(`dist/pagefind/${part}/pagefind-entry.json`))
  const before = entries()
  expect(Object.keys(project.files('dist/pagefind/2')).filter((name) => /\.js$|wasm/.test(name))).toEqual([])
  expect(project.read('dist/pagefind/parts.js')).not.toContain('sourceMappingURL')
  project.edit('pages/p/7.md', 'seal', 'walrus')
  await project.build()
  expect(entries().filter((entry, index) => entry !== before[index])).toHaveLength(1)

  const server = await startVite(project, 'preview')
  onTestFinished(server.close)
  const found = async (path) => {
    const page = await open(server.url + path)
    const urls = await page.evaluate(async () =>
      (await window.find('walrus', { limit: 50 })).map(({ url }) => url),
    )
    return urls.sort()
  }
  expect(await found('')).toEqual(
    [7, ...Array.from({ length: 21 }, (_, index) => index * 100)].map((number) => `/a/p/${number}`).sort(),
  )
  expect(await found('de')).toEqual(['/a/de'])
})
