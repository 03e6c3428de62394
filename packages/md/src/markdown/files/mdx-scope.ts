// Resolves the names that an expression in MDX can read: the file's own constants, and those that it imports.
import { isUnread, toPropValue, readExpression, splitConstant } from '../../js/expression.ts'
import { findStatementEnd } from '../../js/extent.ts'
import type { Location } from '../../model/diagnostic.ts'
import type { PropValue } from '../../model/page.ts'
import { valueAt } from '../../model/props.ts'
import { isRecord } from '../../util/records.ts'
import { escapeRegExp, matchAt } from '../../util/text.ts'
import { isMdxPath } from '../../util/url.ts'
import type { PageState } from '../core/page-state.ts'
import { findDependency, readDependency, resolveDependency } from './dependency.ts'

/** The file that an import names. `/` starts from the pages folder, and Docusaurus's `@site/` from the root. */
export function resolveImport({ source, ...at }: Location & { source: string }, page: PageState): string {
  const { pagesDir, root } = page.settings
  return source.startsWith('/')
    ? findDependency([pagesDir + source, root + source], page)
    : resolveDependency(source.replace(/^(?:@site|~)\//, '@/'), at, page)
}

/** The value at a path into one of the source's constants, or into one that it imports from another MDX file. */
export function constantAt(
  name: string,
  path: Array<string | number>,
  page: PageState,
): PropValue | undefined {
  const start = page.source.constants.get(name) ?? importedConstant(name, page)
  return start && path.reduce<PropValue | undefined>(step, start)
}

function step(owner: PropValue | undefined, key: string | number): PropValue | undefined {
  if (!owner) return undefined
  if ('from' in owner) return { from: owner.from, path: [...owner.path, key] }
  if ('value' in owner) return toPropValue(valueAt(owner.value, [key]))
  const items = 'list' in owner ? owner.list : 'record' in owner ? owner.record : undefined
  const item = valueAt(items, [key])
  return isRecord(item) ? (item as PropValue) : toPropValue(item)
}

function importedConstant(name: string, page: PageState): PropValue | undefined {
  const imported = page.names.importOf(name)
  if (!imported || !isMdxPath(imported.source)) return undefined
  const text = readDependency(resolveImport(imported, page), imported, page)
  const declaration = new RegExp(String.raw`^export\s+\w+\s+${escapeRegExp(imported.exportName)}\s*=`, 'gm')
  let found = matchAt(declaration, text, 0)
  while (found) {
    const end = findStatementEnd(text, found.index)
    if (end === undefined) break
    const value = readExpression(
      splitConstant(text.slice(found.index, end))?.expression ?? '',
      () => undefined,
    )
    if (!isUnread(value)) return value
    found = matchAt(declaration, text, end)
  }
  return undefined
}
