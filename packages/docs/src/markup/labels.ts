/** The English labels of the theme. A name in braces, such as `{date}`, is replaced by a value. */
export const DOCS_LABELS = {
  onThisPage: 'On this page',
  previous: 'Previous',
  next: 'Next',
  editPage: 'Edit this page',
  lastUpdated: 'Updated {date}',
  readingTime: '{minutes} min read',
  copyPage: 'Copy as Markdown',
  copied: 'Copied',
  menu: 'Menu',
  close: 'Close',
  skipToContent: 'Skip to content',
  sidebar: 'Pages',
  tabs: 'Sections',
  breadcrumbs: 'Breadcrumbs',
  neighbours: 'Previous and next page',
  language: 'Language',
  version: 'Version',
  appearance: 'Appearance',
  light: 'Light',
  dark: 'Dark',
  system: 'System',
  morePages: '{count} more',
  notFound: 'Page not found',
  notFoundText: 'It may have moved, or its address may be mistyped.',
  backHome: 'Go to the start',
  documentation: 'Documentation',
  searchScope: 'Only in {name}',
  required: 'required',
  deprecated: 'deprecated',
  default: 'default',
  check: 'Check',
  embedSource: 'See it in context',
  authentication: 'Authentication',
  pathParameters: 'Path parameters',
  queryParameters: 'Query parameters',
  headerParameters: 'Headers',
  cookieParameters: 'Cookies',
  requestBody: 'Body',
  responses: 'Responses',
  callbacks: 'Callbacks',
  properties: 'Properties',
  allowedValues: 'Allowed',
  optionalAuthentication: 'None',
  moreAbout: 'Read more',
}

/**
 * The labels that `@void/docs` adds to the interface. Change or translate them with the option `labels` of
 * `voidMarkdown()`.
 */
export type DocsLabels = typeof DOCS_LABELS

declare module '@void/md/extension' {
  interface ExtensionLabels extends DocsLabels {}
}

/** Gives a label's text, with its values filled in. */
export type Translate = (key: keyof DocsLabels, values?: Record<string, string | number>) => string

export function createTranslate(labels: Partial<Record<string, string>>): Translate {
  return (key, values = {}) =>
    (labels[key] ?? DOCS_LABELS[key]).replace(/\{(\w+)\}/g, (hole, name: string) =>
      String(values[name] ?? hole),
    )
}
