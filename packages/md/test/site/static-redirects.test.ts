// What a build writes for static hosts. e2e/release/hosts.test.ts has the hosts' own code read it.
import { expect, test } from 'vitest'
import { fakeSite } from './fake-site.ts'

async function build(names, rules, { files = {}, ...options } = {}) {
  const pages = Object.fromEntries(names.map((name) => [`pages/${name}.md`, '# Page']))
  const redirects = rules.map(([source, destination]) => ({ source, destination }))
  const { output, diagnostics, notes } = await fakeSite(
    { ...pages, ...files },
    { redirects, ...options },
  ).build()
  return {
    output,
    lines: output._redirects?.trimEnd().split('\n') ?? [],
    html: Object.keys(output)
      .filter((name) => name.endsWith('.html'))
      .sort(),
    found: [...diagnostics, ...notes].map(({ severity, code }) => `${severity} ${code}`),
    messages: diagnostics.map(({ message }) => message),
  }
}

test.each([
  ['/:path*', '/en/:path*', ['/ /en 301', '/a /en/a 301']],
  ['/:slug', '/en/:slug', ['/a /en/a 301']],
])(
  'the pattern %s, which fits a file of the site, is written as its known sources',
  async (source, to, lines) => {
    const files = { 'public/robots.txt': '' }
    expect(await build(['en/index', 'en/a'], [[source, to]], { files })).toMatchObject({
      lines,
      found: ['note host-redirects', 'note redirect-ignored'],
    })
  },
)

test('with a server, no pattern is written', async () => {
  const site = await build(
    ['shop/new/a'],
    [
      ['/shop/:p*', '/shop/new/:p*'],
      ['/b', '/shop/new/a'],
    ],
    { server: true },
  )
  expect(site).toMatchObject({ lines: ['/b /shop/new/a 301', '/shop/a /shop/new/a 301'] })
})

test('parameters are named so that hosts cannot confuse them, and one inside a segment is not written', async () => {
  const site = await build(
    ['index'],
    [
      ['/p/:id/:id2', 'https://example.org/:id2/:id'],
      ['/u/:a-:b', 'https://example.org/:a/:b'],
    ],
  )
  expect(site).toMatchObject({
    lines: ['/p/:p0_/:p1_ https://example.org/:p1_/:p0_ 301'],
    found: ['warning host-redirects'],
  })
})

test.each([
  [2001, (n) => `/old${n}`, 'Cloudflare drops 1 line'],
  [101, (n) => `/old${n}/:id`, 'Cloudflare drops 1 line'],
])('%i rules are past a limit of a host', async (length, source, message) => {
  const { messages } = await build(
    ['index'],
    Array.from({ length }, (_, n) => [source(n), 'https://example.org/']),
  )
  expect(messages).toEqual([expect.stringContaining(message)])
})

test('a source answers as it was spelled', async () => {
  const { html, lines } = await build(
    ['new'],
    [
      ['/older/', '/new'],
      ['/old/:id/', '/new'],
    ],
  )
  expect(html).toEqual(['new.html', 'older.html', 'older/index.html'])
  expect(lines).toEqual(['/older /new 301', '/older/ /new 301', '/old/:id /new 301', '/old/:id/ /new 301'])
})

test.each([
  ['/over.html', '/over/'],
  ['/:page.html', '/:page/'],
])('%s leads to %s, from a file that is the page itself for a host that tries .html', async (source, to) => {
  const site = await build(['over'], [[source, to]], { trailingSlash: true })
  expect(site).toMatchObject({
    html: ['over.html', 'over/index.html'],
    lines: ['/over.html /over/ 301'],
    found: [],
  })
  expect(site.output['over.html']).toContain('<h1')
})

test("`trailingSlash: 'folders'` gives a slash to index pages alone", async () => {
  const files = { 'pages/index.md': '[Guide](./guide/index.md) [A](./guide/a.md)' }
  const { html, output } = await build(['guide/index', 'guide/a'], [], { files, trailingSlash: 'folders' })
  expect(html).toEqual(['guide/a.html', 'guide/index.html', 'index.html'])
  expect(output['index.html'].match(/(?<=<a href=")[^"]*/g)).toEqual(['/guide/', '/guide/a'])
})

test('where no file fits, a link is read against the page’s URL', async () => {
  const files = { 'pages/guide/one.md': '[two](../two/)' }
  const { output, found } = await build(['guide/two'], [], { files, trailingSlash: true })
  expect([/<a href="([^"]*)"/.exec(output['guide/one/index.html'])[1], found]).toEqual(['/guide/two/', []])
})

test.each(['/v1/:slug(.*)', '/v1/:slug+'])('%s is a wildcard', async (source) => {
  const { lines, found } = await build(['v2/a/b'], [[source, '/v2/:slug']])
  expect([lines.at(-1), found]).toEqual(['/v1/* /v2/:splat 301', []])
})

test('a rule that drops a slash is no loop', async () => {
  expect(await build(['gone'], [['/gone/', '/gone']])).toMatchObject({
    html: ['gone.html', 'gone/index.html'],
    found: [],
  })
})

test.each(['/a#b', '/a?b=1', '/*/a/*', '/:id(\\d+)'])(
  'the source %s is a warning, and other rules stay',
  async (source) => {
    expect(
      await build(
        ['new'],
        [
          [source, '/new'],
          ['/old', '/new'],
        ],
      ),
    ).toMatchObject({
      lines: ['/old /new 301'],
      found: ['warning redirect-ignored'],
    })
  },
)

test('a pattern gives no slash to a public file', async () => {
  const files = { 'public/posts/a.pdf': '' }
  const { lines } = await build(['posts/b'], [['/blog/:slug', '/posts/:slug']], {
    files,
    trailingSlash: true,
  })
  expect([lines[0], lines.at(-1)]).toEqual(['/blog/a.pdf /posts/a.pdf 301', '/blog/:slug/ /posts/:slug/ 301'])
})
