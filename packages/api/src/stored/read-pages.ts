import { readFileSync } from 'node:fs'
import { posix, resolve } from 'node:path'
import { globSync } from 'tinyglobby'
import { readUtf8 } from '../files.ts'
import { parsePage, type StoredPage } from './page.ts'

/** Reads the generated pages in the folder `out`, keyed by their paths. */
export function readPages(root: string, out: string): Map<string, StoredPage> {
  const pages = new Map<string, StoredPage>()
  for (const name of globSync('**/*.md', { cwd: resolve(root, out), ignore: ['**/node_modules'] }).sort()) {
    const file = posix.join(out, name)
    // Look for the key before decoding, so that a user's own file in another encoding causes no error.
    const page =
      readFileSync(resolve(root, file), 'latin1').includes('generated') &&
      parsePage(readUtf8(root, file), file)
    if (page) pages.set(file, page)
  }
  return pages
}
