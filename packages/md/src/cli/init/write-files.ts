import { lstatSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { BUILT_IN, HTML_FRAMEWORK } from '../../frameworks/built-in.ts'

const NEEDED_SETTINGS = /^(?:vite\.config\.|pnpm-workspace\.yaml|\.npmrc)/
const CONFIG_SUFFIXES = ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts']
const PAGE_SUFFIXES = [
  '.md',
  ...[...BUILT_IN, HTML_FRAMEWORK].flatMap(({ extensions }) =>
    extensions.flatMap((suffix) => [suffix, `.island${suffix}`]),
  ),
]

/** Writes and lists the files that `target` lacks. Gives a note for each kept file that needs our settings. */
export function writeMissingFiles(target: string, files: Record<string, string>): string[] {
  const notes: string[] = []
  for (const [name, text] of Object.entries(files).sort(([a], [b]) => (a < b ? -1 : 1))) {
    const kept = equivalentFiles(name).find((equivalent) =>
      lstatSync(join(target, equivalent), { throwIfNoEntry: false }),
    )
    if (!kept) {
      mkdirSync(dirname(join(target, name)), { recursive: true })
      writeFileSync(join(target, name), text, { flag: 'wx' })
    } else if (NEEDED_SETTINGS.test(name)) {
      notes.push(`${kept} was kept, so see that it has these settings:\n\n${text.replace(/^(?=.)/gm, '  ')}`)
    }
    console.log(kept ? `  kept     ${kept}` : `  created  ${name}`)
  }
  return notes
}

/** Lists the names that would clash with `name`: a second config would hide the first, and two pages share one route. */
function equivalentFiles(name: string): string[] {
  const stem = name.replace(/(?:\.html)?\.\w+$/, '')
  if (stem.endsWith('.config')) return CONFIG_SUFFIXES.map((suffix) => `${stem}.${suffix}`)
  if (!/\.(?:md|html\.ts)$/.test(name)) return [name]
  const stems = stem === 'pages/index' ? [stem] : [stem, `${stem}/index`]
  return stems.flatMap((equivalent) => PAGE_SUFFIXES.map((suffix) => equivalent + suffix))
}
