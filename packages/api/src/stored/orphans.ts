// An orphan is a user's text that has no place in any page now. It is saved in a file that is never overwritten.
import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { globSync } from 'tinyglobby'
import { stringify } from 'yaml'
import { digest } from './fingerprint.ts'

export const ORPHANS_FOLDER = '.void-api/orphans'

export interface Orphan {
  /** A zone with its markers, or a whole page. */
  text: string
  frontmatter: { kind: 'zone' | 'page'; anchor: string; page: string; out: string }
  /** The line at which the text stood in its page. */
  line: number
}

export function listOrphans(root: string): string[] {
  const names = globSync('*.md', { cwd: resolve(root, ORPHANS_FOLDER) })
  return names.sort().map((name) => `${ORPHANS_FOLDER}/${name}`)
}

/** Chooses a file and its content for each orphan. Leaves out an orphan that a killed run has already saved. */
export function planOrphanFiles(
  root: string,
  orphans: Orphan[],
): Array<Orphan & { file: string; content: string }> {
  const taken = new Set<string>()
  return orphans.flatMap((orphan) => {
    const content = `---\n${stringify(orphan.frontmatter, { lineWidth: 0 })}---\n\n${orphan.text}\n`
    const stem = `${orphan.frontmatter.anchor
      .replace(/[^a-z\d]+/gi, '-')
      .slice(-60)
      .replace(/^-/, '')}-${digest(content)}`
    for (let number = 1; ; number++) {
      const file = `${ORPHANS_FOLDER}/${stem}${number > 1 ? `-${number}` : ''}.md`
      if (taken.has(file)) continue
      taken.add(file)
      if (!existsSync(resolve(root, file))) return { ...orphan, file, content }
      if (readFileSync(resolve(root, file), 'utf8') === content) return []
    }
  })
}
