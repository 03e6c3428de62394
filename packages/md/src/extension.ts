// For the part of an extension that runs in Node, and the types of its frame. See also `extension-runtime.ts`.

export { declareLabels, type ExtensionLabels, type SiteComponent } from './markdown/core/options.ts'
export type {
  PageEnd,
  PageEndUse,
  StockTag,
  ExtensionSyntax,
  TagPart,
  TagResult,
  TagUse,
} from './markdown/core/syntax.ts'
export { parseDate } from './outputs/dates.ts'
export type { FrameStylesheet } from './render/config.ts'
export type { FramePage, FrameProps, SearchEntry } from './render/page/frame.ts'
export type { Locale } from './routing/locales.ts'
export type { DiagnosticCode } from './model/diagnostic-codes.ts'
export { createDiagnostic, fail, MarkdownError, type Diagnostic, type Location } from './model/diagnostic.ts'
export { checkSchema, type JsonSchema } from './util/json-schema.ts'
export { nearest } from './util/nearest.ts'
export { lineCounter, printFence } from './util/text.ts'
export type { PageMarks, Visibility } from './model/visibility.ts'
export type { KeyPath, SchemaProblem } from './util/validate.ts'
export type {
  Extension,
  ExtensionParts,
  ExtensionProject,
  ExtensionSite,
  ExtensionState,
  ListedPage,
} from './site/extensions.ts'
export type { PageSource, SourcePage } from './content/source-pages.ts'
export { findPackage, requireOptional } from './system/packages.ts'
export { isFile, normalizePath } from './system/paths.ts'
export { readText } from './system/read.ts'
export { extensionPlugin } from './vite/project/extension-plugin.ts'
