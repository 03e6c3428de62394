import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { installAndBuild } from '../scripts/workspace.js'
import { compareCommits, COMPARED_SECTIONS, resolveCommit } from './against.js'
import { coldBuild, editedBuild } from './builds.js'
import { devSession, withBrowser } from './dev.js'
import { generatePages } from './generate.js'
import { commandOf, install } from './install.js'
import { multiplyPages, readPages } from './pages.js'
import { astroSite, eleventySite, hugoSite, starlightSite } from './peers.js'
import { measure } from './process.js'
import { formatComparison, formatReport } from './report.js'
import { measureServers } from './server.js'
import { docs, docsSite, installOurs, plainSite, tenfoldSite, voidSite } from './sites.js'

const SECTIONS = ['docs', 'plain', 'scale', 'huge', 'dev', 'server']
const HUGE_PAGES = 50_000
const USAGE = `npm run bench -- [folder of .md] [options]

  --against <commit>   compare the working tree with that commit, and with no other tool;
                       its sections are ${COMPARED_SECTIONS}
  --runs <n>           runs of each measurement (default: 3, and 5 with --against)
  --sections <list>    any of ${SECTIONS} (default: all); huge runs once
  --ours               build with no other tool
  --eleventy           also build the plain layout with Eleventy
  --pages <n>          pages to generate when there is no folder (default: 900)
  --work <folder>      where the peers are installed and the sites built (default: a temporary folder, kept)
  --skip-build         use the packages as they are built now`

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      against: { type: 'string' },
      runs: { type: 'string' },
      sections: { type: 'string' },
      ours: { type: 'boolean' },
      eleventy: { type: 'boolean' },
      pages: { type: 'string', default: '900' },
      work: { type: 'string', default: join(tmpdir(), 'void-md-bench') },
      'skip-build': { type: 'boolean' },
      help: { type: 'boolean' },
    },
  })
  const isComparison = values.against !== undefined
  const known = isComparison ? COMPARED_SECTIONS : SECTIONS
  values.runs ??= isComparison ? '5' : '3'
  for (const name of ['runs', 'pages']) {
    if (!/^[1-9]\d*$/.test(values[name])) throw new Error(`--${name} takes a whole number above 0.`)
  }
  const sections = values.sections?.split(',') ?? known
  if (!sections.every((name) => known.includes(name))) throw new Error(`--sections takes any of ${known}.`)
  if (positionals.length > 1) throw new Error('Give one folder.')
  // npm runs scripts from the workspace's root.
  const fromCaller = (path) => path && resolve(process.env.INIT_CWD ?? '', path)
  return {
    ...values,
    sections,
    against: isComparison ? resolveCommit(values.against) : undefined,
    runs: Number(values.runs),
    work: fromCaller(values.work),
    folder: fromCaller(positionals[0]),
  }
}

/** By the key that the report knows each by. `rebuilds` is for those that are also built after an edit. */
function sitesOf(setup, pages, { sections, ours, eleventy }) {
  const { node, work } = setup
  const has = (name) => sections.includes(name)
  const sites = {}
  const add = (key, site, rebuilds = true) => (sites[key] = { ...site, rebuilds })
  if (has('docs') || has('scale')) add('docs', docsSite(setup, pages), has('docs'))
  if (has('docs') && !ours) add('starlight', starlightSite(node, join(work, 'starlight'), pages))
  if (has('scale')) add('tenfold', tenfoldSite(setup, pages), false)
  if (has('plain')) add('plain', plainSite(setup, pages))
  if (has('plain') && !ours) {
    add('hugo', hugoSite(join(work, 'hugo'), pages))
    add('astro', astroSite(node, join(work, 'astro'), pages))
    add('collection', astroSite(node, join(work, 'astro-collection'), pages, { collection: true }))
    if (eleventy) add('eleventy', eleventySite(node, join(work, 'eleventy'), pages))
  }
  if (has('huge')) {
    const many = multiplyPages(pages, Math.ceil(HUGE_PAGES / pages.length)).slice(0, HUGE_PAGES)
    add(
      'huge',
      voidSite(setup, 'huge', '@void/docs, 50,000 pages, no search', many, docs('{ search: false }')),
      false,
    )
  }
  return sites
}

/** The tools take turns, so that a slow minute of the machine falls on all of them. */
async function measureBuilds(sites, edited, runs) {
  const results = {}
  for (let run = 1; run <= runs; run++) {
    for (const [key, site] of Object.entries(sites)) {
      if (key === 'huge' && run < runs) continue
      console.error(`Run ${run} of ${runs}: ${site.name}`)
      const result = (results[key] ??= { ...site, cold: [], edited: [], unchanged: [] })
      result.cold.push(await coldBuild(site))
      if (key === 'docs' && site.rebuilds) result.unchanged.push(await measure(site))
      if (site.rebuilds) result.edited.push(await editedBuild(site, edited))
    }
  }
  return results
}

async function measureDev(setup, pages, edited, runs) {
  const sites = {
    docs: [docsSite(setup, pages), edited],
    tenfold: [tenfoldSite(setup, pages), multiplyPages([edited], 1)[0]],
  }
  const sessions = { docs: [], tenfold: [] }
  await withBrowser(async (browser) => {
    for (let run = 1; run <= runs; run++) {
      console.error(`Run ${run} of ${runs}: dev server`)
      for (const [key, [site, page]] of Object.entries(sites))
        sessions[key].push(await devSession(site, page, browser))
    }
  })
  return sessions
}

/** The page of median length among those with code. */
function typicalPage(pages) {
  const withCode = pages.filter(({ source }) => source.includes('```'))
  const sorted = (withCode.length > 0 ? withCode : pages).toSorted(
    (a, b) => a.source.length - b.source.length,
  )
  return sorted[Math.floor(sorted.length / 2)]
}

async function main() {
  const options = readArguments()
  if (options.help) return console.log(USAGE)
  const pages = options.folder ? readPages(options.folder) : generatePages(Number(options.pages))
  if (!options['skip-build']) installAndBuild()
  // Astro needs a later Node than we do, and all must run on the same one.
  const nodeVersion = install(join(options.work, 'node'), { node: '24' }).node
  const node = commandOf(join(options.work, 'node'), 'node')

  const { work, sections, runs } = options
  const setup = { node, work, ours: join(work, 'void') }
  installOurs(setup.ours)

  const edited = typicalPage(pages)
  if (options.against) {
    const comparison = await compareCommits(setup, { ...options, pages, edited })
    return console.log(`\n${formatComparison(comparison, { pages, runs, nodeVersion })}`)
  }
  const results = {
    builds: await measureBuilds(sitesOf(setup, pages, options), edited, runs),
    dev: sections.includes('dev') ? await measureDev(setup, pages, edited, runs) : {},
    servers: sections.includes('server') ? await measureServers(setup, edited, runs) : undefined,
  }
  console.log(`\n${formatReport(results, { pages, runs, nodeVersion })}`)
}

await main().catch((error) => {
  console.error(error.message)
  process.exitCode = 1
})
