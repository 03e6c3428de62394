import { fileURLToPath } from 'node:url'
import { normalizePath } from './paths.ts'

/** The absolute path of a file in this package's `dist/`. Any module can import it by that path. */
export function ownFile(name: string): string {
  return normalizePath(fileURLToPath(new URL(`../../dist/${name}`, import.meta.url)))
}
