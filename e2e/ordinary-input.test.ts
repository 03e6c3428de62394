// One site with many pages of the kind that people bring, built once.
import { symlinkSync } from 'node:fs'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { useBrowser } from './support/browser.ts'
import { createProject, findingsOf, testProject, viteConfig } from './support/project.ts'
import { startVite } from './support/servers.ts'

const open = useBrowser()
const svg = (size) => `<svg xmlns="http://www.w3.org/2000/svg" ${size}/>`
const PHOTO = svg('width="400" height="300"')
const post = (frontmatter) => `---\n${frontmatter}\n---\n`
const DATES = ['2031/03/01', '2031-3-1', '2031-03-01 9:30:00 UTC', 'March 1, 2031']
const ODD_NAMES = ['years/(2031)', 'api.spec', 'page.html', 'notes/[2031] Plan [v2]']

const FILES = {
  'README.md': `<script>\nimport { word } from './art/word.js'\ndocument.body.dataset.word = word\n</script>\n\n![](./art/logo.svg) [a](./pages/sizes.md)\n\n<<< ./art/word.js\n`,
  'art/logo.svg': PHOTO,
  'art/word.js': `export const word = 'real'`,
  ...Object.fromEntries(ODD_NAMES.map((name) => [`pages/${name}.md`, `Page ${name}`])),
  'pages/photo.svg': PHOTO,
  'pages/rem.svg': svg('width="2rem" viewBox="0 0 512 512"'),
  'pages/sizes.md':
    '<img src="photo.svg" height="30"> <img src="photo.svg" style="height:30px"> <img src="rem.svg"> <img src="photo.svg" class="low">\n\n<style>.void-md .low { height: 30px }</style>',
  'pages/shot-10:30.svg': PHOTO,
  ['pages/café.svg'.normalize('NFD')]: PHOTO,
  'pages/報告書.zip': 'zip',
  'pages/files.md': '![](./shot-10:30.svg) ![](./café.svg) [x](./報告書.zip) [readme](../README.md)',
  'pages/head/layout.jsx': `export default ({ children }) => <><meta name="description" content="layout" /><meta name="viewport" content="width=1" /><link rel="canonical" href="https://example.com/elsewhere" />{children}</>`,
  'pages/head/index.md': post('description: page'),
  'pages/plain/layout.html.ts': `import { html } from '@void/md/html'\nexport default () => html\`<title>Own</title><meta name="description" content="layout"><svg><title>Icon</title></svg>\``,
  'pages/plain/index.md': '',
  'pages/tuples.md': post(`head: [[style, {}, "p { top: 0 } </style>"], [noscript, {}, "<p>On</p>"]]`),
  'pages/objects.md': post(
    `lang: de\nhead: [{ tag: meta, attrs: { name: a, content: b } }, { tag: script, content: "a()" }]`,
  ),
  'pages/cover.md': post('image: ./photo.svg'),
  'pages/hidden.md': post('head: { meta: [{ name: robots, content: "noindex, follow" }] }'),
  'pages/robots.md': post('robots: noindex'),
  'pages/robots-list.md': post('robots: [nofollow, noindex]'),
  'pages/404.md': '',
  'pages/moved.md': `<meta http-equiv="refresh" content="0; URL='./cover.md'"><meta http-equiv="refresh" content="9;url=/shop">`,
  'pages/copy/index.md': '<!--@include: ../_parts/part.md-->\n\n`![](./q.svg)`',
  'pages/_parts/part.md': '![](./q.svg) [a][b] <img src="q.svg">\n\n[b]: ../sizes.md "Sizes"',
  'pages/_parts/q.svg': PHOTO,
  ...Object.fromEntries(
    DATES.map((date, index) => [
      `pages/blog/${index}.md`,
      post(`date: ${date}\nauthor: [Ann, { name: Bo }]`),
    ]),
  ),
  'pages/nav/a.md': post('order: "2"'),
  'pages/nav/b.md': post('Order: 1'),
  'pages/nav/c.md': post('nav: no'),
  'pages/tree.island.jsx': `import { tree } from '@void/md/nav'\nexport default () => tree.find(({ title }) => title === 'Nav').children.map(({ path }) => path).join()`,
}

