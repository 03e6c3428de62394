import { isMarkdownPath, markdownStem } from '../util/url.ts'

/**
 * The suffixes of component files, each with the kind of page that it makes. `.island` before a suffix makes a page
 * static.
 */
export type ComponentSuffixes = ReadonlyMap<string, 'hydrated' | 'static'>

export interface PageName {
  /** The path without its suffix and `.island`. */
  stem: string
  kind: 'markdown' | 'static' | 'hydrated'
}

/** Returns `undefined` for a file that is neither Markdown nor a component. */
export function parsePageName(path: string, suffixes: ComponentSuffixes): PageName | undefined {
  if (isMarkdownPath(path)) return { stem: markdownStem(path), kind: 'markdown' }
  for (const [suffix, kind] of suffixes) {
    if (path.slice(-suffix.length).toLowerCase() !== suffix) continue
    const name = path.slice(0, -suffix.length)
    const stem = name.replace(/\.island$/i, '')
    return { stem, kind: stem === name ? kind : 'static' }
  }
  return undefined
}

/** The languages of the fences that a demo can run. */
export function listDemoLanguages(suffixes: ComponentSuffixes): string[] {
  return [...suffixes].flatMap(([suffix, kind]) => (kind === 'hydrated' ? suffix.slice(1) : []))
}
