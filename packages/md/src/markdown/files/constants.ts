// The names that an expression in MDX can read.
import type { Location } from '../../shared/diagnostic.ts'
import type { PropValue } from '../../shared/page.ts'
import { valueAt } from '../../shared/props.ts'
import { isRecord } from '../../shared/records.ts'
import { NOT_CODE } from '../../shared/tag.ts'
import { matchAt } from '../../shared/text.ts'
import { isMdxPath } from '../../shared/url.ts'
import { findFile } from '../../system/paths.ts'
import { isUnread, literalOf, readExpression } from '../parsing/expression.ts'
import { PageState } from '../parsing/page-state.ts'
import type { Settings } from '../parsing/settings.ts'
import { readDependency, resolveDependency } from './dependency.ts'

/** The file that an import names. `/` starts from the pages folder, and Docusaurus's `@site/` from the root. */
export function resolveImport({ source, ...at }: Location & { source: string }, settings: Settings): string {
  if (!source.startsWith('/')) return resolveDependency(source.replace(/^(?:@site|~)\//, '@/'), at, settings)
  return (
    findFile(settings.pagesDir + source) ?? findFile(settings.root + source) ?? settings.pagesDir + source
  )
}

/** The value at a path into one of the source's constants, or into one that it imports from another MDX file. */
export function constantAt(
  name: string,
  path: Array<string | number>,
  page: PageState,
  settings: Settings,
): PropValue | undefined {
  const start = page.source.constants.get(name) ?? importedConstant(name, page, settings)
  return start && path.reduce<PropValue | undefined>(step, start)
}

function step(owner: PropValue | undefined, key: string | number): PropValue | undefined {
  if (!owner) return undefined
  if ('from' in owner) return { from: owner.from, path: [...owner.path, key] }
  if ('value' in owner) return literalOf(valueAt(owner.value, [key]))
  const items = 'list' in owner ? owner.list : 'record' in owner ? owner.record : undefined
  const item = valueAt(items, [key])
  return isRecord(item) ? (item as PropValue) : literalOf(item)
}

function importedConstant(name: string, page: PageState, settings: Settings): PropValue | undefined {
  const imported = page.names.importOf(name)
  if (!imported || !isMdxPath(imported.source)) return undefined
  const text = readDependency(resolveImport(imported, settings), imported, page, settings)
  for (const { index } of text.matchAll(/^export\s/gm)) {
    const [, exported, code = ''] = CONSTANT.exec(text.slice(index, statementEnd(text, index))) ?? []
    const value = exported === imported.exportName ? readExpression(code, () => undefined) : undefined
    if (value && !isUnread(value)) return value
  }
  return undefined
}

export const CONSTANT =
  /^export\s+(?:const|let|var)\s+([\p{ID_Continue}$]+)\s*=([^]*?);?\s*(?:\/\/[^\n'"`]*)?$/u

const BRACKET_OR_BREAK = new RegExp(
  String.raw`[[({})\]]|\n(?=[ \t]*(?:\n|$)|(?:import|export)\b)|${NOT_CODE.source}`,
  'gu',
)

/** A statement runs to a blank line or to the next statement, outside all brackets. Gives the offset of that line's break. */
export function statementEnd(text: string, start: number): number {
  let depth = 0
  let firstBreak: number | undefined
  for (let found = matchAt(BRACKET_OR_BREAK, text, start); found; found = BRACKET_OR_BREAK.exec(text)) {
    const [token] = found
    if (token === '\n') {
      if (depth <= 0) return found.index
      firstBreak ??= found.index
    } else if (token.length === 1) depth += '[({'.includes(token) ? 1 : -1
  }
  // A bracket that is never closed must not take the rest of the page with it.
  return depth > 0 ? (firstBreak ?? text.length) : text.length
}
