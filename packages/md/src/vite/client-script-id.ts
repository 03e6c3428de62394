import type { CompiledPage } from '../markdown/page.ts'

// It keeps the page's path, so that the script's imports resolve from the page's folder.
export const CLIENT_SCRIPT = /\?void-md-script&lang\.[jt]s$/

export function clientScriptId(file: string, { clientLang }: CompiledPage): string {
  return `${file}?void-md-script&lang.${clientLang}`
}
