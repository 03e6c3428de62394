import type { LanguageInput, ShikiTransformer, ThemeRegistrationAny } from 'shiki'

/** How Shiki highlights code blocks. */
export interface ShikiOptions {
  /** The light and the dark theme: a name from Shiki, or a theme object. Default: `github-light`, `github-dark`. */
  themes?: { light: string | ThemeRegistrationAny; dark: string | ThemeRegistrationAny }
  /** More TextMate grammars. Shiki's bundled languages load on demand, and need no entry. Default: none. */
  langs?: Array<string | LanguageInput>
  /** Shiki transformers, run after the built-in ones. With any, no worker threads are used. Default: none. */
  transformers?: ShikiTransformer[]
}

/** A fence's info string (the text after its opening marker), parsed. */
export interface FenceInfo {
  /** In lower case; `''` if there is none. */
  lang: string
  title?: string
  /** Inclusive ranges of lines, counted from 1. */
  markedLines: Array<[from: number, to: number]>
  addedLines?: FenceInfo['markedLines']
  removedLines?: FenceInfo['markedLines']
  caption?: string
  noCopy?: true
  /** The plain text among the options, such as the label of a tab. */
  text?: string
  /** The first line's number, or false for no numbers. If undefined, the `lineNumbers` option decides. */
  lineNumbers?: number | false
  /** Bare words after the language, such as `pm` or `twoslash`. */
  words: string[]
  /** The raw text after the language, for users' transformers. */
  meta: string
}

export interface CodeBlock {
  /** Without the final line break. */
  code: string
  /** The site's `lineNumbers` option has already been applied to `info.lineNumbers`. */
  info: FenceInfo
}

export interface HighlightedCode {
  /** Has the structure `pre.shiki > code > span.line`. */
  html: string
  /** False if no grammar has that name, so the code is plain text. */
  knownLanguage: boolean
  /** Set if the grammar ran out of time, so the code is plain text. Never cache this result, or a page with it. */
  stalled?: true
}

export interface Highlighter {
  highlight(block: CodeBlock): Promise<HighlightedCode>
}
