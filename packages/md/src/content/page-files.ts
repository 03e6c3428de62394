import { escapePath, globSync } from 'tinyglobby'
import { MARKDOWN_SUFFIXES } from '../util/url.ts'
import type { ContentConfig } from './config.ts'

/** Lists the Markdown, component and loader files under the pages folder, except in the output and public folders. */
export function listPageFiles({ pagesDir, componentSuffixes, outDir, publicDir }: ContentConfig): string[] {
  const inside = [outDir, publicDir].flatMap((folder) =>
    folder?.startsWith(`${pagesDir}/`) ? escapePath(folder.slice(pagesDir.length + 1)) : [],
  )
  const suffixes = [...MARKDOWN_SUFFIXES, '.server.ts', '.server.js', ...componentSuffixes.keys()]
  const ignore = ['**/node_modules', ...inside]
  return globSync(`**/*{${suffixes.join()}}`, { cwd: pagesDir, caseSensitiveMatch: false, ignore }).sort()
}