describe('a strict site', () => {
  let project, server
  const built = (name) => project.read(`dist/${name}`)
  const tags = (name, pattern) => built(`${name}.html`).match(pattern)
  beforeAll(async () => {
    const csp = `{ 'script-src-elem': ['https://cdn.example.org'], 'script-src': ['https://a.example.org'], 'frame-src': ["'none'"] }`
    const options = `{ strict: true, llms: true, csp: ${csp}, site: 'https://example.org', feed: { path: '/blog', title: 'News' }, head: { meta: [{ name: 'description', content: 'site' }] } }`
    project = createProject({
      ...FILES,
      'vite.config.js': viteConfig({ frameworks: ['react'], options, vite: `base: '/m/'` }),
    })
    symlinkSync(project.path('README.md'), project.path('pages/index.md'))
    await project.build()
    server = await startVite(project, 'dev')
  })
  afterAll(async () => {
    await server?.close()
    project.dispose()
  })

  test.each(ODD_NAMES)('%s is a page under its own name', async (name) => {
    expect(built(`${name}.html`)).toContain(`Page ${name}`)
    expect(await (await fetch(server.url + encodeURI(name))).text()).toContain(`Page ${name}`)
  })

  test('a page that is a symbolic link finds what is beside the real file', async () => {
    expect(built('index.html')).toMatch(/<img src="\/m\/assets\/logo-.*<a href="\/m\/sizes">[^]*real/)
    const page = await open(server.url)
    await expect.poll(() => page.getAttribute('body', 'data-word')).toBe('real')
  })

  test('the size that an image is given never changes what is drawn', async () => {
    const page = await open(`${server.url}sizes`)
    const sizes = await page.$$eval('img', (images) =>
      Promise.all(images.map((image) => image.decode().then(() => `${image.width}x${image.height}`))),
    )
    expect(sizes).toEqual(['40x30', '40x30', '32x32', '40x30'])
  })

  test('files are found by any spelling of their name, and a download keeps it', () => {
    const urls = tags('files', /(?<=(?:img src|a href)="\/m\/)[^"]*/g).map(decodeURI)
    expect(urls).toEqual([
      expect.stringMatching(/svg$/),
      expect.stringMatching(/svg$/),
      expect.stringMatching(/^assets\/\w+\/報告書\.zip$/),
      '',
    ])
    expect(urls.slice(0, 3).map(built)).toEqual([PHOTO, PHOTO, 'zip'])
  })

  test('a refresh leads to the page that it names, and stays as written if it names none', () => {
    expect(tags('moved', /(?<=refresh" content=")[^"]*/g)).toEqual([
      expect.stringMatching(/^0; URL=\S+\/m\/cover\S+$/),
      '9;url=/shop',
    ])
  })

  test('the head is merged, whatever its source', () => {
    expect(tags('head', /<meta name="(?:description|viewport)"[^>]*>|<link rel="canonical"[^>]*>/g)).toEqual([
      '<meta name="viewport" content="width=1"/>',
      '<meta name="description" content="page">',
      '<link rel="canonical" href="https://example.com/elsewhere"/>',
    ])
    expect(tags('plain', /<title>\w+|name="description" content="\w+|<body>/g)).toEqual([
      '<title>Own',
      'name="description" content="layout',
      '<body>',
      '<title>Icon',
    ])
  })

  test('frontmatter gives the language, the image and a head in any shape', () => {
    expect(built('tuples.html')).toContain(
      '<style>p { top: 0 } \\3c /style></style>\n<noscript><p>On</p></noscript>',
    )
    expect(built('objects.html')).toMatch(
      /<html lang="de">[^]*<meta name="a" content="b">[^]*<script>a\(\)<\/script>/,
    )
    expect(built(tags('cover', /og:image" content="https:\/\/example\.org\/m\/([^"]+)/)[1])).toBe(PHOTO)
    expect(built('tree.html')).toContain('<body>/nav/b,/nav/a</body>')
  })

  test('the sitemap leaves out what is not to be indexed', () => {
    expect(built('sitemap.xml')).toContain('/m/cover<')
    expect(built('sitemap.xml')).not.toMatch(/hidden|robots|404|m\/head/)
  })

  test('the feed has every author, no borrowed summary, and dates in their usual spellings', () => {
    const entries = built('blog/feed.xml').match(/<entry>.*/g)
    expect(entries.map((entry) => /<published>(.{16})/.exec(entry)[1])).toEqual([
      '2031-03-01T09:30',
      ...Array(3).fill('2031-03-01T00:00'),
    ])
    for (const entry of entries)
      expect(entry).toMatch(/<\/updated><author><name>Ann<\/name><\/author><author><name>Bo</)
  })

  test('links and images in the Markdown copies work', () => {
    const image = `https://example.org${tags('copy', /\/m\/assets\/q-\w+\.svg/)[0]}`
    const expected = `![](${image}) [a][b] <img src="${image}">\n\n[b]: https://example.org/m/sizes "Sizes"\n\n\`![](./q.svg)\``
    for (const name of ['copy.md', 'llms-full.txt']) expect(built(name)).toContain(expected)
  })

  test('a narrower directive of the policy starts from its parent, and none replaces', () => {
    const [policy] = tags('objects', /(?<=Policy" content=")[^"]+/)
    expect(policy).toMatch(
      /script-src-elem 'self' 'sha256-\S+' https:\/\/a\.example\.org https:\/\/cdn\.example\.org(?:;|$)/,
    )
    expect(policy).toMatch(/frame-src 'none'(?:;|$)/)
  })
})

test('pages outside the project have their files', async () => {
  const docs = createProject({ 'index.md': '![](p.svg)\n\n<<< ./p.svg{xml}\n', 'p.svg': PHOTO })
  onTestFinished(docs.dispose)
  expect(await testProject({}, { options: `{ pages: ${JSON.stringify(docs.root)} }` }).build()).toContain(
    '1 page built',
  )
})

test('check tells what is wrong from what may be meant', async () => {
  const project = testProject(
    {
      'pages/layout.jsx': `import Footer from './_footer.md'\nexport default ({ children, url }) => <>{children}<Footer /><a href={url} /></>`,
      'pages/_footer.md': '\n[a](./gone.md)',
      'pages/cli/init.md': '[a](/cli)',
      'pages/links.md':
        '<a href="javascript:go()">a</a>\n\n[b](file:///home/a.pdf)\n\n<form action="/api/send"></form>',
      'pages/raw.md':
        '<div style="background: url(./gone.png)"></div>\n<iframe src="./demo.html"></iframe>\n<script type="module">import "./a.js"</script>',
      'pages/demo.html': '<script src="demo.js"></script>',
      'pages/origin.md': '',
      'pages/origin.server.js': `\nexport const head = (c) => ({ link: [{ rel: 'canonical', href: c.req.url }] })`,
      'pages/path.md': 'See http://localhost/.',
      'pages/path.server.js': 'export const loader = (c) => ({ url: new URL(c.req.url).pathname })',
      'pages/disk.md': '',
      'pages/disk.server.js': `export const loader = () => ({ url: import.meta.url })`,
      'pages/tags/[tag].md': '',
      'pages/tags/[tag].server.js': `export const getPrerenderPaths = () => ['React', 'react', 'a:b', 'con', '字'.repeat(90)].map((tag) => ({ tag }))`,
      'pages/post.md': `<script>\nimport Counter from './Counter.jsx' with { island: 'load' }\n</script>\n\n<Counter />`,
      'pages/Counter.jsx': 'export default () => null',
    },
    { frameworks: ['react'] },
  )
  const found = await findingsOf(project)
  expect(found.map(({ place }) => place.replace('pages/', '')).sort()).toEqual([
    'error unportable-name tags/[tag].md:1',
    'note component-is-page Counter.jsx:1',
    'note foreign-target links.md:5',
    'note javascript-url links.md:1',
    ...Array(3).fill('note unportable-name tags/[tag].md:1'),
    'warning dead-link _footer.md:2',
    'warning dead-link cli/init.md:1',
    'warning file-url disk.md:1',
    'warning file-url links.md:3',
    'warning incomplete-copy raw.md:2',
    'warning incomplete-copy raw.md:3',
    'warning missing-image raw.md:1',
    'warning no-site-origin origin.server.js:2',
  ])
  expect(found.find(({ file }) => file.endsWith('init.md')).hint).toMatch(/^That folder has no index page/)
})

test('a build shows the first few of each kind of warning', async () => {
  const output = await testProject({
    'pages/index.md': Array.from({ length: 3000 }, (_, n) => `<Part${n} />`).join('\n\n'),
  }).build()
  expect(output.split('\n').length).toBeLessThan(200)
  expect(output).toContain('3000 warnings of the kind [unknown-component] in all')
})
