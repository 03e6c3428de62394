// The core's own rules, for every part of an extension. Nothing here needs Node, so a frame and its script can use it.

export { selectTab } from './client/select-tab.ts'
export {
  buildFolderTree,
  titleFromName,
  type FolderNode,
  type FolderTreeOptions,
} from './routing/folder-tree.ts'
export { addLocale, localeOf, rootLocale, stripLocale } from './routing/locales.ts'
export { asFlag, asNumber, asText, fieldOf } from './model/frontmatter.ts'
export { visibilityOf } from './model/visibility.ts'
export { renderCodeSpans, renderInlineMarkdown, stripInlineMarkdown } from './html/inline-markdown.ts'
export { isRecord } from './util/records.ts'
export { encodePath, isLocalUrl, parseLocalUrl, type LocalUrl } from './util/url.ts'
