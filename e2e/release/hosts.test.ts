// Seeded random sites, served by Wrangler, by Netlify's matcher and by preview.
import { renameSync } from 'node:fs'
import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { useHostTools } from '../support/host-tools.ts'
import { rawRequest } from '../support/on-demand.ts'
import { testProject } from '../support/project.ts'
import { manualFiles } from '../support/recipes.ts'
import { startVite } from '../support/servers.ts'

const tools = useHostTools()
const MOST_HOPS = 6

const PAGES = [
  'index',
  'about',
  'en/index',
  'en/start',
  'blog/first',
  'docs/index',
  'docs/café',
  'docs/new/setup',
  'pair/x/y',
]
const OPTIONAL_PAGES = ['de/index', 'de/about', 'v1/kept', 'docs/v1.2', '404']
const PUBLIC_FILES = [
  'robots.txt',
  'LICENSE',
  'logo@2x.png',
  'legacy/index.html',
  'v1/notes.pdf',
  'docs/plain.html',
]
/** Each rule, with an old path and the page or file at which that must arrive. The rules' sources do not overlap. */
const RULES = [
  ['/old', '/about', '/old', 'about'],
  ['/older/', '/about', '/older/', 'about'],
  ['/oldest.html', '/docs', '/oldest.html', 'docs/index'],
  ['/über uns', '/about', '/über uns', 'about'],
  ['/about.html', '/about', '/about.html', 'about'],
  ['/docs/new/setup.html', '/docs/new/setup/', '/docs/new/setup.html', 'docs/new/setup'],
  ['/chain', '/blog/first#top', '/chain', 'blog/first'],
  ['/terms', '/robots.txt', '/terms', 'robots.txt'],
  ['/v1/:path*', '/docs/:path*', '/v1/new/setup', 'docs/new/setup'],
  ['/v2/:path(.*)', '/docs/:path', '/v2/café', 'docs/café'],
  ['/v3/:path*', '/docs/:path*', '/v3', 'docs/index'],
  ['/docs/:path+', '/docs/new/:path+', '/docs/setup', 'docs/new/setup'],
  ['/posts/:slug/', '/blog/:slug', '/posts/first/', 'blog/first'],
  ['/news/:slug.html', '/blog/:slug', '/news/first.html', 'blog/first'],
  ['/ids/:id/:id2', '/pair/:id2/:id', '/ids/y/x', 'pair/x/y'],
  ['/u/:a-:b', '/pair/:a/:b', '/u/x-y', 'pair/x/y'],
]
/** One of these may come last, since it fits nearly every path. */
const CATCH_ALLS = [
  ['/:path*', '/en/:path*', '/start', 'en/start'],
  ['/:slug', '/blog/:slug', '/first', 'blog/first'],
]

const sites = fc.sample(
  fc.record({
    base: fc.constantFrom('/', '/', '/handbook/'),
    trailingSlash: fc.constantFrom(false, true, 'folders'),
    hasLocales: fc.boolean(),
    pages: fc.subarray(OPTIONAL_PAGES),
    publicFiles: fc.subarray(PUBLIC_FILES.slice(1)),
    rules: fc.shuffledSubarray(RULES, { minLength: 5 }),
    catchAll: fc.subarray(CATCH_ALLS, { maxLength: 1 }),
  }),
  { seed: 20310301, numRuns: 16 },
)

async function build({ base, trailingSlash, hasLocales, pages, publicFiles, rules, catchAll }) {
  const options = {
    trailingSlash,
    site: 'https://example.org',
    redirects: [...rules, ...catchAll].map(([source, destination]) => ({ source, destination })),
    ...(hasLocales && { locales: { '/': { lang: 'en' }, '/de': { lang: 'de' } } }),
  }
  const project = testProject(
    {
      ...manualFiles('deploying.md', 'Cloudflare'),
      ...Object.fromEntries([...PAGES, ...pages].map((name) => [`pages/${name}.md`, `Here is ${name}.`])),
      ...Object.fromEntries(
        ['robots.txt', ...publicFiles].map((name) => [`public/${name}`, `Here is ${name}.`]),
      ),
    },
    { options: JSON.stringify(options), vite: `base: '${base}', build: { outDir: 'dist${base}' }` },
  )
  await project.build()
  return project
}

/** Follows statuses and redirect pages as a browser does, and gives the text that it ends at. */
async function follow(get, start) {
  let url = new URL(encodeURI(start), 'http://localhost')
  for (let hop = 0; hop < MOST_HOPS; hop++) {
    const { status, headers, body } = await get(url.pathname + url.search)
    const refresh = /<meta http-equiv="refresh" content="0; ?url=([^"]*)"/.exec(body)?.[1]
    const next = headers.location ?? refresh
    if (!next) return body.includes('Here is 404.') || status === 200 ? body : `status ${status}`
    url = new URL(next, url)
  }
  return 'a loop'
}

test.for(sites.map((site, index) => ({ ...site, index })))(
  'site $index, under $base with trailingSlash $trailingSlash: every file is reachable and every source arrives',
  async (site) => {
    const { base, rules, catchAll, hasLocales } = site
    const project = await build(site)
    const files = Object.entries(project.files(`dist${base}`.slice(0, -1))).filter(
      ([name]) => !/^[._]/.test(name),
    )
    const visits = [
      // A redirect page is checked below, by where it leads.
      ...files
        .filter(([, text]) => !text.includes('http-equiv="refresh"'))
        .map(([name, text]) => [name, /Here is [^<]*/.exec(text)?.[0] ?? text]),
      ...[...rules, ...catchAll].map(([, , path, name]) => [path.slice(1), `Here is ${name}.`]),
      ...(hasLocales && catchAll.length === 0 ? [['de/blog/first', 'Here is blog/first.']] : []),
    ]
    const expectArrivals = async (host, get) => {
      const faults = []
      for (const [path, expected] of visits) {
        const text = await follow(get, base + path)
        if (!text.includes(expected))
          faults.push(`/${path} gives ${/Here is [^<]*/.exec(text)?.[0] ?? text.slice(0, 40)}`)
      }
      for (const path of ['nowhere', 'docs/nowhere', 'en/nowhere/', 'v1/nowhere'])
        if ((await follow(get, base + path)) === 'a loop') faults.push(`/${path} loops`)
      expect.soft(faults, host).toEqual([])
    }

    const preview = await startVite(project, 'preview')
    onTestFinished(preview.close)
    await expectArrivals('preview', (path) => rawRequest(preview, path))

    // The manual says to move this file up under a subpath.
    renameSync(project.path(`dist${base}_redirects`), project.path('dist/_redirects'))
    await expectArrivals('Netlify', (await tools.openNetlify(project.path('dist'))).get)
    const wrangler = await tools.startWrangler(project.root)
    onTestFinished(wrangler.close)
    await expectArrivals('Cloudflare', wrangler.get)
    expect(wrangler.output()).not.toMatch(/invalid redirect/i)
  },
)
