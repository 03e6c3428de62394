// Every diagnostic that our packages report, with the severities that it can have. docs/diagnostics.md gives the cause
// and the cure of each, and a test holds that page to this list.

export type Severity = 'error' | 'warning' | 'note'

export const DIAGNOSTIC_CODES = {
  // Markdown.
  encoding: ['error'],
  limit: ['error'],
  frontmatter: ['error'],
  'frontmatter-ignored': ['note'],
  'unread-frontmatter': ['warning', 'note'],
  schema: ['error'],
  'unknown-container': ['warning'],
  'unclosed-container': ['warning'],
  'shared-closing-line': ['note'],
  'ignored-attribute': ['note'],
  'unclosed-html': ['warning'],
  'empty-code-group': ['warning'],
  'empty-file-tree': ['warning'],
  'duplicate-id': ['warning'],
  'unused-footnote': ['warning'],
  'unknown-language': ['warning'],
  'highlight-stalled': ['warning'],
  highlight: ['error'],
  math: ['error'],
  'missing-package': ['error'],

  // Snippets and includes.
  'missing-file': ['error'],
  'unreadable-file': ['error'],
  'missing-region': ['error'],
  'missing-section': ['error'],
  'missing-lines': ['error'],
  'unclosed-region': ['error'],
  'include-cycle': ['error'],
  'included-script': ['warning'],
  'misplaced-include': ['warning'],

  // Components and scripts.
  'unknown-component': ['warning'],
  'capitalised-element': ['note'],
  'unclosed-tag': ['error'],
  'unclosed-component': ['error'],
  'unclosed-script': ['error'],
  'invalid-prop': ['error', 'warning'],
  'no-data': ['error'],
  'island-prop': ['error'],
  'script-syntax': ['error'],
  'script-setup': ['warning'],
  'late-script': ['error'],
  'invalid-import': ['error'],
  'unknown-strategy': ['error'],
  'unused-island': ['warning'],
  'unresolved-import': ['error'],
  'missing-export': ['error'],
  'unknown-framework': ['error'],
  'static-only': ['error'],
  'component-error': ['error'],
  'component-is-page': ['note'],
  'mdx-expression': ['warning'],
  'blocks-among-text': ['error'],
  'other-syntax': ['note'],
  'client-directive': ['warning'],
  'invalid-demo': ['error', 'warning'],
  'portal-target': ['warning'],
  'block-in-paragraph': ['warning'],
  'static-component': ['warning'],
  'void-island': ['error'],

  // Links and files.
  'dead-link': ['warning'],
  'dead-anchor': ['warning'],
  'unreadable-image': ['warning'],
  'missing-image': ['warning'],
  'foreign-target': ['note'],
  'file-refused': ['error'],
  'file-url': ['warning'],
  'javascript-url': ['note'],
  'incomplete-copy': ['warning'],
  'public-replaced': ['warning'],

  // Routes, layouts and the head.
  'no-pages': ['warning'],
  'restricted-page': ['warning'],
  'invalid-route': ['error'],
  'redirect-loop': ['error'],
  'dead-redirect': ['warning'],
  'redirect-ignored': ['warning', 'note'],
  'host-redirects': ['warning', 'note'],
  'other-language': ['note'],
  'duplicate-route': ['error'],
  'duplicate-layout': ['error'],
  'unknown-layout': ['error'],
  'mixed-layouts': ['error'],
  'unlisted-route': ['warning'],
  'prerender-paths': ['error'],
  'prerender-ignored': ['warning'],
  'no-request': ['warning'],
  'server-data': ['error'],
  'unportable-name': ['error', 'note'],
  'handler-error': ['error'],
  'unused-server-file': ['warning'],
  'no-site-origin': ['warning', 'note'],
  'invalid-head': ['error'],
  'head-ignored': ['warning'],
  'diagram-policy': ['warning'],
  'feed-date': ['warning', 'note'],
  search: ['warning'],
  'page-failed': ['error'],

  // The project.
  'source-in-output': ['error'],
  'config-failed': ['error'],
  'build-failed': ['error'],
  'no-vite': ['error'],
  'no-plugin': ['error'],
  'no-site': ['error'],

  // A docs site.
  'invalid-setting': ['error'],
  'invalid-redirect': ['error'],
  'setting-ignored': ['note'],
  'missing-page': ['warning'],
  'invalid-openapi': ['error'],
  'missing-operation': ['warning'],
  'unlisted-page': ['note'],
  'unknown-prop': ['note'],
  'unknown-icon': ['warning', 'note'],
} as const satisfies Record<string, Severity[]>

/** The codes that can have the severity `S`. Without `S`, every code. */
export type DiagnosticCode<S extends Severity = Severity> = {
  [Code in keyof Catalogue]: S extends Catalogue[Code][number] ? Code : never
}[keyof Catalogue]

type Catalogue = typeof DIAGNOSTIC_CODES
