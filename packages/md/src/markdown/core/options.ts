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

/** An extension adds the keys of its own words here. */
// oxlint-disable-next-line no-empty-object-type
export interface ExtensionLabels {}

/** The words that the compiler adds to a page. */
export type Labels = typeof DEFAULT_LABELS & Partial<ExtensionLabels>

const labelTypes: OptionTypes = {}

/** Lets the option `labels` have these keys. An extension calls it as it is imported, since options are checked at once. */
export function declareLabels(keys: string[]): void {
  for (const key of keys) labelTypes[key] = optionType.string
}
declareLabels(Object.keys(DEFAULT_LABELS))

export type Slugify = 'github' | 'void' | 'vitepress' | ((text: string) => string)

export interface SiteComponent {
  /** A path from the project's root, or a package. */
  from: string
  /** The name of the export. Default: the default export. */
  import?: string
  /** Its strategy. Default: static HTML. */
  island?: string
}

export interface MarkdownOptions {
  /** Components that every page can use without importing them, by the name of the tag. */
  components?: Record<string, string | SiteComponent>
  shiki?: ShikiOptions
  /** Numbers the lines of every fence. Default: `false`. */
  lineNumbers?: boolean
  /** Default: `true`. */
  copyButton?: boolean
  /**
   * `false` is for text that is not trusted: it escapes raw HTML, and turns off scripts, components, snippets,
   * includes and `key=value` attributes. Default: `true`.
   */
  html?: boolean
  /** Turns `$x$` and `$$x$$` into MathML. Needs the package `temml`. Default: `false`. */
  math?: boolean
  /** How a heading's text becomes its id. Default: `'github'`. */
  slugify?: Slugify
  /** Default: English. */
  labels?: Partial<Labels>
  /** Edits a page's source before anything reads it. Return nothing to leave it as it is. */
  transform?: (source: string, file: string) => string | undefined | Promise<string | undefined>
  /** Adds markdown-it plugins, after the built-in rules. */
  markdown?: (md: MarkdownExit) => unknown
  /** A Markdown file, relative to `root`, whose h2 headings are terms to link to; or a folder with a file for each. */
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
