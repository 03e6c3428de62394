import { parse, type Import } from 'es-module-lexer'
import { parseImportClause, type ImportedName } from '../../js/imports.ts'
import { createDiagnostic, fail, MarkdownError } from '../../model/diagnostic.ts'
import { nearest } from '../../util/nearest.ts'
import { lineCounter } from '../../util/text.ts'
import { parseStrategy } from './strategy.ts'

export interface ImportBinding extends ImportedName {
  source: string
  /** When the component hydrates, from `with { island }`; null if it is no island. */
  strategy: string | null
  line: number
}

/** A static import of values. Offsets are into the code that was parsed. */
export interface ImportStatement extends Omit<ImportBinding, keyof ImportedName> {
  start: number
  /** After the attributes and the semicolon, if there are any. */
  end: number
  /** After the specifier's closing quote. */
  sourceEnd: number
  /** The imported names, without those marked `type`. */
  bindings: ImportBinding[]
}

/** Finds the static imports of a JavaScript or TypeScript module whose first line is line `firstLine` of `file`. */
export function parseImports(code: string, file: string, firstLine = 1): ImportStatement[] {
  const lineAt = lineCounter(code, firstLine)
  return lex(code, file, lineAt).flatMap((found) => {
    if (found.type !== 'static' || found.typeOnly || !code.startsWith('import', found.importStart)) return []
    const at = { file, line: lineAt(found.importStart) }
    const attributes = new Map(found.attributes)
    const island = attributes.get('island')
    const misspelt = island === undefined && [...attributes.keys()].find((key) => nearest(key, ['island']))
    if (misspelt)
      fail('invalid-import', `Unknown import attribute "${misspelt}".`, at, 'Did you mean "island"?')
    // es-module-lexer reports no attributes at all where one of them has a value that is no string.
    if (!found.attributes && /^\s*with\s*\{\s*[^\s}]/.test(code.slice(found.end + 1, found.end + 80))) {
      const message = 'The value of an import attribute must be a string.'
      fail('invalid-import', message, at, "Write: with { island: 'load' }")
    }
    const shared = {
      source: found.specifier,
      strategy: island === undefined ? null : parseStrategy(island, at),
      line: at.line,
    }
    const names = parseImportClause(code.slice(found.importStart + 'import'.length, found.start - 1))
    return {
      ...shared,
      start: found.importStart,
      end: found.importEnd + (code[found.importEnd] === ';' ? 1 : 0),
      sourceEnd: found.end + 1,
      bindings: names.map((binding) => ({ ...binding, ...shared })),
    }
  })
}

function lex(code: string, file: string, lineAt: (offset: number) => number): readonly Import[] {
  try {
    return parse(code)[0]
  } catch (cause) {
    const offset = cause instanceof Error && 'idx' in cause ? Number(cause.idx) : 0
    const line = lineAt(Math.min(offset, code.length))
    throw new MarkdownError(
      createDiagnostic('error', 'script-syntax', 'The script has a syntax error.', { file, line }),
      { cause },
    )
  }
}
