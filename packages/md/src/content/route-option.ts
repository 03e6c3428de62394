import { createDiagnostic, reasonOf, type Diagnostic } from '../model/diagnostic.ts'
import type { Frontmatter } from '../model/page.ts'
import { routePath, type RouteOverride, type PageFile } from '../routing/routes.ts'
import { decodeUrlPart } from '../util/url.ts'
import type { ContentConfig } from './config.ts'

/** The page that the option `route` of `voidMarkdown()` is called with. */
export interface RouteInput {
  /** The route that the page's file name gives, such as `/guide/setup`. */
  path: string
  /** The file's path under the pages folder, with forward slashes, such as `guide/setup.md`. */
  file: string
  /** The frontmatter of a Markdown page. It is empty for a page that is a component. */
  frontmatter: Frontmatter
}

export type RouteOption = (page: RouteInput) => string | undefined | null | Promise<string | undefined | null>

/** Calls the option `route` for each page. `readFrontmatter` is called only for Markdown pages, and must not reject. */
export async function applyRouteOption(
  pages: PageFile[],
  { options: { route }, pagesDir }: ContentConfig,
  readFrontmatter: (file: string) => Promise<Frontmatter>,
): Promise<{ overrides: Map<string, RouteOverride>; diagnostics: Diagnostic[] }> {
  const overrides = new Map<string, RouteOverride>()
  const diagnostics: Diagnostic[] = []
  if (!route) return { overrides, diagnostics }
  for (const { file, kind, filePattern } of pages) {
    const routeKeys: string[] = []
    // The proxy records the keys that `route` reads, so that a page can be told when its `slug` is ignored.
    const frontmatter = new Proxy(kind === 'markdown' ? await readFrontmatter(file) : {}, {
      get: (target, key) => (routeKeys.push(String(key)), Reflect.get(target, key)),
    })
    try {
      const path = await route({ path: filePattern, file: file.slice(pagesDir.length + 1), frontmatter })
      const pattern = path === undefined || path === null ? filePattern : parseRoute(path)
      overrides.set(file, { pattern, routeKeys })
    } catch (error) {
      const message = `route() failed for this page: ${reasonOf(error)}`
      diagnostics.push(createDiagnostic('error', 'invalid-route', message, { file, line: 1 }))
    }
  }
  return { overrides, diagnostics }
}

/** Turns a path into a route. Other tools' spellings are accepted: outer slashes, `index` and `.html` are optional. */
function parseRoute(path: unknown): string {
  const decoded = typeof path === 'string' ? decodeUrlPart(path.trim()) : undefined
  // A route names an output file, so it may not climb out of the output folder.
  if (
    decoded === undefined ||
    /^[a-z]+:\/\//i.test(decoded) ||
    /[\\?\p{Cc}]|(?:^|\/)\.\.?(?:\/|$)/u.test(decoded)
  )
    throw new TypeError(`${JSON.stringify(path)} is no path such as "/guide/setup".`)
  return routePath(decoded.replace(/\.html$/, ''))
}
