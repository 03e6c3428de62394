// What a docs site needs the bundler or the dev server for. The rest is in packages/docs/test.
import { expect, onTestFinished, test } from 'vitest'
import { click, expectText, useBrowser } from './support/browser.ts'
import { docsConfig } from './support/docs.ts'
import { findingsOf, testProject } from './support/project.ts'
import { serve } from './support/servers.ts'

const open = useBrowser()
const docsProject = (files, config) => testProject(files, docsConfig(config))
const pages = (...names) =>
  Object.fromEntries(names.map((name) => [`pages/${name}.md`, `# ${name.replace(/.*\//, '')}`]))

async function start(project, mode) {
  const server = await serve(project, mode)
  onTestFinished(server.close)
  return server.url
}

test('a Mintlify folder gets search, math and its own stylesheet with no setting, and can be checked', async () => {
  const project = docsProject(
    {
      'docs.json': JSON.stringify({ theme: 'mint', navigation: ['start'] }),
      'style.css': 'h1 { color: red }',
      'start.mdx': 'Text, and $x^2$.',
      'snippets/part.mdx': 'Text.',
      'notes/kept.mdx': 'Text.',
    },
    { options: `{ pages: '.' }` },
  )
  await project.build()
  const html = project.read('dist/start.html')
  expect(html).toContain('<math')
  expect(project.read(`dist${[...html.matchAll(/stylesheet" href="(.*?)"/g)].at(-1)[1]}`)).toContain(
    'color:red',
  )
  expect(
    ['404.html', 'pagefind/pagefind.js', 'snippets'].map((name) => project.exists(`dist/${name}`)),
  ).toEqual([true, true, false])
  expect((await findingsOf(project)).map(({ place }) => place)).toEqual([
    'note unlisted-page notes/kept.mdx:1',
  ])
})

test('a wrong setting stops the build, with its line and no stack', async () => {
  const project = docsProject(pages('other'))
  for (const [text, message] of [
    [
      '{\n"colors": {\n"primary": "green" } }',
      'docs.json:3: The setting "colors.primary" must be a colour in hex',
    ],
    ['{\n"name": "a"\n"logo": "b" }', 'docs.json:3: This is not valid JSON: comma expected.'],
    [
      '{ "redirects": [\n{ "source": "https://example.org/a", "destination": "/other" }] }',
      'docs.json:2: This redirect needs a path',
    ],
  ]) {
    project.write('docs.json', text)
    const { code, output } = await project.tryBuild()
    expect([code, output]).toEqual([1, expect.stringContaining(message)])
    expect(output).not.toMatch(/^\s+at /m)
  }
})

test.each(['dev', 'build'])(
  '%s: parts, layouts and islands of any framework go into the frame',
  async (mode) => {
    const project = docsProject(
      {
        'Footer.vue':
          '<template><footer class="own">Made with Vue</footer></template><style>.own { color: rgb(1, 2, 3) }</style>',
        'Count.jsx': `import { useState } from 'react'\nexport default function Count() { const [n, set] = useState(0); return <button className="count" onClick={() => set(n + 1)}>{n}</button> }`,
        'own.css': 'h1 { color: rgb(4, 5, 6) }',
        'pages/layout.jsx': 'export default ({ children }) => <article>{children}</article>',
        'pages/index.md': '# Home',
        'pages/bare.md': '---\nlayout: false\n---\n# Bare',
      },
      {
        frameworks: ['react', 'vue'],
        settings: `{ css: ['own.css'], parts: { Footer: './Footer.vue', HeaderLinks: { from: './Count.jsx', island: 'load' } } }`,
      },
    )
    const url = await start(project, mode)
    const page = await open(url)
    const colorOf = (selector) => page.$eval(selector, (element) => getComputedStyle(element).color)
    expect([await colorOf('footer.own'), await colorOf('.vd-main article h1')]).toEqual([
      'rgb(1, 2, 3)',
      'rgb(4, 5, 6)',
    ])
    expect(await click(page, '.vd-header .count')).toBe('1')
    expect(await (await fetch(new URL('bare', url))).text()).not.toContain('vd-header')
  },
)

test('in dev, edits to titles, pages and settings show at once, and search works', async () => {
  const project = docsProject(pages('index', 'first'))
  const page = await open(await start(project, 'dev'))
  const entries = () =>
    expect.poll(() =>
      page
        .locator('.vd-pages a')
        .allInnerTexts()
        .catch(() => []),
    )
  await page.click('[aria-label=Dark]')
  project.write('pages/first.md', '# Renamed')
  await entries().toEqual(['index', 'Renamed'])
  project.write('pages/second.md', '# Second')
  await entries().toEqual(['index', 'Renamed', 'Second'])
  expect([page.loads, await page.getAttribute('html', 'data-theme')]).toEqual([1, 'dark'])
  await page.click('.vd-search')
  await page.getByRole('combobox').fill('renamed')
  await expectText(page, '[role=option] .title').toBe('Renamed')
  for (const [name, title] of [
    ['second', 'Second'],
    ['first', 'Renamed'],
  ]) {
    project.write('docs.json', JSON.stringify({ navigation: [name] }))
    await entries().toEqual([title])
  }
  project.write('docs.json', '{\n"name": 1 }')
  await expect
    .poll(() => page.locator('vite-error-overlay .message-body').textContent())
    .toContain('"name" must be a string')
  await page.reload()
  await page.waitForSelector('vite-error-overlay')
  project.write('docs.json', '{ "name": "Mended" }')
  await expectText(page, '.vd-logo').toBe('Mended')
  page.problems = page.problems.filter((problem) => !problem.includes('500'))
})
