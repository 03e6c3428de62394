import { isOnlyTypeImports } from '../../js/imports.ts'
import { tokenize } from '../../js/tokens.ts'
import { countLineBreaks } from '../../util/text.ts'
import type { ImportBinding, ImportStatement } from './imports.ts'
import type { PageScript } from './preamble.ts'

/**
 * The part of a page script that runs in the browser: all but the imports that only `tags` use, with each line where
 * it was. Gives `''` if nothing is left to run.
 */
export function extractClientCode(script: PageScript, tags: ReadonlySet<string>): string {
  const usedInCode = new Set(tokenize(replaceStatements(script, () => '')).map(({ text }) => text))
  const isNeeded = ({ name, strategy }: ImportBinding): boolean =>
    usedInCode.has(name) || (strategy === null && !tags.has(name))

  const code = replaceStatements(script, (statement) => {
    const kept = statement.bindings.filter(isNeeded)
    const isUntouched = statement.strategy === null && kept.length === statement.bindings.length
    return isUntouched ? undefined : kept.map(printImport).join(' ')
  })
  return isOnlyTypeImports(code) ? '' : code
}

function printImport({ name, exportName, source }: ImportBinding): string {
  const imported = /^[\w$]+$/.test(exportName) ? exportName : JSON.stringify(exportName)
  const clause = exportName === '*' ? `* as ${name}` : `{ ${imported} as ${name} }`
  return `import ${clause} from ${JSON.stringify(source)};`
}

function replaceStatements(
  script: PageScript,
  replace: (statement: ImportStatement) => string | undefined,
): string {
  let result = ''
  let copied = 0
  for (const statement of script.statements) {
    const replacement = replace(statement)
    if (replacement === undefined) continue
    const lineBreaks = '\n'.repeat(countLineBreaks(script.code, statement.start, statement.end))
    result += script.code.slice(copied, statement.start) + replacement + lineBreaks
    copied = statement.end
  }
  return result + script.code.slice(copied)
}
