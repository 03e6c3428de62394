// Expressions in the prose and the HTML of MDX, whose values must be known as the page is compiled.
import { posix } from 'node:path'
import { isUnread, literalOf, readExpression, type Unread } from '../../js/expression.ts'
import { isOnlyComments } from '../../js/extent.ts'
import type { Location } from '../../model/diagnostic.ts'
import type { PropValue } from '../../model/page.ts'
import { resolveValue, valueAt } from '../../model/props.ts'
import { isMedia } from '../../system/access.ts'
import { encodePath } from '../../util/url.ts'
import { PageState } from '../core/page-state.ts'
import type { Settings } from '../core/settings.ts'
import { readDependency } from '../files/dependency.ts'
import { exportOfJson } from '../files/json.ts'
import { constantAt, resolveImport } from '../files/mdx-scope.ts'

const SHOWN_CODE = 60

/** The value of an expression, in a list of one. The list is empty where there is none, and a warning says so. */
export function valueOf(code: string, at: Location, page: PageState, settings: Settings): [unknown] | [] {
  if (isOnlyComments(code)) return [undefined]
  const result = readExpression(code, (name, path) => {
    if (/^front[mM]atter$/.test(name) && !page.source.constants.has(name))
      return { from: 'frontmatter', path }
    return constantAt(name, path, page, settings) ?? importedValueAt(name, path, page, settings)
  })
  if (!isUnread(result) && isKnown(result)) return [resolveValue(result, { frontmatter: page.frontmatter })]
  warnOfExpression(code, at, page, isUnread(result) ? result : undefined)
  return []
}

/** An image is its path, which is then resolved as any other. A JSON file is read, if a path names it. */
function importedValueAt(
  name: string,
  path: Array<string | number>,
  page: PageState,
  settings: Settings,
): PropValue | undefined {
  const imported = page.names.importOf(name)
  if (!imported || !/^(?:\.|\/|(?:@site|@|~)\/)/.test(imported.source)) return undefined
  const file = resolveImport({ ...imported, source: imported.source.replace(/\?.*/, '') }, settings)
  if (/\.json$/i.test(file))
    return literalOf(valueAt(exportOfJson(readDependency(file, imported, page, settings), imported), path))
  // Astro gives an object, with the URL as `src`.
  const isUrl = isMedia(file) && (path.length === 0 || path.join() === 'src')
  return isUrl
    ? { value: `./${encodePath(posix.relative(posix.dirname(page.source.file), file))}` }
    : undefined
}

function isKnown(value: PropValue): boolean {
  if ('from' in value) return value.from === 'frontmatter'
  return ('list' in value ? value.list : 'record' in value ? Object.values(value.record) : []).every(isKnown)
}

export function warnOfExpression(code: string, at: Location, page: PageState, reason?: Unread): void {
  const shown = code.trim().replace(/\s+/g, ' ')
  let hint =
    'Write a literal, {frontmatter.key} or a name from `export const`, or move the logic into a component. For a plain brace, write \\{.'
  if (reason?.unread === 'jsx') hint = 'Write the tags without the braces around them.'
  if (/^(?:require|useBaseUrl)\(/.test(shown)) hint = 'Write the path itself, in quotes: src="./picture.png".'
  const message = `{${shown.length > SHOWN_CODE ? `${shown.slice(0, SHOWN_CODE)}…` : shown}} is not evaluated, and is left out.`
  page.warn('mdx-expression', message, at, hint)
}

/** The text that an expression shows. As in JSX, booleans and nothing show none. */
export function textOfExpression(code: string, at: Location, page: PageState, settings: Settings): string {
  const items = valueOf(code, at, page, settings).flat(Infinity)
  if (!items.some((item) => typeof item === 'object' && item !== null))
    return items.map((item) => (typeof item === 'boolean' ? '' : (item ?? ''))).join('')
  warnOfExpression(code, at, page)
  return ''
}
