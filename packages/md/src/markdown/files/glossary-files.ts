import { existsSync } from 'node:fs'
import { globSync } from 'tinyglobby'
import { isFile } from '../../system/paths.ts'
import { MARKDOWN_SUFFIXES } from '../../util/url.ts'

/** The files of a glossary that is a folder, each of them one term. Nothing where it is one file. */
export function termFiles(glossary: string): string[] | undefined {
  if (isFile(glossary) || !existsSync(glossary)) return undefined
  const names = globSync(`**/*{${MARKDOWN_SUFFIXES.join()}}`, { cwd: glossary, caseSensitiveMatch: false })
  return names
    .filter((name) => !/(?:^|\/)_|^(?:index|readme)\.\w+$/i.test(name))
    .sort()
    .map((name) => `${glossary}/${name}`)
}
