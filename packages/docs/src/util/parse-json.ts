// Reads JSON, with comments and trailing commas, and finds the line of a value in it.
import { lineCounter, fail, type DiagnosticCode, type KeyPath, type Location } from '@void/md/extension'
import {
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  printParseErrorCode,
  type ParseError,
} from 'jsonc-parser'

export interface DataFile {
  value: unknown
  locate(path: KeyPath): Location
}

/** For text that is not JSON, it throws an error with the diagnostic code `code`. */
export function parseJson(text: string, file: string, code: DiagnosticCode<'error'>): DataFile {
  const lineAt = lineCounter(text, 1)
  const at = (offset: number): Location => ({ file, line: lineAt(offset) })
  const errors: ParseError[] = []
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true })
  const [error] = errors
  if (error) {
    const reason = printParseErrorCode(error.error)
      .replace(/(?<=.)[A-Z]/g, ' $&')
      .toLowerCase()
    fail(code, `This is not valid JSON: ${reason}.`, at(error.offset))
  }
  return {
    get value() {
      return tree ? getNodeValue(tree) : {}
    },
    locate(path) {
      const node = tree && findNodeAtLocation(tree, path)
      return at((node?.parent?.type === 'property' ? node.parent : node)?.offset ?? 0)
    },
  }
}
