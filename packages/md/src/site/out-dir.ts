// A build replaces the output folder, so nothing that the site is made from may be in there.
import { existsSync } from 'node:fs'
import { escapePath, globSync } from 'tinyglobby'
import { createDiagnostic, type Diagnostic } from '../model/diagnostic.ts'
import { isInside, listFolder, realPath } from '../system/paths.ts'
import { MARKDOWN_SUFFIXES, markdownStem } from '../util/url.ts'
import type { SiteConfig } from './config.ts'

/** Why the output folder cannot be used, as far as that is known before any page has been read. */
export function outDirFault({
  outDir,
  emptiesOutDir,
  root,
  pagesDir,
  publicDir,
  assetsDir,
}: SiteConfig): string | undefined {
  if (!emptiesOutDir) return undefined
  const real = realPath(outDir)
  const folders = { 'the project': root, 'the pages folder': pagesDir, 'the public folder': publicDir }
  const [held] =
    Object.entries(folders).find(
      ([, path]) => path && (isInside(outDir, path) || isInside(real, realPath(path))),
    ) ?? []
  if (held) return `holds ${held}`
  // Where it lies among the pages, it is either an earlier build or a folder of pages.
  if (!isInside(realPath(pagesDir), real) || !existsSync(real)) return undefined
  // A build writes Markdown only beside HTML of the same name, as an asset, or from the public folder.
  const page = globSync(`**/*{${MARKDOWN_SUFFIXES.join()}}`, {
    cwd: real,
    caseSensitiveMatch: false,
    ignore: [`${escapePath(assetsDir)}/**`],
  }).find((name) => !existsSync(`${real}/${markdownStem(name)}.html`) && !existsSync(`${publicDir}/${name}`))
  return page && !existsSync(`${real}/.nojekyll`) ? `holds pages, such as ${page}` : undefined
}

/** Where the option `server` has the server written. */
export function serverDirOf({ outDir }: Pick<SiteConfig, 'outDir'>): string {
  return `${outDir}-server`
}

/** Whether a build may replace that folder: it is empty, or an earlier build's. */
export function ownsServerDir(config: SiteConfig): boolean {
  const names = listFolder(serverDirOf(config)).filter((name) => !name.startsWith('.'))
  return names.length === 0 || (names.includes('listen.js') && names.includes('index.js'))
}

export function sourceInOutput(file: string): Diagnostic {
  const message = 'The site is made from this file, which the build would delete or overwrite.'
  return createDiagnostic(
    'error',
    'source-in-output',
    message,
    { file, line: 1 },
    'Set build.outDir to a folder of its own.',
  )
}

/** Errors for those of `files` that emptying the output folder would delete. */
export function sourcesInOutput(
  files: Iterable<string>,
  { outDir, emptiesOutDir }: SiteConfig,
): Diagnostic[] {
  const folders = emptiesOutDir ? [`${outDir}/`, `${realPath(outDir)}/`] : []
  return [...files].filter((file) => folders.some((folder) => file.startsWith(folder))).map(sourceInOutput)
}
