// Expressions in the prose and the HTML of MDX, whose values must be known as the page is compiled.
import { posix } from 'node:path'
import { isUnread, toPropValue, readExpression, type Unread } from '../../js/expression.ts'
import { isOnlyComments } from '../../js/extent.ts'
import type { Location } from '../../model/diagnostic.ts'
import type { PropValue } from '../../model/page.ts'
import { itemsOf, resolveValue, valueAt } from '../../model/props.ts'
import { isMedia } from '../../system/access.ts'
import { encodePath } from '../../util/url.ts'
import type { PageState } from '../core/page-state.ts'
import { readDependency } from '../files/dependency.ts'
import { readJsonExport } from '../files/json.ts'
import { constantAt, resolveImport } from '../files/mdx-scope.ts'
import { warnOfAbsentKeys } from './absent-keys.ts'

const LONGEST_QUOTED_CODE = 60

/**
 * The value of an expression, wrapped in a list since `undefined` is a value too. If it cannot be known, this warns and
 * gives an empty list.
 */
export function resolveExpression(code: string, at: Location, page: PageState): [unknown] | [] {
  if (isOnlyComments(code)) return [undefined]
  const result = readExpression(
    code,
    (name, path) => {
      if (/^front[mM]atter$/.test(name) && !page.source.constants.has(name))
        return { from: 'frontmatter', path }
      return constantAt(name, path, page) ?? importedValueAt(name, path, page)
    },
    page.frontmatter,
  )
  if (!isUnread(result) && isKnown(result)) {
    warnOfAbsentKeys({ code, value: result, at }, page)
    return [resolveValue(result, { frontmatter: page.frontmatter })]
  }
  warnOfExpression(code, at, page, isUnread(result) ? result : undefined)
  return []
}

/** The value at a path into an imported file. A media file gives its relative URL, and a JSON file its data. */
function importedValueAt(name: string, path: Array<string | number>, page: PageState): PropValue | undefined {
  const imported = page.names.importOf(name)
  if (!imported || !/^(?:\.|\/|(?:@site|@|~)\/)/.test(imported.source)) return undefined
  const file = resolveImport({ ...imported, source: imported.source.replace(/\?.*/, '') }, page)
  if (/\.json$/i.test(file))
    return toPropValue(valueAt(readJsonExport(readDependency(file, imported, page), imported), path))
  // Pages written for Astro read `image.src`, since an imported image is an object there.
  const isUrl = isMedia(file) && (path.length === 0 || path.join() === 'src')
  return isUrl
    ? { value: `./${encodePath(posix.relative(posix.dirname(page.source.file), file))}` }
    : undefined
}

function isKnown(value: PropValue): boolean {
  if ('from' in value) return value.from === 'frontmatter'
  return itemsOf(value).every(isKnown)
}

export function warnOfExpression(code: string, at: Location, page: PageState, reason?: Unread): void {
  const shown = code.trim().replace(/\s+/g, ' ')
  let hint =
    'Write a literal, {frontmatter.key} or a name from `export const`, or move the logic into a component. For a plain brace, write \\{.'
  if (reason?.unread === 'jsx') hint = 'Write the tags without the braces around them.'
  if (/^(?:require|useBaseUrl)\(/.test(shown)) hint = 'Write the path itself, in quotes: src="./picture.png".'
  const message = `{${shown.length > LONGEST_QUOTED_CODE ? `${shown.slice(0, LONGEST_QUOTED_CODE)}…` : shown}} is not evaluated, and is left out.`
  page.warn('mdx-expression', message, at, hint)
}

/** The text that an expression shows. As in JSX, a boolean, `null` and `undefined` show nothing. */
export function printExpression(code: string, at: Location, page: PageState): string {
  const items = resolveExpression(code, at, page).flat(Infinity)
  if (!items.some((item) => typeof item === 'object' && item !== null))
    return items.map((item) => (typeof item === 'boolean' ? '' : (item ?? ''))).join('')
  warnOfExpression(code, at, page)
  return ''
}
