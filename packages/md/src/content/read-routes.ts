import { globSync } from 'tinyglobby'
import { createDiagnostic, type Diagnostic } from '../model/diagnostic.ts'
import { flagOf } from '../model/frontmatter.ts'
import type { Frontmatter } from '../model/page.ts'
import { hasPrivateName, routePath, RouteTable, type PageFile } from '../routing/routes.ts'
import { MARKDOWN_SUFFIXES, markdownStem } from '../util/url.ts'
import type { ContentConfig } from './config.ts'
import { listPageFiles } from './page-files.ts'
import { applyRouteOption } from './route-option.ts'
import type { PageSource } from './source-pages.ts'

const SHOWN_NAMES = 5

/** Lists the pages folder and gives each page its route. The files that `findDrafts` returns get no route. */
export async function readRouteTable(
  config: ContentConfig,
  readFrontmatter: (file: string) => Promise<Frontmatter>,
  findDrafts?: (pages: PageFile[]) => Promise<Set<string>>,
): Promise<RouteTable> {
  const files = listPageFiles(config)
  const names = config.pageSources.length > 0 ? await withSourcePages(files, config, readFrontmatter) : files
  const byName = new RouteTable(config, names)
  const drafts = await findDrafts?.(byName.candidates)
  const { overrides, diagnostics } = await applyRouteOption(byName.candidates, config, readFrontmatter)
  const routes =
    drafts?.size || overrides.size > 0 ? new RouteTable(config, names, drafts, overrides) : byName
  routes.folderFaults.push(...diagnostics)
  config.folders &&= routes.pages.flatMap(({ isIndex, dynamic, pattern }) =>
    isIndex && !dynamic ? pattern : [],
  )
  if (routes.pages.length === 0) routes.folderFaults.push(noPages(config, routes))
  return routes
}

async function withSourcePages(
  names: string[],
  config: ContentConfig,
  readFrontmatter: (file: string) => Promise<Frontmatter>,
): Promise<string[]> {
  const ofFiles = new RouteTable(config, names)
  const files: Parameters<PageSource>[0] = []
  for (const { file, kind } of ofFiles.candidates) {
    const frontmatter = kind === 'markdown' ? await readFrontmatter(file) : undefined
    // A page that is only for some readers is passed on, though a build leaves it out. Otherwise an extension would
    // generate a public page for the same subject, such as an API operation.
    if (frontmatter && !(config.building && flagOf(frontmatter, 'draft'))) files.push({ file, frontmatter })
  }
  const added = config.pageSources
    .flatMap((source) => source(files))
    .filter(({ name }) => !ofFiles.byPattern(routePath(markdownStem(name))))
  config.sourcePages.clear()
  for (const page of added) config.sourcePages.set(`${config.pagesDir}/${page.name}`, page)
  return [...names, ...added.map(({ name }) => name)]
}

function noPages(
  { pagesDir, outDir, isExcluded, locateOption }: ContentConfig,
  { drafts, layouts }: RouteTable,
): Diagnostic {
  const layoutFiles = new Set(layouts.values())
  const reasonFor = (name: string): string => {
    const file = `${pagesDir}/${name}`
    if (isExcluded(name)) return 'the option `exclude` names them'
    if (layoutFiles.has(file)) return 'they are layouts'
    if (hasPrivateName(name)) return 'a name in their path starts with _'
    if (drafts.some((draft) => draft.file === file)) return 'they are drafts'
    return `they end in none of ${MARKDOWN_SUFFIXES.join(', ')}, and are no component pages`
  }
  const skipped = new Map<string, string[]>()
  for (const name of globSync('**/*', { cwd: pagesDir, ignore: ['**/node_modules'] }).sort()) {
    if (`${pagesDir}/${name}`.startsWith(`${outDir}/`)) continue
    const reason = reasonFor(name)
    const names = skipped.get(reason) ?? []
    skipped.set(reason, names)
    names.push(name)
  }
  const lines = Array.from(skipped, ([reason, names]) => {
    const more = names.length > SHOWN_NAMES ? ` and ${names.length - SHOWN_NAMES} more` : ''
    return `Skipped, since ${reason}: ${names.slice(0, SHOWN_NAMES).join(', ')}${more}.`
  })
  const message = [`The site has no pages in ${pagesDir}.`, ...lines].join(' ')
  const hint = 'Add an index.md there, or name another folder in the option `pages`.'
  return createDiagnostic('warning', 'no-pages', message, locateOption('voidMarkdown('), hint)
}
