import { existsSync } from 'node:fs'
import type { CompiledPage } from '../../model/page.ts'

export function withoutQuery(id: string): string {
  return id.replace(/\?.*/, '')
}

/** The paths that an id may stand for. The dev server asks by URL, which starts from the root or with `/@fs`. */
export function pathsOfUrl(id: string, root: string): string[] {
  return [id, root + id, id.replace(/^\/@fs(\/(?=\w:))?/, '')]
}

// A client script's id is its page's path with this query, so that its imports resolve from the page's folder.
export const CLIENT_SCRIPT = /\?void-md-script&lang\.[jt]s$/

/** Vite cuts an id off at `#`, so a file name such as `c#.md` gets this look-alike character in its id. */
export const HASH_STAND_IN = '\ufe5f'

export function clientScriptId(file: string, { clientLang }: CompiledPage): string {
  return `${file.replaceAll('#', HASH_STAND_IN)}?void-md-script&lang.${clientLang}`
}

export function findScriptPage(id: string): string {
  const file = id.replace(CLIENT_SCRIPT, '')
  return existsSync(file) ? file : file.replaceAll(HASH_STAND_IN, '#')
}
