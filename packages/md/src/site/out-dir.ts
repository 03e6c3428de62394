// Keeps a build from deleting the site's sources, since a build replaces the whole output folder.
import { existsSync } from 'node:fs'
import { escapePath, globSync } from 'tinyglobby'
import { createDiagnostic, type Diagnostic } from '../model/diagnostic.ts'
import { isInside, listFolder, realPath } from '../system/paths.ts'
import { MARKDOWN_SUFFIXES, markdownStem } from '../util/url.ts'
import type { SiteConfig } from './config.ts'

/** Why the output folder may not be replaced, as far as that is known before any page is read. */
export function outDirFault(config: SiteConfig): string | undefined {
  const { outDir, emptiesOutDir, root, pagesDir, publicDir, assetsDir } = config
  if (!emptiesOutDir) return undefined
  const real = realPath(outDir)
  const folders = { 'the project': root, 'the pages folder': pagesDir, 'the public folder': publicDir }
  const [held] =
    Object.entries(folders).find(
      ([, path]) => path && (isInside(outDir, path) || isInside(real, realPath(path))),
    ) ?? []
  if (held) return `holds ${held}`
  // An output folder inside the pages folder holds either an earlier build or pages, which must not be deleted.
  if (!isInside(realPath(pagesDir), real) || !existsSync(real)) return undefined
  // A build writes Markdown only beside HTML of the same name, as an asset, or from the public folder. Any other
  // Markdown file is a page, unless the `.nojekyll` that every build writes is there.
  const page = globSync(`**/*{${MARKDOWN_SUFFIXES.join()}}`, {
    cwd: real,
    caseSensitiveMatch: false,
    ignore: [`${escapePath(assetsDir)}/**`],
  }).find((name) => !existsSync(`${real}/${markdownStem(name)}.html`) && !existsSync(`${publicDir}/${name}`))
  return page && !existsSync(`${real}/.nojekyll`) ? `holds pages, such as ${page}` : undefined
}

/** The folder that the built server is written to. */
export function serverDirOf({ outDir }: Pick<SiteConfig, 'outDir'>): string {
  return `${outDir}-server`
}

/** Whether a build may replace the server's folder: it must be empty, or hold an earlier build's server. */
export function ownsServerDir(config: SiteConfig): boolean {
  const names = listFolder(serverDirOf(config)).filter((name) => !name.startsWith('.'))
  return names.length === 0 || (names.includes('listen.js') && names.includes('index.js'))
}

export function sourceInOutput(file: string): Diagnostic {
  const message = 'The site is made from this file, which the build would delete or overwrite.'
  const hint = 'Set build.outDir to a folder of its own.'
  return createDiagnostic('error', 'source-in-output', message, { file, line: 1 }, hint)
}

/** An error for each of `files` that emptying the output folder would delete. */
export function sourcesInOutput(
  files: Iterable<string>,
  { outDir, emptiesOutDir }: SiteConfig,
): Diagnostic[] {
  const folders = emptiesOutDir ? [`${outDir}/`, `${realPath(outDir)}/`] : []
  return [...files].filter((file) => folders.some((folder) => file.startsWith(folder))).map(sourceInOutput)
}
