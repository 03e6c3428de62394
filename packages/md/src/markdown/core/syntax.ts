// What an extension adds to the language.
import type { MarkdownExit } from 'markdown-exit'
import type { Location } from '../../model/diagnostic.ts'
import type { Frontmatter } from '../../model/page.ts'
import type { Labels } from './options.ts'

/** What an extension adds to Markdown. */
export interface ExtensionSyntax {
  /** Tags that become HTML as a page is compiled. An import or a site-wide component of the same name wins. */
  tags?: Record<string, StockTag>
  /** Lets a page keep an import that was written for another tool. Returns the name in `tags` that stands in for it. */
  importedTag?(source: string, exportName: string): string | undefined
  /** Makes groups of tabs switch together. Returns a key that such groups share, and a value for each label. */
  syncTabs?(labels: string[]): { key: string; values: string[] } | undefined
  /** Returns the content to add after a page's own, if there is any. */
  pageEnd?(page: PageEndUse): PageEnd | undefined
  /** Adds markdown-it rules, before those of the option `markdown`. */
  install?(md: MarkdownExit): void
}

/** The page that `pageEnd()` is asked about. */
export interface PageEndUse extends Pick<TagUse, 'file' | 'labels' | 'id' | 'dependOn'> {
  /** The page's frontmatter, as it was written. */
  frontmatter: Frontmatter
  /** The page's Markdown source. */
  text: string
  /** Reports a warning at the line of `key` in the frontmatter. */
  warn(code: string, message: string, key: string, hint?: string): void
}

/** Content that an extension adds after a page's own. */
export interface PageEnd {
  /** The content for the page's HTML. */
  parts(): TagPart[]
  /** The same content as Markdown, for the option `llms`. */
  markdown(): string
}

/** A tag such as `<Card>` that needs no import or framework: it becomes HTML as the page is compiled. */
export interface StockTag {
  /** The names of its props. Any other prop is reported with a note. */
  props: readonly string[]
  /** Set it for a tag that is part of the text around it, as a badge is. */
  isInline?: boolean
  /** Set it for a tag whose result may have an `include` part. */
  includes?: boolean
  /** Called for each use of the tag. */
  render(use: TagUse): TagResult
}

/** One use of a stock tag, with the file and line at which it is written. */
export interface TagUse extends Location {
  /** The tag's name, as the page writes it. */
  name: string
  /** The values of its props. JSX is given as `{ html }`, and an imported image as its path. */
  props: Record<string, unknown>
  /** The source of its children, if they are one run of text. */
  text: string | undefined
  /** For each block directly inside it: the name of its tag, or `''` for a block that is no tag. */
  childTags: string[]
  /** The stock tag that it stands directly in. */
  parent: TagUse | undefined
  /** The words of the interface, in the page's language. */
  labels: Labels
  /** The absolute path of the pages folder. */
  pagesDir: string
  /** Turns one line of Markdown into HTML. */
  markdown(text: string): string
  /** Returns a placeholder to write into HTML. It becomes an id, made from `text`, that is unique in the page. */
  id(text: string): string
  /** Has the page compiled again whenever this file is created, changed or deleted. */
  dependOn(file: string): void
  /** Reports a warning at the tag. */
  warn(code: string, message: string, hint?: string): void
  /** Reports a note at the tag: something that may not be what the author meant. */
  note(code: string, message: string, hint?: string): void
}

/** A piece of what a stock tag or a page's end becomes. A string is HTML, whose URLs are resolved and checked. */
export type TagPart =
  | string
  /** A heading, whose text is Markdown. It joins the page's outline. */
  | { heading: string; depth: number }
  /** Starts a panel of the container `tabs` around it. `icon` is HTML. */
  | { tab: string; icon?: string }
  /** A code block. `info` is its language and options, and `label` names its tab in a code group. */
  | { code: string; info: string; label?: string }
  /** Markdown from elsewhere. Its HTML is escaped, and it can publish no file but the images of the pages folder. */
  | { untrusted: string; at: () => Location }
  | { container: TagContainer }
  /**
   * A Markdown file, or with `part` one section, region or block of it. The headings of a quoted include stay out of
   * the outline.
   */
  | { include: string; part?: string; isQuoted?: boolean }

/** The container that `::: name title` would make. */
export interface TagContainer {
  /** Its kind, such as `tip`, `tabs` or `code-group`. */
  name: string
  /** Its title, as Markdown. */
  title?: string
  /** More classes for its element. */
  class?: string
  /** Groups of tabs that have the same value switch together. */
  sync?: string
  /** Content that goes into it, before the tag's children. */
  inside?: TagPart[]
}

/** What a stock tag becomes. Its children stay Markdown, between `before` and `after`. */
export interface TagResult {
  /** What goes before the children. */
  before?: TagPart[]
  /** A container that goes around the children. */
  container?: TagContainer
  /** HTML that goes after the children. */
  after?: string
  /** Set it to leave the children out, because `before` already shows their `text`. */
  replacesText?: boolean
}

/** Merges the syntax of several extensions. Where two define the same thing, the earlier one wins. */
export function joinSyntax(all: ExtensionSyntax[]): ExtensionSyntax {
  return {
    tags: Object.assign({}, ...all.map(({ tags }) => tags).reverse()),
    importedTag: (source, name) => all.map((one) => one.importedTag?.(source, name)).find(Boolean),
    syncTabs: (labels) => all.map((one) => one.syncTabs?.(labels)).find(Boolean),
    pageEnd: (page) => all.map((one) => one.pageEnd?.(page)).find(Boolean),
    install: (md) => all.forEach((one) => one.install?.(md)),
  }
}
