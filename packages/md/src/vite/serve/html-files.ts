import { readFileSync } from 'node:fs'
import { isFile, isInside } from '../../system/paths.ts'

/** Reads an HTML file in a folder. Vite serves such a file by its full name, but does not try adding `.html`. */
export function readHtmlFile(folder: string | undefined, name: string): string | undefined {
  const file = `${folder}/${name}`
  return folder && name.endsWith('.html') && isInside(folder, file) && isFile(file)
    ? readFileSync(file, 'utf8')
    : undefined
}
