import { resolve } from 'node:path'
import type { Highlighter } from '../../highlight/blocks/types.ts'
import { isInside, normalizePath, realPath } from '../../system/paths.ts'
import { siteBindings, type SiteBinding } from './names.ts'
import { DEFAULT_LABELS, type Labels, type MarkdownOptions } from './options.ts'
import type { ExtensionSyntax } from './syntax.ts'

/** What the program that creates a compiler decides, as opposed to the user's options. */
export interface CompilerHost {
  /** Default: Shiki in this thread, loaded with the first fence. */
  highlighter?: Highlighter
  /**
   * Whether a page may read a file. Symbolic links in the path are already resolved. Default: if it is inside `root`.
   */
  canRead?(realFile: string): boolean
  /** Whether `mermaid` fences can be drawn. Default: `false`. */
  diagrams?: boolean
  /** The fence languages that a demo can run: the suffixes of component files, without their dot. Default: none. */
  demoLanguages?: string[]
  /** Where an MDX import that starts with `/` is looked for. Default: `root`. */
  pagesDir?: string
  /** Whether no file changes while the compiler is in use, as in a build. Default: `false`. */
  filesAreFixed?: boolean
  /** Whether tables and indented code get `tabindex="0"`. Default: `false`, which gives the HTML of the specs. */
  scrollRegions?: boolean
  /** Whether images get a `srcset`, as the option `images` asks. Default: `false`. */
  responsiveImages?: boolean
  /** The syntax that extensions add. */
  syntax?: ExtensionSyntax
  /** Where optional packages are looked for after `root`. */
  packageFolders?: string[]
  /** Called with the text of each file that a page reads. */
  onRead?(file: string, text: string): void
}

type PlainOption = 'lineNumbers' | 'copyButton' | 'html' | 'math' | 'slugify'

/** The options and the host, with every default filled in. */
export interface Settings extends Required<CompilerHost & Pick<MarkdownOptions, PlainOption>> {
  components: ReadonlyMap<string, SiteBinding>
  labels: Labels
  /** Whether the option `markdown` is set. Its plugins may have changed any rule. */
  hasPlugins: boolean
  /** The option `root`, as an absolute path. */
  root: string
  /** The option `glossary`, as an absolute path. */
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
