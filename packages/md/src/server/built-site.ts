// The data that a build writes into the server, and the `RenderSources` that the server makes of it.
import type { PageMarks } from '../model/visibility.ts'
import type { RenderConfig } from '../render/config.ts'
import type { Exports, ModuleHost } from '../render/modules.ts'
import { HEAD_START } from '../render/shell.ts'
import type { RenderSources } from '../render/sources.ts'
import { parseRule, type RedirectRule } from '../routing/redirect-rules.ts'
import type { PageFile } from '../routing/routes.ts'
import { interceptedSources, replay, type Recording } from './recording.ts'

/** What other plugins' `transformIndexHtml` adds to a page. */
export interface ShellAdditions {
  headStart: string
  headEnd: string
  bodyStart: string
  bodyEnd: string
}

/** All that the server knows of the site. devalue serialises it, so it may hold maps and sets but no functions. */
export interface BuiltSite {
  config: Omit<RenderConfig, 'assetUrl' | 'redirects'>
  redirects: RedirectRule[]
  assetUrls: Map<string, string>
  /** The assets folder, if every file in it has a hash in its path and so can be cached for ever. */
  hashedFolder: string | undefined
  /** The pages that are rendered on demand. */
  pages: PageFile[]
  /** The routes of the prerendered pages. */
  staticPaths: Set<string>
  /** The HTML of the prerendered 404 and 500 pages, by route. */
  statusPages: Map<string, string>
  /** The redirect pages that the build wrote for static hosts. The server sends HTTP redirects in their place. */
  redirectFiles: Set<string>
  /** The names of the files other than pages that the build wrote. Other plugins may have added more. */
  otherFiles: Set<string>
  layouts: Map<string, string>
  frameData: unknown
  marks: Map<string, PageMarks> | undefined
  /** The routes that `hreflang` links leave out. */
  unindexedPaths: Set<string>
  recording: Recording
  /** The URLs of the stylesheets that each SSR module needs, by module id. */
  ssrSheets: Map<string, string[]>
  browserModules: Map<string, { url: string; preloads: string[]; sheets: string[] }>
  /** The additions for each page, by its file. */
  shells: Map<string, ShellAdditions>
}

/** A function that imports each module of the server's bundle, by module id. */
export type ModuleLoaders = Record<string, () => Promise<Exports>>

export function builtSources(
  site: BuiltSite,
  modules: ModuleLoaders,
  hasPage: (path: string) => boolean,
): RenderSources {
  const { config, redirects, assetUrls, layouts, frameData, marks, unindexedPaths, recording } = site
  return interceptedSources(replay(recording), {
    config: {
      ...config,
      redirects: redirects.map((rule) => parseRule(rule, { file: '', line: 1 })),
      assetUrl: (name) => assetUrls.get(name) ?? '',
    },
    routes: { layouts, byFile: () => undefined },
    frameData,
    marks,
    hasPage: async (path) => hasPage(path),
    isIndexed: async (path) => !unindexedPaths.has(path),
    host: builtHost(site, modules),
  })
}

function builtHost({ ssrSheets, browserModules, shells }: BuiltSite, modules: ModuleLoaders): ModuleHost {
  // Modules are cached, not their promises: on Cloudflare Workers, a request must not await another request's promise.
  const loaded = new Map<string, Exports>()
  const inBrowser = (id: string): { url: string; preloads: string[] } => {
    const module = browserModules.get(id)
    if (!module) throw new Error(`${id} is not in the browser's bundle.`)
    return module
  }
  return {
    async import(id) {
      // A module that holds only CSS is not in the server's bundle.
      const exports = loaded.get(id) ?? (await modules[id]?.()) ?? {}
      loaded.set(id, exports)
      return exports
    },
    locateExport: (file) => ({ file, line: 1 }),
    locateError: () => undefined,
    stylesheets(ssrIds, clientIds) {
      const urls = [
        ...ssrIds.flatMap((id) => ssrSheets.get(id) ?? []),
        ...clientIds.flatMap((id) => browserModules.get(id)?.sheets ?? []),
      ]
      return Array.from(new Set(urls), (href) => ({ href }))
    },
    url: (id) => inBrowser(id).url,
    preloads: (id) => inBrowser(id).preloads,
    firstScripts: () => [],
    transformShell:
      shells.size > 0 ? async (html, { file }) => withAdditions(html, shells.get(file)) : undefined,
  }
}

function withAdditions(html: string, added: ShellAdditions | undefined): string {
  if (!added) return html
  return html
    .replace(HEAD_START, (start) => start + added.headStart)
    .replace(/<\/head>\n<body\b[^>]*>/, (middle) => added.headEnd + middle + added.bodyStart)
    .replace(/<\/body>\n<\/html>\n$/, (end) => added.bodyEnd + end)
}
