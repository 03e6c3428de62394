// Makes the data that the server renders from.
import { existsSync } from 'node:fs'
import { urlStyleOf } from '../../../islands/route.ts'
import { createDiagnostic, type Diagnostic } from '../../../model/diagnostic.ts'
import { SAMPLE_ASSETS } from '../../../render/csp.ts'
import { toHeadLayer } from '../../../render/head/parse.ts'
import type { ModuleHost } from '../../../render/modules.ts'
import { CONTENT_MARK, HEAD_START } from '../../../render/shell.ts'
import type { PageFile } from '../../../routing/routes.ts'
import type { BuiltSite, ShellAdditions } from '../../../server/built-site.ts'
import type { SiteConfig } from '../../../site/config.ts'
import type { Site } from '../../../site/site.ts'
import type { WrittenFiles } from '../../../site/write/write-site.ts'
import type { DryRun } from './dry-run.ts'

const HEAD_MARK = '<title>void-md</title>'
const EMPTY_SHELL = `<!doctype html>\n<html>\n<head>\n<meta charset="utf-8">\n${HEAD_MARK}\n</head>\n<body>${CONTENT_MARK}</body>\n</html>\n`

/** Gathers the server's data. Asking `host` for a module's URL or stylesheets also keeps them in the output. */
export async function describeSite(
  { parts, redirects, sources }: Site,
  { pages, recording, styled }: DryRun,
  browserIds: string[],
  written: WrittenFiles,
  report: (diagnostic: Diagnostic) => void,
): Promise<BuiltSite> {
  const { config, host, routes, extended } = parts
  const { locales, pagesDir, feed, frame, assetsDir, publicDir } = config
  const { site, search, csp, html, labels } = config.options
  const sheets = (ssrIds: string[], clientIds: string[]): string[] =>
    host.stylesheets(ssrIds, clientIds).map(({ href }) => String(href))
  const shells = new Map<string, ShellAdditions>()
  for (const page of pages) {
    const added = await recordShellAdditions(host, page)
    if (added) shells.set(page.file, added)
  }
  const unindexedPaths = new Set<string>()
  if (locales.length > 0)
    for (const path of [...written.staticPaths, ...pages.map(({ pattern }) => pattern)])
      if (!(await sources.isIndexed(path))) unindexedPaths.add(path)
  const head = portableHead(config, pages.length > 0 ? report : () => {})
  const options = { head, site, search, csp, html, labels }
  return {
    config: {
      ...urlStyleOf(config),
      locales,
      pagesDir,
      feed,
      frame,
      options,
      building: true,
      hasServer: true,
    },
    redirects: redirects.rules.map(({ source, destination, permanent }) => ({
      source,
      destination,
      permanent,
    })),
    assetUrls: new Map(SAMPLE_ASSETS.map((name) => [name, config.assetUrl(name)])),
    hashedFolder: publicDir && existsSync(`${publicDir}/${assetsDir}`) ? undefined : assetsDir,
    pages,
    ...written,
    layouts: routes.layouts,
    frameData: pages.length > 0 ? extended?.frameData : undefined,
    marks: extended?.marks,
    unindexedPaths,
    recording,
    ssrSheets: new Map(Array.from(styled, (id) => [id, sheets([id], [])])),
    browserModules: new Map(
      browserIds.map((id) => [
        id,
        { url: host.url(id), preloads: host.preloads(id), sheets: sheets([], [id]) },
      ]),
    ),
    shells,
  }
}

/** Vite plugins cannot run in the server, so they transform an empty page now, and what they add is recorded. */
async function recordShellAdditions(
  host: ModuleHost,
  { pattern, file }: PageFile,
): Promise<ShellAdditions | undefined> {
  const edited = await host.transformShell?.(EMPTY_SHELL, { path: pattern, file })
  if (edited === undefined) return undefined
  const [, head = '', body = ''] =
    /^([^]*?)<\/head>\s*<body\b[^>]*>([^]*)<\/body>/i.exec(
      edited.replace(new RegExp(`^[^]*?${HEAD_START.source}`, 'i'), ''),
    ) ?? []
  const [headStart = '', headEnd = ''] = head.split(/<title>[^]*?<\/title>\n?/)
  const [bodyStart = '', bodyEnd = ''] = body.split(CONTENT_MARK)
  return { headStart, headEnd, bodyStart, bodyEnd }
}

/** A function cannot be serialized for the server, so a `titleTemplate` function becomes a template with `%s`. */
function portableHead(
  { options: { head }, locateOption }: SiteConfig,
  report: (diagnostic: Diagnostic) => void,
): SiteConfig['options']['head'] {
  const { titleTemplate } = toHeadLayer(head)
  if (typeof titleTemplate !== 'function') return head
  const probe = 'A page’s title'
  const template = titleTemplate(probe).replaceAll(probe, '%s')
  if (template.includes('%s')) return { ...head, titleTemplate: template }
  const message =
    'This `titleTemplate` changes the title itself, which it cannot do on a page that is rendered on demand.'
  const hint = "Return it from the page's head() too."
  report(createDiagnostic('warning', 'head-ignored', message, locateOption('titleTemplate'), hint))
  return { ...head, titleTemplate: '%s' }
}
