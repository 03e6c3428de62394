// Reads a module's exports from its source, since compiled code has lost its lines and running it may have effects.
import { parseSync } from 'vite'
import { endOfContent, nextTag } from '../../html/tag.ts'
import type { Location } from '../../model/diagnostic.ts'
import { UNKNOWN, type Exports } from '../../render/modules.ts'
import { isFile } from '../../system/paths.ts'
import { readText } from '../../system/read.ts'
import { countLineBreaks } from '../../util/text.ts'

/** The line at which a file exports the first of `names` that it has, or else its first line. */
export function locateExport(file: string, ...names: string[]): Location {
  try {
    const text = readText(file)
    const entries = parseSource(file, text).module.staticExports.flatMap((statement) => statement.entries)
    const [found] = names.flatMap((name) => entries.filter(({ exportName }) => exportName.name === name))
    return { file, line: countLineBreaks(text, 0, found?.start ?? 0) + 1 }
  } catch {
    // A module that a plugin makes has no source to read.
    return { file, line: 1 }
  }
}

/** Gives the value of a boolean constant and `UNKNOWN` for other exports, or nothing if the list may be incomplete. */
export function readExports(file: string): Exports | undefined {
  if (!isFile(file)) return undefined
  const { module, program, errors } = parseSource(file, readText(file))
  const entries = module.staticExports
    .flatMap((statement) => statement.entries)
    .filter(({ isType }) => !isType)
  if (errors.length > 0 || entries.some(({ importName }) => importName.kind === 'AllButDefault'))
    return undefined
  const exports: Exports = Object.fromEntries(
    entries.map(({ exportName }) => [exportName.name ?? 'default', UNKNOWN]),
  )
  for (const statement of program.body) {
    const declared = statement.type === 'ExportNamedDeclaration' ? statement.declaration : undefined
    if (declared?.type !== 'VariableDeclaration' || declared.kind !== 'const') continue
    for (const { id, init } of declared.declarations) {
      const value =
        init?.type === 'TSAsExpression' || init?.type === 'TSSatisfiesExpression' ? init.expression : init
      if (id.type === 'Identifier' && value?.type === 'Literal' && typeof value.value === 'boolean')
        exports[id.name] = value.value
    }
  }
  return exports
}

/** Parses a module, or the scripts of a single-file component. Offsets are those of `text`. */
export function parseSource(file: string, text: string): ReturnType<typeof parseSync> {
  return isPlainModule(file) ? parseSync(file, text) : parseSync('script.ts', blankAllButScripts(text))
}

export function isPlainModule(file: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(file)
}

/** A single-file component with all but its scripts blanked out, so that offsets stay those of the file. */
function blankAllButScripts(text: string): string {
  let code = ''
  const search = { starts: /<(?:!--|script[\s>])/g }
  for (let tag = nextTag(text, 0, search); tag; tag = nextTag(text, code.length, search))
    code = code.padEnd(tag.end, '\n') + text.slice(tag.end, endOfContent(text, tag))
  return code
}
