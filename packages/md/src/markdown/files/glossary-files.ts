import { existsSync } from 'node:fs'
import { globSync } from 'tinyglobby'
import { isFile } from '../../system/paths.ts'
import { MARKDOWN_SUFFIXES } from '../../util/url.ts'

/** Lists the files of a glossary folder, one for each term. Returns nothing if the glossary is a single file. */
export function listTermFiles(glossary: string): string[] | undefined {
  if (isFile(glossary) || !existsSync(glossary)) return undefined
  const names = globSync(`**/*{${MARKDOWN_SUFFIXES.join()}}`, { cwd: glossary, caseSensitiveMatch: false })
  return names
    .filter((name) => !/(?:^|\/)_|^(?:index|readme)\.\w+$/i.test(name))
    .sort()
    .map((name) => `${glossary}/${name}`)
}
