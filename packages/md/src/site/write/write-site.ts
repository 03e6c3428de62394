import { atOrigins } from '../../content/source-pages.ts'
import { createDiagnostic, splitNotes, type Diagnostic } from '../../model/diagnostic.ts'
import { createNameCheck, type NameFault } from '../../routing/portable-names.ts'
import { isStatusPage, pageFile } from '../../routing/routes.ts'
import { RULES_FILE } from '../../routing/rules-file.ts'
import type { BuiltSite } from '../../server/built-site.ts'
import type { OutputFolder } from '../../system/output-folder.ts'
import { isFile } from '../../system/paths.ts'
import { sortDiagnostics } from '../../system/report.ts'
import { sourceInOutput, sourcesInOutput } from '../out-dir.ts'
import { checkRedirects } from '../redirect-check.ts'
import { renderSite } from '../render-site.ts'
import type { Site } from '../site.ts'
import { checkHostLimits } from './host-limits.ts'
import { OutputFiles } from './output-files.ts'
import { redirectPages, respelledCopy } from './redirect-pages.ts'
import { readOwnRules, ruleLines } from './rule-lines.ts'

/** What a build or a check of a site found. */
export interface SiteReport {
  /** The number of prerendered pages. */
  pages: number
  /** The number of pages and dynamic routes that the server renders on demand. Absent without the option `server`. */
  onDemand?: number
  /** The errors and warnings. */
  diagnostics: Diagnostic[]
  /** Hints about things that the author may not have meant. They never fail a build. */
  notes: Diagnostic[]
}

/** What the built server must know about the output folder. */
export type WrittenFiles = Pick<BuiltSite, 'staticPaths' | 'statusPages' | 'redirectFiles' | 'otherFiles'>

export type SiteFolder = Pick<OutputFolder, 'write' | 'copy'>

/** A build prints the notes with this code, unlike others, since the site would fail on another operating system. */
export const UNPORTABLE_NAME = 'unportable-name'

/**
 * Writes the pages, their assets and the outputs. Without a folder it only checks them. `bundled` are the names of the
 * files that the bundler adds.
 */
export async function writeSite(
  site: Site,
  folder: SiteFolder | undefined,
  progress?: (done: number, total: number) => void,
  bundled: string[] = [],
): Promise<SiteReport & { written: WrittenFiles }> {
  const { config, routes, assets } = site.parts
  const diagnostics = [...site.diagnostics]
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic)
  const write = (name: string, content: string | Uint8Array): void => {
    const file = `${config.publicDir}/${name}`
    if (config.publicDir && isFile(file)) {
      const message = `The site writes its own ${name} over this file.`
      report(createDiagnostic('warning', 'public-replaced', message, { file, line: 1 }))
    }
    const replaced = `${config.outDir}/${name}`
    if (routes.byFile(replaced) || routes.drafts.some((draft) => draft.file === replaced))
      report(sourceInOutput(replaced))
    folder?.write(name, content)
  }

  const files = new OutputFiles(config.publicDir, bundled)
  const written: WrittenFiles = {
    staticPaths: new Set(),
    statusPages: new Map(),
    redirectFiles: new Set(),
    otherFiles: files.others,
  }
  const writeOutput: typeof write = (name, content) => {
    files.others.add(name)
    write(name, content)
  }
  const checkName = createNameCheck()
  const writeRedirectPage = (name: string, html: string): void => {
    if (files.blocks(name) || isLostHere(checkName(name))) return
    write(name, html)
    written.redirectFiles.add(name)
  }
  const sources = new Set<string>()
  await renderSite(site, site.outputs, { write: writeOutput, report }, (page, total) => {
    const name = pageFile(page.path, config)
    const fault = checkName(name)
    const isLost = isLostHere(fault)
    if (fault) {
      const message = `The page ${page.path} is written to ${name}, which ${fault.problem}.`
      const hint = 'Rename the page, or change its parameter.'
      const at = { file: page.file, line: 1 }
      report(createDiagnostic(isLost ? 'error' : 'note', UNPORTABLE_NAME, message, at, hint))
    }
    if (!isLost) write(name, page.html)
    files.pages.add(name)
    const copy = !config.hasServer && respelledCopy(site, page.path, page.html)
    if (copy) writeRedirectPage(...copy)
    for (const file of page.dependencies) sources.add(file)
    written.staticPaths.add(page.path)
    if (isStatusPage(page.path, config)) written.statusPages.set(page.path, page.html)
    progress?.(written.staticPaths.size, total)
  })
  for (const [name, asset] of assets.all) {
    files.others.add(name)
    if ('text' in asset) folder?.write(name, asset.text)
    else if ('make' in asset) folder?.write(name, await asset.make())
    else {
      folder?.copy(name, asset.file)
      sources.add(asset.file)
    }
  }
  const paths = await site.pagePaths()
  for (const page of await redirectPages(site, paths)) writeRedirectPage(...page)
  const hasRules = site.redirects.rules.length > 0
  writeRulesFile(site, hasRules ? ruleLines(site, paths, files, report) : [], folder).forEach(report)
  diagnostics.push(...checkRedirects(site, paths))
  // Without it, GitHub Pages runs Jekyll, which drops every path that starts with `_`.
  if (!isFile(`${config.publicDir}/.nojekyll`)) folder?.write('.nojekyll', '')
  diagnostics.push(...(await site.checkDocuments()), ...sourcesInOutput(sources, config))
  return {
    written,
    pages: written.staticPaths.size,
    ...(config.hasServer && { onDemand: site.paths.onDemand.length }),
    ...splitNotes(sortDiagnostics(atOrigins([...diagnostics, ...site.links.check.diagnostics()], config))),
  }
}

/** Writes the project's own `_redirects` and then `lines`, and returns the warnings about the limits of hosts. */
function writeRulesFile(
  { parts: { config }, redirects }: Site,
  lines: string[],
  folder?: SiteFolder,
): Diagnostic[] {
  const own = readOwnRules(config)
  const text = `${[...(own ? [own] : []), ...lines].join('\n')}\n`
  if (lines.length > 0) folder?.write(RULES_FILE, text)
  const lastRule = lines.length > 0 ? redirects.rules.at(-1) : undefined
  return checkHostLimits(text, lastRule?.at ?? { file: `${config.publicDir}/${RULES_FILE}`, line: 1 })
}

/** Whether the file cannot be written under its name on this operating system. */
function isLostHere(fault: NameFault | undefined): boolean {
  return fault !== undefined && (fault.platforms?.includes(process.platform) ?? true)
}
