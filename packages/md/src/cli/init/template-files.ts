import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { globSync } from 'tinyglobby'
import { OWN_FOLDER } from './manifest.ts'
import type { SitePlan } from './site-plan.ts'

const SAMPLE = /^(?:pages\/.*\.md$|components\/|public\/|docs\.json$)/

/** The text of each file that is written as it stands in templates/, by its path in the site. */
export function templateFiles({ template, framework, existing }: SitePlan): Record<string, string> {
  const words: Record<string, string | undefined> = {
    FRAMEWORK: framework?.starter.title,
    EXTENSION: framework?.extensions[0]?.slice(1),
  }
  const fillIn = (text: string): string =>
    text.replace(/%([A-Z]+)%/g, (written, word: string) => words[word] ?? written)
  // A template's `_gitignore` becomes `.gitignore`, since packing would leave out a file with that name.
  const placeOf = (name: string): string =>
    name.startsWith('pages/')
      ? posix.join(existing?.folder ?? 'pages', name.slice('pages/'.length))
      : name.replace(/^_/, '.')
  const layers = ['common', template, ...(framework ? ['island', framework.name] : [])]
  const files = layers.flatMap((layer) => {
    const cwd = join(OWN_FOLDER, 'templates', layer)
    return globSync('**', { cwd })
      .filter((name) => !(existing && SAMPLE.test(name)))
      .map((name) => [placeOf(name), fillIn(readFileSync(join(cwd, name), 'utf8'))])
  })
  return Object.fromEntries(files)
}
