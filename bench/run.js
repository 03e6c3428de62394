import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { installAndBuild } from '../scripts/workspace.js'
import { coldBuild, editedBuild } from './builds.js'
import { devSession } from './dev.js'
import { generatePages } from './generate.js'
import { commandOf, install } from './install.js'
import { multiplyPages, readPages } from './pages.js'
import { formatReport } from './report.js'
import { astroSite, eleventySite, voidSite } from './sites.js'

const USAGE = `npm run bench -- [folder of .md] [options]

  --runs <n>           runs of each measurement (default: 3)
  --sections <list>    any of build,scale,dev (default: all)
  --ours               leave Astro and Eleventy out
  --astro-collection   give Astro a content collection instead of src/pages
  --pages <n>          pages to generate when there is no folder (default: 900)
  --work <folder>      where the peers are installed and the sites built (default: a temporary folder, kept)
  --skip-build         use the packages as they are built now`
const SECTIONS = ['build', 'scale', 'dev']

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      runs: { type: 'string', default: '3' },
      sections: { type: 'string', default: SECTIONS.join() },
      ours: { type: 'boolean' },
      'astro-collection': { type: 'boolean' },
      pages: { type: 'string', default: '900' },
      work: { type: 'string', default: join(tmpdir(), 'void-md-bench') },
      'skip-build': { type: 'boolean' },
      help: { type: 'boolean' },
    },
  })
  for (const name of ['runs', 'pages']) {
    if (!/^[1-9]\d*$/.test(values[name])) throw new Error(`--${name} takes a whole number above 0.`)
  }
  const sections = values.sections.split(',')
  if (!sections.every((name) => SECTIONS.includes(name)))
    throw new Error(`--sections takes any of ${SECTIONS}.`)
  if (positionals.length > 1) throw new Error('Give one folder.')
  // npm runs scripts from the workspace's root.
  const fromCaller = (path) => path && resolve(process.env.INIT_CWD ?? '', path)
  return {
    ...values,
    sections,
    runs: Number(values.runs),
    work: fromCaller(values.work),
    folder: fromCaller(positionals[0]),
  }
}

/** The tools take turns, so that a slow minute of the machine falls on all of them. */
function measureBuilds(node, pages, edited, options) {
  const { work, sections, runs } = options
  const contenders = { ours: { site: voidSite(join(work, 'void'), pages), pages } }
  if (sections.includes('build') && !options.ours) {
    contenders.astro = {
      site: astroSite(join(work, 'astro'), pages, { collection: options['astro-collection'] }),
      pages,
    }
    contenders.eleventy = { site: eleventySite(join(work, 'eleventy'), pages), pages }
  }
  if (sections.includes('scale')) {
    const more = multiplyPages(pages, 10)
    contenders.tenfold = {
      site: { ...voidSite(join(work, 'void-tenfold'), more), name: '@void/md, ten times the pages' },
      pages: more,
    }
  }
  const results = {}
  for (let run = 1; run <= runs; run++) {
    for (const [key, { site, pages }] of Object.entries(contenders)) {
      console.error(`Run ${run} of ${runs}: ${site.name}`)
      results[key] ??= { name: site.name, cold: [], edited: [] }
      results[key].cold.push(coldBuild(node, site, pages))
      if (sections.includes('build') && key !== 'tenfold')
        results[key].edited.push(editedBuild(node, site, edited))
    }
  }
  return results
}

async function measureDev(node, pages, edited, { work, runs }) {
  // Playwright may have been installed only just now.
  const { launchChromium } = await import('../scripts/chromium.js')
  const site = voidSite(join(work, 'void-dev'), pages, { sidebar: true })
  const browser = await launchChromium()
  try {
    const sessions = []
    for (let run = 1; run <= runs; run++) {
      console.error(`Run ${run} of ${runs}: dev server`)
      sessions.push(await devSession(node, site, edited, browser))
    }
    return sessions
  } finally {
    await browser.close()
  }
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

  const edited = typicalPage(pages)
  const wantsBuilds = options.sections.some((name) => name !== 'dev')
  const results = wantsBuilds ? measureBuilds(node, pages, edited, options) : {}
  if (options.sections.includes('dev')) results.dev = await measureDev(node, pages, edited, options)
  console.log(`\n${formatReport(results, { pages, runs: options.runs, nodeVersion })}`)
}

await main().catch((error) => {
  console.error(error.message)
  process.exitCode = 1
})
