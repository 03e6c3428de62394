import { resolve } from 'node:path'
import type { Highlighter } from '../../highlight/blocks/types.ts'
import { isInside, normalizePath, realPath } from '../../system/paths.ts'
import { siteBindings, type SiteBinding } from './names.ts'
import { DEFAULT_LABELS, type Labels, type MarkdownOptions } from './options.ts'
import type { ExtensionSyntax } from './syntax.ts'

/** What the surroundings of a compiler may decide. */
export interface CompilerHost {
  /** Default: Shiki in this thread, loaded with the first fence. */
  highlighter?: Highlighter
  /** Whether a page may read a file, whose links are resolved. Default: if it is inside `root`. */
  canRead?(realFile: string): boolean
  /** Whether `mermaid` fences can be drawn. Default: `false`. */
  diagrams?: boolean
  /** The languages of the fences that a demo can run: the extensions of components, without their dot. Default: none. */
  demoLanguages?: string[]
  /** Where an MDX import that starts with `/` is looked for. Default: `root`. */
  pagesDir?: string
  /** Set where no file changes while the compiler is in use. Default: `false`. */
  filesAreFixed?: boolean
  /** Whether tables and indented code can take the focus. Default: `false`, which is the markup of the specs. */
  scrollRegions?: boolean
  /** The option `images`. */
  responsiveImages?: boolean
  /** What extensions add. */
  syntax?: ExtensionSyntax
  /** Where optional packages are looked for after `root`. */
  packageFolders?: string[]
  /** Told the text of each dependency, as `readText` gave it. */
  onRead?(file: string, text: string): void
}

type PlainOption = 'lineNumbers' | 'copyButton' | 'html' | 'math' | 'slugify'

/** The options and the host, with every default filled in. */
export interface Settings extends Required<CompilerHost & Pick<MarkdownOptions, PlainOption>> {
  components: ReadonlyMap<string, SiteBinding>
  labels: Labels
  /** Whether `markdown(md)` may have changed any rule. */
  hasPlugins: boolean
  /** Absolute, as is `glossary`. */
  root: string
  glossary: string | undefined
}

export function resolveSettings(options: MarkdownOptions, host: CompilerHost): Settings {
  const root = normalizePath(resolve(options.root ?? ''))
  const labels = Object.entries(options.labels ?? {}).filter(([, label]) => label !== undefined)
  return {
    components: siteBindings(options.components),
    lineNumbers: options.lineNumbers ?? false,
    copyButton: options.copyButton ?? true,
    html: options.html ?? true,
    math: options.math ?? false,
    slugify: options.slugify ?? 'github',
    labels: { ...DEFAULT_LABELS, ...Object.fromEntries(labels) },
    hasPlugins: options.markdown !== undefined,
    root,
    glossary: options.glossary ? normalizePath(resolve(root, options.glossary)) : undefined,
    highlighter: host.highlighter ?? lazyHighlighter(options),
    canRead: (file) => (host.canRead ? host.canRead(file) : isInside(realPath(root), file)),
    diagrams: host.diagrams ?? false,
    demoLanguages: host.demoLanguages ?? [],
    pagesDir: host.pagesDir ?? root,
    filesAreFixed: host.filesAreFixed ?? false,
    scrollRegions: host.scrollRegions ?? false,
    responsiveImages: host.responsiveImages ?? false,
    syntax: host.syntax ?? {},
    packageFolders: host.packageFolders ?? [],
    onRead: (file, text) => host.onRead?.(file, text),
  }
}

function lazyHighlighter({ shiki }: MarkdownOptions): Highlighter {
  let loading: Promise<Highlighter> | undefined
  return {
    async highlight(block) {
      loading ??= import('../../highlight/highlighter.ts').then((module) => module.createHighlighter(shiki))
      return (await loading).highlight(block)
    },
  }
}
