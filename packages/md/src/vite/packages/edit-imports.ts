import { parse } from 'es-module-lexer'
import type { Rolldown } from 'vite'
import { editCode } from '../modules/edit-code.ts'

/** An import of a package, or an export from one. Offsets are into the module's code. */
export interface PackageImport {
  specifier: string
  /** The range of the specifier, with its quotes. */
  start: number
  end: number
  /** Absent for a dynamic import. */
  statement?: { start: number; end: number }
}

export type Replacement = [start: number, end: number, code: string]

export const IMPORTS_A_PACKAGE = /\b(?:from|import)\s*\(?\s*["'][\w@]/

/** Transforms a module by what `replace` gives for each import of a package. */
export async function editPackageImports(
  code: string,
  replace: (found: PackageImport) => Replacement | undefined | Promise<Replacement | undefined>,
): Promise<Rolldown.TransformResult> {
  const replacements: Replacement[] = []
  for (const found of findPackageImports(code)) {
    const replacement = await replace(found)
    if (replacement) replacements.push(replacement)
  }
  if (replacements.length === 0) return undefined
  return editCode(code, (edited) => replacements.forEach((replacement) => edited.overwrite(...replacement)))
}

function findPackageImports(code: string): PackageImport[] {
  try {
    return parse(code)[0].flatMap((found) => {
      if (!('specifier' in found) || !/^[\w@][^:]*$/.test(found.specifier ?? '')) return []
      const specifier = found.specifier as string
      if (found.type === 'dynamic') return { specifier, start: found.start, end: found.end }
      return {
        specifier,
        start: found.start - 1,
        end: found.end + 1,
        statement: { start: found.importStart, end: found.importEnd },
      }
    })
  } catch {
    return [] // The bundler reports code that does not parse, with a better message.
  }
}
