import { fileURLToPath } from 'node:url'
import { normalizePath } from '@void/md/extension'

/** By its path from `dist/`. */
export function ownFile(name: string): string {
  return normalizePath(fileURLToPath(new URL(`../${name}`, import.meta.url)))
}
