// The speed guard: the same sites, built in turns with the working tree and with an earlier commit.
import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, existsSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { run } from '../scripts/workspace.js'
import { coldBuild, editedBuild } from './builds.js'
import { devSession, withBrowser } from './dev.js'
import { multiplyPages } from './pages.js'
import { measure } from './process.js'
import { median } from './report.js'
import { docsSite, installOurs, plainSite, tenfoldSite } from './sites.js'

export const COMPARED_SECTIONS = ['plain', 'docs', 'dev']
const REPOSITORY = join(import.meta.dirname, '..')

/** The short hash of the commit that a branch, tag or hash names. */
export function resolveCommit(name) {
  const { status, stdout } = spawnSync(
    'git',
    ['rev-parse', '--verify', '--short', '--end-of-options', `${name}^{commit}`],
    { cwd: REPOSITORY, encoding: 'utf8' },
  )
  if (status !== 0) throw new Error(`--against takes a commit of this repository, and "${name}" is none.`)
  return stdout.trim()
}

/** Packs a commit with its own `npm run pack`, unless an earlier run has. Returns the folder of the tarballs. */
function packCommit(commit, folder) {
  const tarballs = join(folder, 'packed')
  if (existsSync(tarballs)) return tarballs
  const source = join(folder, 'source')
  rmSync(source, { recursive: true, force: true })
  execFileSync('git', ['clone', '--quiet', '--shared', '--no-checkout', REPOSITORY, source])
  execFileSync('git', ['checkout', '--quiet', commit], { cwd: source })
  run('npm run pack -- packed', source)
  renameSync(join(source, 'packed'), tarballs)
  rmSync(source, { recursive: true })
  return tarballs
}

/** Gives `{ commit, measures }`. A measure has the runs of the commit as `before`, and the working tree's as `after`. */
export async function compareCommits(setup, { against: commit, sections, runs, pages, edited }) {
  const folder = join(setup.work, `void-${commit}`)
  const packed = packCommit(commit, folder)
  const installed = installOurs(folder, (tarballs) => cpSync(packed, tarballs, { recursive: true }))
  if (!installed['@void/docs'] && sections.some((name) => name !== 'plain'))
    throw new Error(`${commit} has no @void/docs. Compare with it by --sections plain.`)

  const measures = {}
  /** `measureSite` gives results by the name of their measure. */
  async function inTurns(createSite, measureSite) {
    const sites = { before: createSite({ ...setup, ours: folder }, pages), after: createSite(setup, pages) }
    for (let turn = 1; turn <= runs; turn++) {
      console.error(`Run ${turn} of ${runs}: ${sites.after.name}`)
      // The two swap places, so that neither always finds the machine as the other has left it.
      for (const side of turn % 2 ? ['before', 'after'] : ['after', 'before']) {
        for (const [name, result] of Object.entries(await measureSite(sites[side])))
          (measures[name] ??= { before: [], after: [] })[side].push(result)
      }
    }
  }
  const builds = (name) => async (site) => ({
    [`${name}, cold`]: await coldBuild(site),
    [`${name}, with no edit`]: await measure(site),
    [`${name}, after an edit`]: await editedBuild(site, edited),
  })
  const dev = (browser) => async (site) => {
    const session = await devSession(site, multiplyPages([edited], 1)[0], browser)
    return {
      'Dev, ten times the pages, first page': { seconds: session.firstPageSeconds },
      'Dev, ten times the pages, an edit': { seconds: median(session.editMilliseconds) / 1000 },
    }
  }

  if (sections.includes('plain')) await inTurns(plainSite, builds('Plain layout'))
  if (sections.includes('docs')) await inTurns(docsSite, builds('Docs site'))
  if (sections.includes('dev')) await withBrowser((browser) => inTurns(tenfoldSite, dev(browser)))
  return { commit, measures }
}
