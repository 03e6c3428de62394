import { escapePath, globSync } from 'tinyglobby'
import type { PagesFolder } from '../routing/routes.ts'
import { MARKDOWN_SUFFIXES } from '../util/url.ts'

/** The output and public folders hold no pages, even where the pages folder holds them. */
export function listPageFiles({
  pagesDir,
  componentSuffixes,
  outDir,
  publicDir,
}: PagesFolder & { outDir?: string; publicDir?: string }): string[] {
  const inside = [outDir, publicDir].flatMap((folder) =>
    folder?.startsWith(`${pagesDir}/`) ? escapePath(folder.slice(pagesDir.length + 1)) : [],
  )
  return globSync(
    `**/*{${MARKDOWN_SUFFIXES.join()},.server.ts,.server.js,${[...componentSuffixes.keys()].join()}}`,
    {
      cwd: pagesDir,
      caseSensitiveMatch: false,
      ignore: ['**/node_modules', ...inside],
    },
  ).sort()
}
