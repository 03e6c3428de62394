import { existsSync } from 'node:fs'
import { readText } from '@void/md/extension'
import ignore from 'ignore'
import type { LoadedSettings } from './read.ts'

/** A repository's own files, which Mintlify leaves out too. */
const REPOSITORY_FILES = ['README', 'LICENSE', 'CHANGELOG', 'CONTRIBUTING']

export function ignoreFilePath(pagesDir: string): string {
  return `${pagesDir}/.mintignore`
}

/** Returns a function that says whether a file under the pages folder is left out of the site. */
export function readExcludes(
  { settings: { navigation }, folder }: LoadedSettings,
  pagesDir: string,
): (name: string) => boolean {
  const listed = JSON.stringify(navigation ?? [])
  const unlisted = REPOSITORY_FILES.filter(
    (name) => navigation && folder === pagesDir && !listed.includes(`"${name}"`),
  )
  const file = ignoreFilePath(pagesDir)
  const rules = ignore()
    .add(['/snippets/', ...unlisted.map((name) => `/${name}.md`)])
    .add(existsSync(file) ? readText(file) : '')
  return (name) => rules.ignores(name)
}
