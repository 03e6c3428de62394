import type { PageList } from '../content/page-list.ts'
import { addBase, routeUrl } from '../islands/route.ts'
import { LinkCheck } from '../links/link-check.ts'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { PageMarks } from '../model/visibility.ts'
import { matchRoutes } from '../routing/dynamic-routes.ts'
import { parsePageName } from '../routing/page-names.ts'
import { parseRule, type ParsedRule } from '../routing/redirect-rules.ts'
import { Redirects } from '../routing/redirects.ts'
import { filesForPath, isStatusPage, type PageFile, type RouteTable } from '../routing/routes.ts'
import { isFile } from '../system/paths.ts'
import { encodePath } from '../util/url.ts'
import type { SiteConfig } from './config.ts'
import type { ExtensionSite, ListedPage } from './extensions.ts'

/** What the `read()` functions of all extensions return for the site's current pages. */
export interface ExtendedSite {
  frameData: unknown
  marks: Map<string, PageMarks>
  redirects: ParsedRule[]
  diagnostics: Diagnostic[]
}

export async function readExtensions(
  config: SiteConfig,
  routes: RouteTable,
  pageList: PageList,
): Promise<ExtendedSite> {
  const extended: ExtendedSite = { frameData: undefined, marks: new Map(), redirects: [], diagnostics: [] }
  if (!config.extensionParts.some(({ read }) => read)) return extended
  const redirects = new Redirects(config, () => false)
  const dynamic = routes.pages.filter((page) => page.dynamic)
  const check = new LinkCheck(config, routes)
  const isTaken = (path: string): boolean =>
    redirects.ruleFor(path) !== undefined ||
    matchRoutes(dynamic, path).length > 0 ||
    hasPublicFile(path, config)
  const named = ({ file, pattern }: PageFile): Pick<ListedPage, 'name' | 'path'> => ({
    name: parsePageName(file.slice(config.pagesDir.length + 1), config.componentSuffixes)?.stem ?? '',
    path: pattern,
  })

  const pages: ListedPage[] = []
  for (const page of routes.pages) {
    if (page.dynamic || isStatusPage(page.pattern, routes)) continue
    const summary = page.kind === 'markdown' ? await pageList.summary(page.file) : undefined
    const { title = '', frontmatter = {} } = summary ?? {}
    pages.push({ ...named(page), file: page.file, title, frontmatter })
  }
  const site: ExtensionSite = {
    pages,
    drafts: routes.drafts.map(named),
    // Whether a loader file exports `prerender = false` is not known before it is bundled.
    onDemandRoutes: routes.pages.flatMap((page) =>
      config.hasServer && (page.dynamic || page.loaderFile) ? page.pattern : [],
    ),
    locales: routes.locales.map(({ prefix, lang, label, dir }) => ({ prefix, lang, label, dir })),
    routeUrl: (path) => routeUrl(path, config),
    otherUrl: (path) =>
      isTaken(path) || check.isIgnored(path) ? addBase(encodePath(path), config) : undefined,
  }
  const at = config.locateOption('voidMarkdown(')
  for (const parts of config.extensionParts) {
    const { data, marks = [], redirects: rules = [], diagnostics = [] } = (await parts.read?.(site)) ?? {}
    if (parts.frame) extended.frameData = data
    for (const [path, added] of marks) extended.marks.set(path, { ...extended.marks.get(path), ...added })
    extended.diagnostics.push(...diagnostics)
    for (const rule of rules) {
      const parsed = parseRule(rule, at)
      if (parsed.path && !routes.byPattern(parsed.path) && !isTaken(parsed.path))
        extended.redirects.push(parsed)
    }
  }
  return extended
}

export function hasPublicFile(path: string, { publicDir }: SiteConfig): boolean {
  return publicDir !== undefined && filesForPath(path).some((name) => isFile(`${publicDir}/${name}`))
}
