import { readFileSync } from 'node:fs'
import { cssReferences } from '../html/css-urls.ts'
import { findRelativeImport } from '../js/imports.ts'
import type { UrlHole } from '../model/page.ts'

const RELATIVE_IN_HTML = /\s(?:src|href|poster)\s*=\s*["']?(?![a-z][\w+.-]*:|[/#?"'])([^\s"'>]+)/i

/** The first relative URL in an HTML, CSS or script file. It breaks if the file is copied alone to a hashed path. */
export function findRelativeUrl(file: string, role: UrlHole['role']): string | undefined {
  const read = (): string => readFileSync(file, 'utf8')
  if (/\.html?$/i.test(file)) return RELATIVE_IN_HTML.exec(read())?.[1]
  // A link to a stylesheet or a script only shows its source, so nothing that it refers to is loaded.
  if (role === 'link') return undefined
  if (/\.css$/i.test(file)) return cssReferences(read()).find(({ url }) => !url.startsWith('/'))?.url
  return /\.m?js$/i.test(file) ? findRelativeImport(read()) : undefined
}
