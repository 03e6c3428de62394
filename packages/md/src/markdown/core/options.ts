import type { MarkdownExit } from 'markdown-exit'
import type { ShikiOptions } from '../../highlight/blocks/types.ts'
import { SEARCH_LABELS } from '../../model/search-labels.ts'
import { optionType, type OptionTypes } from '../../util/validate.ts'
import { readStrategy } from '../preamble/strategy.ts'

export const DEFAULT_LABELS = {
  tip: 'TIP',
  info: 'INFO',
  note: 'NOTE',
  important: 'IMPORTANT',
  warning: 'WARNING',
  caution: 'CAUTION',
  danger: 'DANGER',
  details: 'Details',
  copy: 'Copy code',
  /** `{title}` stands for the heading's text. */
  permalink: 'Permalink',
  toc: 'Table of contents',
  taskDone: 'Done',
  taskOpen: 'Not done',
  demoSource: 'Source',
  /** `{line}` stands for the number of the line. */
  skipTo: 'Continues at line {line}',
  ...SEARCH_LABELS,
}

/** An extension declares the keys of its own labels by augmenting this interface. */
// oxlint-disable-next-line no-empty-object-type
export interface ExtensionLabels {}

/** The text that the compiler adds to a page, such as the "TIP" of a callout. The option `labels` translates it. */
export type Labels = typeof DEFAULT_LABELS & Partial<ExtensionLabels>

const labelTypes: OptionTypes = {}

/** Lets the option `labels` have these keys. Call it as your extension is imported, before any options are checked. */
export function declareLabels(keys: string[]): void {
  for (const key of keys) labelTypes[key] = optionType.string
}
declareLabels(Object.keys(DEFAULT_LABELS))

/** How a heading's text becomes its id: as on GitHub, in Void or in VitePress, or by your own function. */
export type Slugify = 'github' | 'void' | 'vitepress' | ((text: string) => string)

/** A component that every page can use without importing it. */
export interface SiteComponent {
  /** The module that exports the component: a path from the project's root, or a package. */
  from: string
  /** The name of the export. Default: the default export. */
  import?: string
  /** When it hydrates: `load`, `idle`, `visible`, `only` or `media:(query)`. Default: never, so it is static HTML. */
  island?: string
}

/** The options that decide how Markdown is compiled, in `compile()` and in the Vite plugin. */
export interface MarkdownOptions {
  /** Components that every page can use without importing them, by the name of the tag. Default: none. */
  components?: Record<string, string | SiteComponent>
  /** The themes, grammars and transformers for code blocks. Default: GitHub's light and dark themes. */
  shiki?: ShikiOptions
  /** Numbers the lines of every code block. Default: `false`. */
  lineNumbers?: boolean
  /** Adds a copy button to each code block. Default: `true`, but `false` in `compile()` with `html: false`. */
  copyButton?: boolean
  /**
   * Allows raw HTML. Set it to `false` for text that is not trusted: that escapes raw HTML, and turns off scripts,
   * components, snippets, includes and `key=value` attributes. Default: `true`.
   */
  html?: boolean
  /** Turns `$x$` and `$$x$$` into MathML. Needs the package `temml`. Default: `false`. */
  math?: boolean
  /** How a heading's text becomes its id. Default: `'github'`. */
  slugify?: Slugify
  /** Replaces the text that the compiler adds to a page, such as "TIP" and "Copy code". Default: English. */
  labels?: Partial<Labels>
  /** Edits a page's source before anything reads it. Return nothing to leave it as it is. Default: no edit. */
  transform?: (source: string, file: string) => string | undefined | Promise<string | undefined>
  /** Called with the parser, to add markdown-it plugins after the built-in rules. Default: no plugins. */
  markdown?: (md: MarkdownExit) => unknown
  /**
   * Links the first mention of each term on a page to a glossary. Give the path, from `root`, of a Markdown file whose
   * h2 headings are the terms, or of a folder with a file for each term. Default: no glossary.
   */
  glossary?: string
  /** What `@/` stands for, and the folder that snippets and includes may not leave. Default: the working folder. */
  root?: string
}

const theme = optionType.union(optionType.string, optionType.object())

const siteComponent = optionType.union(
  optionType.string,
  optionType.object(
    {
      from: optionType.string,
      import: optionType.string,
      island: {
        expected: 'a strategy such as "load", "idle", "visible" or "only"',
        accepts: (value) => typeof value === 'string' && readStrategy(value) !== undefined,
      },
    },
    ['from'],
  ),
)

export const markdownOptionTypes = {
  components: optionType.record(siteComponent, {
    pattern: /^[A-Z][\w$]*$/,
    expected: 'a name that starts with a capital letter',
  }),
  shiki: optionType.object({
    themes: optionType.object({ light: theme, dark: theme }, ['light', 'dark']),
    langs: optionType.array(
      optionType.union(
        optionType.string,
        optionType.object(),
        optionType.array(optionType.object()),
        optionType.function,
      ),
    ),
    transformers: optionType.array(optionType.object()),
  }),
  lineNumbers: optionType.boolean,
  copyButton: optionType.boolean,
  html: optionType.boolean,
  math: optionType.boolean,
  slugify: optionType.union(optionType.oneOf('github', 'void', 'vitepress'), optionType.function),
  labels: optionType.object(labelTypes),
  transform: optionType.function,
  markdown: optionType.function,
  glossary: optionType.string,
  root: optionType.string,
} satisfies OptionTypes & Record<keyof MarkdownOptions, unknown>
