import { fileURLToPath } from 'node:url'
import { normalizePath } from '@void/md/extension'

/** The absolute path of a built file of this package. `name` is relative to `dist/`. */
export function ownFile(name: string): string {
  return normalizePath(fileURLToPath(new URL(`../${name}`, import.meta.url)))
}
