import { createDiagnostic, reasonOf, type Diagnostic } from '../model/diagnostic.ts'
import type { Frontmatter } from '../model/page.ts'
import { routePath, type Move, type PageFile } from '../routing/routes.ts'
import { decodeUrlPart } from '../util/url.ts'
import type { ContentConfig } from './config.ts'

/** What the option `route` is told of a page. */
export interface RouteInput {
  /** The route that its file's name gives. */
  path: string
  /** From the pages folder, with forward slashes. */
  file: string
  /** Empty for a component page. */
  frontmatter: Frontmatter
}

export type RouteOption = (page: RouteInput) => string | undefined | null | Promise<string | undefined | null>

/** Asks the option `route` where each page goes. `frontmatterOf` is for Markdown pages, and does not reject. */
export async function findMoves(
  pages: PageFile[],
  { options: { route }, pagesDir }: ContentConfig,
  frontmatterOf: (file: string) => Promise<Frontmatter>,
): Promise<{ moves: Map<string, Move>; diagnostics: Diagnostic[] }> {
  const moves = new Map<string, Move>()
  const diagnostics: Diagnostic[] = []
  if (!route) return { moves, diagnostics }
  for (const { file, kind, filePattern } of pages) {
    const routeKeys: string[] = []
    // Watched, so that a key such as `slug` which it never reads can be noted.
    const frontmatter = new Proxy(kind === 'markdown' ? await frontmatterOf(file) : {}, {
      get: (target, key) => (routeKeys.push(String(key)), Reflect.get(target, key)),
    })
    try {
      const path = await route({ path: filePattern, file: file.slice(pagesDir.length + 1), frontmatter })
      moves.set(file, {
        pattern: path === undefined || path === null ? filePattern : routeOfPath(path),
        routeKeys,
      })
    } catch (error) {
      diagnostics.push(
        createDiagnostic('error', 'invalid-route', `route() failed for this page: ${reasonOf(error)}`, {
          file,
          line: 1,
        }),
      )
    }
  }
  return { moves, diagnostics }
}

/** The route of a path as another tool spells it: with or without its slashes, `index` and `.html`. */
function routeOfPath(path: unknown): string {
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
