import { resolve } from 'node:path'
import picomatch from 'picomatch'
import type { ContentConfig } from '../content/config.ts'
import { resolveLocales, shippedLabels, type SiteLocale } from '../content/locales.ts'
import type { SourcePages } from '../content/source-pages.ts'
import type { LinkConfig } from '../links/config.ts'
import { siteBindings, type SiteBinding } from '../markdown/core/names.ts'
import { joinSyntax } from '../markdown/core/syntax.ts'
import { createDiagnostic, fail, type Diagnostic, type Location } from '../model/diagnostic.ts'
import type { OutputConfig } from '../outputs/config.ts'
import { feedPath } from '../outputs/feed.ts'
import type { FrameConfig, FrameSlot, RenderConfig } from '../render/config.ts'
import {
  parseRule,
  ruleFault,
  unmatchableSource,
  type ParsedRule,
  type RedirectRule,
} from '../routing/redirect-rules.ts'
import { hasSecretName, isSecret } from '../system/access.ts'
import { normalizePath, realPath } from '../system/paths.ts'
import { mapValues } from '../util/records.ts'
import { withDefaults, type Extension, type ExtensionParts } from './extensions.ts'
import type { VoidMarkdownOptions } from './options.ts'

/** The options with their defaults, and Vite's settings. Each folder declares the part of this that it reads. */
export interface SiteConfig extends ContentConfig, RenderConfig, LinkConfig, OutputConfig {
  options: VoidMarkdownOptions
  locales: readonly SiteLocale[]
  redirects: ParsedRule[]
  /** The warnings about the redirects that are left out, since their sources cannot be matched. */
  skippedRedirects: Diagnostic[]
  extensionParts: ExtensionParts[]
  /** Whether a build removes what the output folder held before. */
  emptiesOutDir: boolean
}

/** The part of the config that comes from Vite. Its `base` may still be a full URL. */
export type BundlerSettings = Omit<
  SiteConfig,
  | 'options'
  | 'pagesDir'
  | 'trailingSlash'
  | 'feed'
  | 'hasServer'
  | 'locales'
  | 'redirects'
  | 'skippedRedirects'
  | 'isExcluded'
  | 'extensionParts'
  | 'syntax'
  | 'packageFolders'
  | 'restrictingKeys'
  | keyof SourcePages
>

export function pagesDirOf(root: string, { pages }: VoidMarkdownOptions): string {
  return normalizePath(resolve(root, pages || 'pages'))
}

export function createSiteConfig(
  given: VoidMarkdownOptions,
  settings: BundlerSettings,
  extensions: Extension[] = [],
): SiteConfig {
  const { root, locateOption } = settings
  const pagesDir = pagesDirOf(root, given)
  const parts = extensions.map((extension) =>
    extension.setup({
      root,
      pagesDir,
      options: given,
      isBuild: settings.building,
      locateOption,
      canRead: (file, mayQuoteKeys) =>
        !(mayQuoteKeys ? hasSecretName : isSecret)(file) && settings.canRead(realPath(file)),
    }),
  )
  const translations = parts.flatMap((part) => part.translations ?? [])
  const options = { ...parts.reduce(withDefaults, given) }
  const { labels } = options
  if (translations.length > 0) options.labels = { ...shippedLabels('en', translations), ...labels }
  const { feed, trailingSlash = false, locales = {}, redirects = [] } = options
  // Excluding a folder also excludes everything in it.
  const globs = [options.exclude ?? []]
    .flat()
    .map((glob) => glob.replace(/^\.?\/|\/$/g, ''))
    .flatMap((glob) => [glob, `${glob}/**`])
  const matches = globs.length > 0 ? picomatch(globs, { dot: true }) : undefined
  return {
    ...settings,
    options,
    pagesDir,
    base: new URL(settings.base, 'http://localhost').pathname,
    trailingSlash: trailingSlash === true,
    folders: trailingSlash === 'folders' ? [] : undefined,
    hasServer: options.server ?? false,
    isExcluded: (name) => matches?.(name) || parts.some((part) => part.excludes?.(name)),
    locales: resolveLocales(locales, labels, translations),
    ...parseRules([
      ...redirects.map((rule) => ({ ...rule, at: locateOption(rule.source) })),
      ...parts.flatMap((part) => part.redirects ?? []),
    ]),
    extensionParts: parts,
    syntax: parts.length > 0 ? joinSyntax(parts.flatMap((part) => part.syntax ?? [])) : {},
    packageFolders: parts.flatMap((part) => part.packageFolder ?? []),
    restrictingKeys: parts.flatMap((part) => part.restrictingKeys ?? []),
    fallbackPages: Object.assign({}, ...parts.map((part) => part.pages)),
    pageSources: parts.flatMap((part) => part.pageSource ?? []),
    sourcePages: new Map(),
    frame: resolveFrame(parts),
    feed: feed && { title: feed.title, path: feedPath(feed) },
  }
}

function parseRules(
  rules: Array<RedirectRule & { at: Location }>,
): Pick<SiteConfig, 'redirects' | 'skippedRedirects'> {
  const redirects: ParsedRule[] = []
  const skippedRedirects: Diagnostic[] = []
  for (const { at, ...rule } of rules) {
    const fault = ruleFault(rule)
    if (fault) fail('invalid-redirect', `This redirect ${fault}.`, at)
    const reason = unmatchableSource(rule.source)
    const message = `The redirect from ${rule.source} is left out, since ${reason}.`
    if (reason) skippedRedirects.push(createDiagnostic('warning', 'redirect-ignored', message, at))
    else redirects.push(parseRule(rule, at))
  }
  return { redirects, skippedRedirects }
}

function resolveFrame(parts: ExtensionParts[]): FrameConfig | undefined {
  const [frame, second] = parts.flatMap((part) => part.frame ?? [])
  if (second) throw new Error('Two extensions give the site a frame. Remove one of them.')
  if (!frame) return undefined
  const slots = mapValues(frame.slots ?? {}, ({ at, ...component }, name): FrameSlot => {
    const [binding] = siteBindings({ [name]: component }).values()
    return { ...(binding as SiteBinding), ...at, siteWide: true }
  })
  return { ...frame, slots }
}
