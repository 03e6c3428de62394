import { isUtf8 } from 'node:buffer'
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, relative, resolve, sep } from 'node:path'
import { InputError } from './diagnostics.ts'

/** Makes a path relative to `root`, with forward slashes: the form that pages, orphans and messages use. */
export function fromRoot(root: string, path: string): string {
  return relative(root, resolve(root, path)).split(sep).join('/') || '.'
}

/** Reads a file with its line ends unchanged. Refuses other encodings, which could not be written back exactly. */
export function readUtf8(root: string, file: string): string {
  const bytes = readFileSync(resolve(root, file))
  if (!isUtf8(bytes) || bytes.includes(0))
    throw new InputError('encoding', 'This file is not UTF-8. Save it as that.', file)
  return bytes.toString()
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length
}

/** Replaces a file atomically. It yields after each change on disk, so that tests can stop a run at every step. */
export function* replaceFile(file: string, text: string): Generator<void> {
  // The temporary name is fixed, so that the next run overwrites the file that a killed run left behind.
  const temporary = join(dirname(file), `.${basename(file)}.tmp`)
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(temporary, text, { flush: true })
  yield
  renameSync(temporary, file)
  yield
}
