// Finds the line of the user's code in an error's stack trace.
import { fileURLToPath } from 'node:url'
import { writtenIn } from '../../model/demo-id.ts'
import type { Location } from '../../model/diagnostic.ts'
import { ownFile } from '../../system/own-file.ts'
import { isFile, normalizePath } from '../../system/paths.ts'
import { withoutQuery } from './module-id.ts'

const FRAME = /^\s*at (?:.*? \()?(?:async )?((?:file:|\/|[a-z]:).*?):(\d+):(\d+)\)?$/gim
/** A linked copy of this package is outside node_modules, and source maps lead its stack frames to src/. */
const OWN_CODE = [ownFile(''), ownFile('../src/')]

/** The innermost place in the user's own source that an error's stack passes through. `toSource` maps built code. */
export function locateInStack(
  error: unknown,
  toSource?: (file: string, line: number, column: number) => Location | undefined,
): Location | undefined {
  const stack = error instanceof Error ? (error.stack ?? '') : ''
  for (const [, written = '', line, column] of stack.matchAll(FRAME)) {
    const built = normalizePath(written.startsWith('file:') ? fileURLToPath(written) : written)
    const source = toSource
      ? toSource(built, Number(line), Number(column))
      : { file: built, line: Number(line) }
    const file = writtenIn(withoutQuery(source?.file ?? ''))
    const isLibrary = file.includes('/node_modules/') || OWN_CODE.some((folder) => file.startsWith(folder))
    if (source && isFile(file) && !isLibrary) return { file, line: source.line }
  }
  return undefined
}
