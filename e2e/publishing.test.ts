import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { click, useBrowser } from './support/browser.ts'
import { EXTENSIONS, FRAMEWORKS } from './support/frameworks.ts'
import { createProject, viteConfig } from './support/project.ts'
import { serveStatic, startVite } from './support/servers.ts'

const open = useBrowser()
const TITLE = `R&D <b>"it's"</b> ]]> and ]]> &amp; $&`
const post = (title, date, more = '') =>
  `---\ntitle: ${JSON.stringify(title)}\ndescription: ${JSON.stringify(title)}\ndate: ${date}\n${more}---\n\nWords.\n`

describe('a site with every option, under /a/b/ on a plain static server', () => {
  let project, server
  const parseXml = async (path, selector) => {
    const page = await open(server.url)
    const xml = await (await fetch(server.url + path)).text()
    return page.evaluate(
      ([text, wanted]) =>
        [...new DOMParser().parseFromString(text, 'text/xml').querySelectorAll(`parsererror, ${wanted}`)].map(
          (node) => node.textContent,
        ),
      [xml, selector],
    )
  }

  beforeAll(async () => {
    project = createProject(
      {
        'vite.config.js': viteConfig({
          frameworks: FRAMEWORKS,
          imports: `import { z } from 'zod'\nimport * as v from 'valibot'`,
          options: `{ site: 'https://example.org', trailingSlash: true, strict: true, search: true, llms: true, csp: { 'connect-src': ['https://api.example.org'] },
            feed: { path: '/blog', title: ${JSON.stringify(TITLE)} }, ignoreLinks: ['/api/**'],
            schema: { 'blog/*-*.md': z.object({ date: z.string(), tag: z.string().default('news') }), '**': v.object({ order: v.optional(v.number()) }) } }`,
          vite: `base: '/a/b/'`,
        }),
        'pages/layout.tsx': `import '@void/md/theme.css'
          import { breadcrumbs, neighbours, tree, withBase } from '@void/md/nav'
          import pages from '@void/md/pages'
          import { Link, useFrontmatter, useRouter } from '@void/react'
          const List = ({ nodes }) => <ul>{nodes.map((node) => <li key={node.title}>{node.path ? <Link href={node.path}>{node.title}</Link> : node.title}<List nodes={node.children} /></li>)}</ul>
          export default function Layout({ children }) {
            const { path } = useRouter()
            const { prev, next } = neighbours(path)
            return <><void-search /><nav>layoutword <List nodes={tree} /></nav>
              <main className="void-md" data-tag={useFrontmatter().tag} data-pages={pages.length} data-crumbs={breadcrumbs(path).map((crumb) => crumb.title).join('>')}>{children}</main>
              {prev && <a rel="prev" href={withBase(prev.path)}>prev</a>}{next && <a rel="next" href={withBase(next.path)}>next</a>}</>
          }`,
        'pages/index.md': `<script>
${FRAMEWORKS.map((name) => `import C${name} from '../${name}/Counter.${EXTENSIONS[name]}' with { island: 'load' }`).join('\n')}
document.body.dataset.ran = 'yes'
</script>

# Home

[guide](guide/2-two.md#details) [app](/app) [file](/robots.txt) [feed](/blog/feed.xml) [hidden](hidden.md) ![dot](dot.svg)

${FRAMEWORKS.map((name) => `<C${name} name="${name}" />`).join('\n\n')}

| left | right |
|:-|-:|
| a | <span style="color: rgb(1, 2, 3)">b</span> |

\`\`\`js
const answer = 42
\`\`\`
`,
        'pages/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="5" height="5"/>',
        'public/robots.txt': 'User-agent: *\n',
        'pages/app.island.tsx': 'export default () => <h1>App</h1>',
        'pages/hidden.md': '---\nnav: false\n---\n# Hidden\n',
        'pages/guide/index.md': '---\norder: 1\n---\n# The guide\n',
        'pages/guide/10-ten.md': '# Ten\n\n<<< ../../snippet.js\n\n<!--@include: ./_part.md-->\n',
        'pages/guide/2-two.md': '# Two\n\n## Details\n\nAbout the aardvark. [up](./)\n',
        'pages/guide/_part.md': 'Included words.\n',
        'snippet.js': 'const snippet = true\n',
        'pages/blog/a-old.md': post('Old', '2030-01-02'),
        'pages/blog/r&d-new.md': post(TITLE, '2031-03-01T09:30:00+01:00', 'tag: research\n'),
        'pages/blog/unfinished-draft.md': `${post('Unfinished', '2032-01-01', 'draft: true\n')}`.replace(
          'Words.',
          `<script>console.log('unfinished')</script>\n\n![](unfinished.svg)`,
        ),
        'pages/blog/unfinished.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
        'pages/404.md': '# Lost\n\n[elsewhere](/api/status)\n',
      },
      {
        copy: FRAMEWORKS.map((name) => [`frameworks/${name}/components`, name]),
        packages: ['zod', 'valibot', 'pagefind'],
      },
    )
    await project.build()
    server = await serveStatic(project.path('dist'), '/a/b/')
  })
  afterAll(async () => {
    await server?.close()
    project.dispose()
  })

  test('a crawl meets no 404 and no policy violation, and search finds a page', async () => {
    const page = await open(server.url)
    for (const name of FRAMEWORKS) expect(await click(page, `#${name}`)).toBe('count 1')
    expect(await page.getAttribute('body', 'data-ran')).toBe('yes')
    expect(await page.$eval('td span', (span) => getComputedStyle(span).color)).toBe('rgb(1, 2, 3)')
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
    await page.click('button.copy')
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('const answer = 42')

    const urls = new Set([server.url])
    for (const url of urls) {
      expect([url, (await fetch(url)).status]).toEqual([url, 200])
      if (!url.endsWith('/')) continue
      await page.goto(url)
      // Whatever the page loads late has then been asked for, and has met the policy.
      await page.waitForFunction(
        () =>
          customElements.get('void-search') && !document.querySelector('[data-island]:not([data-hydrated])'),
      )
      await page.$$eval('img', (images) => Promise.all(images.map((image) => image.decode())))
      const policy = await page.getAttribute('meta[http-equiv=Content-Security-Policy]', 'content')
      expect(policy).toContain("connect-src 'self' https://api.example.org")
      expect(policy).not.toContain('unsafe-inline')
      for (const link of await page.$$eval('a[href], img', (tags) =>
        tags.map((tag) => (tag.href ?? tag.src).split('#')[0]),
      ))
        urls.add(link)
    }
    expect(urls.size).toBe(11)

    await page.keyboard.press('Control+k')
    await page.keyboard.type('aardvark')
    await page.locator('void-search').getByRole('option').first().waitFor()
    await page.keyboard.press('Enter')
    await page.waitForURL(/\/a\/b\/guide\/2-two\//)
  })

  test('the policy stops a script that the page did not come with', async () => {
    const page = await open(server.url)
    await page.evaluate(() =>
      document.body.append(
        Object.assign(document.createElement('script'), { textContent: 'window.injected = true' }),
      ),
    )
    expect(await page.evaluate(() => window.injected)).toBe(undefined)
    await expect.poll(() => page.problems).toEqual([expect.stringContaining('Content Security Policy')])
    page.problems.length = 0
  })

  test('navigation follows the folders', async () => {
    const page = await open(`${server.url}guide/2-two/`)
    expect(await page.locator('nav a').allTextContents()).toEqual([
      'Home',
      'The guide',
      'Two',
      'Ten',
      'Old',
      TITLE,
    ])
    expect([
      await page.getAttribute('[rel=prev]', 'href'),
      await page.getAttribute('[rel=next]', 'href'),
    ]).toEqual(['/a/b/guide/', '/a/b/guide/10-ten/'])
    expect(await page.$eval('main', ({ dataset }) => [dataset.crumbs, dataset.pages])).toEqual([
      'The guide>Two',
      '7',
    ])
  })

  test('a schema’s defaults reach useFrontmatter(), on its pages only', () => {
    expect(project.read('dist/blog/a-old/index.html')).toContain('data-tag="news"')
    expect(project.read('dist/blog/r&d-new/index.html')).toContain('data-tag="research"')
    expect(project.read('dist/index.html')).not.toContain('data-tag')
  })

  test('titles come back unchanged from the head, the feed and the sitemap', async () => {
    const page = await open(`${server.url}blog/r&d-new/`)
    expect(await page.title()).toBe(TITLE)
    const url = 'https://example.org/a/b/blog/r&d-new/'
    const graph = await page.$$eval('meta[property]', (tags) =>
      Object.fromEntries(tags.map((tag) => [tag.getAttribute('property'), tag.content])),
    )
    expect(graph).toEqual({ 'og:title': TITLE, 'og:description': TITLE, 'og:url': url, 'og:type': 'article' })
    expect([
      await page.getAttribute('[rel=canonical]', 'href'),
      await page.getAttribute('[rel=alternate]', 'href'),
    ]).toEqual([url, '/a/b/blog/feed.xml'])

    expect(await parseXml('blog/feed.xml', 'title, published')).toEqual([
      TITLE,
      TITLE,
      '2031-03-01T08:30:00.000Z',
      'Old',
      '2030-01-02T00:00:00.000Z',
    ])
    const paths = [
      '',
      'app/',
      'blog/a-old/',
      'blog/r&d-new/',
      'guide/',
      'guide/10-ten/',
      'guide/2-two/',
      'hidden/',
    ]
    expect(await parseXml('sitemap.xml', 'loc')).toEqual(
      paths.map((path) => `https://example.org/a/b/${path}`),
    )
  })

  test('llms.txt leads to each page’s Markdown, with snippets and includes filled in', () => {
    expect(project.read('dist/llms.txt')).toContain('- [Ten](https://example.org/a/b/guide/10-ten/index.md)')
    const markdown = project.read('dist/guide/10-ten/index.md')
    expect(markdown).toMatch(/^# Ten\n\n```js\nconst snippet = true\n```\n\nIncluded words\.\n$/)
    expect(project.read('dist/llms-full.txt')).toContain(markdown)
  })

  test('a draft leaves no trace, and the 404 page is 404.html', () => {
    expect(JSON.stringify(project.files())).not.toMatch(/unfinished/i)
    expect(project.read('dist/404.html')).toContain('href="/a/b/api/status"')
  })

  test('dev serves the draft, and the generated files', async () => {
    const dev = await startVite(project, 'dev')
    onTestFinished(dev.close)
    const text = async (path) => (await fetch(dev.url + path)).text()
    expect(await text('blog/unfinished-draft/')).toContain('<title>Unfinished</title>')
    expect(await text('sitemap.xml')).toContain('<loc>https://example.org/a/b/guide/</loc>')
    expect(await text('guide/10-ten/index.md')).toBe(project.read('dist/guide/10-ten/index.md'))
    expect((await fetch(`${dev.url}guide`)).url).toBe(`${dev.url}guide/`)
  })
})

describe('checks', () => {
  function site(files, options = '{}', imports = '') {
    const project = createProject(
      { 'vite.config.js': viteConfig({ frameworks: ['react'], options, imports }), ...files },
      { packages: ['zod'] },
    )
    onTestFinished(project.dispose)
    return project
  }

  test('dead links, anchors and images have their file, line and nearest match', async () => {
    const project = site(
      {
        'pages/layout.tsx': 'export default ({ children }) => <main id="content">{children}</main>',
        'pages/index.md': `---\ntitle: x\n---\n## Install\n\n[a](./giude.md)\n[b](guide.md#usgae)\n[c](#instal)\n![d](logo.pgn)\n[e](draft.md)\n
[fine](#content) [fine](/app#mine) [fine](/file.pdf) [fine](guide#usage) [fine](#top) [fine](/old/page)\n\n<!--@include: ./_part.md-->\n`,
        'pages/_part.md': '\n[f](/nowhere)\n',
        'pages/guide.md': '## Usage\n',
        'pages/draft.md': '---\ndraft: true\n---\n',
        'pages/logo.png': '',
        'pages/app.island.tsx': 'export default () => <p id="mine" />',
        'public/file.pdf': '',
      },
      '{ ignoreLinks: [/^\\/old\\//] }',
    )
    const output = await project.build()
    expect(output).toMatch(/index\.md:6: warning: The link \.\/giude\.md[^]*?Did you mean \/guide\?/)
    expect(output).toMatch(/index\.md:7: warning: \/guide has no anchor #usgae[^]*?Did you mean #usage\?/)
    expect(output).toMatch(/index\.md:8: warning: \/ has no anchor #instal\.[^]*?Did you mean #install\?/)
    expect(output).toMatch(/index\.md:9: warning: The file logo\.pgn[^]*?Did you mean logo\.png\?/)
    expect(output).toMatch('index.md:10: warning: The link draft.md')
    expect(output).toMatch('_part.md:2: warning')
    expect(output).toMatch(/, 6 warnings\n/)
    expect(project.read('dist/index.html')).toContain('src="logo.pgn"')
  })

  test('a warm build sees that only the target changed, and strict fails it', async () => {
    const project = site(
      { 'pages/index.md': '[a](guide.md#usage)', 'pages/guide.md': '## Usage\n' },
      '{ strict: true }',
    )
    await project.build()
    project.write('pages/guide.md', '## Use\n')
    expect(await project.tryBuild()).toMatchObject({
      code: 1,
      output: expect.stringContaining('has no anchor #usage'),
    })
    project.remove('pages/guide.md')
    expect(await project.tryBuild()).toMatchObject({
      code: 1,
      output: expect.stringContaining('leads to no page'),
    })
  })

  test('a long list is cut, with its total', async () => {
    const output = await site({
      'pages/index.md': Array.from({ length: 50 }, (_, index) => `[x](/gone-${index})`).join('\n'),
    }).build()
    expect(output.match(/\[dead-link\]/g)).toHaveLength(20)
    expect(output).toContain('50 dead links and missing files in all')
  })

  test('each violation of a schema names file, line and key', async () => {
    const project = site(
      {
        'pages/index.md': '<script>\nconsole.log(1)\n</script>\n---\ntitle: Fine\nauthor:\n  name: 5\n---\n',
      },
      '{ schema: z.object({ author: z.object({ name: z.string() }), date: z.string() }) }',
      `import { z } from 'zod'`,
    )
    const { output } = await project.tryBuild()
    expect(output).toContain('pages/index.md:7: error: Frontmatter key "author.name"')
    expect(output).toMatch(/pages\/index\.md:\d: error: Frontmatter key "date"/)
  })
})
