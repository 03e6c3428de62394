// Gives the value of an expression. It is parsed and never run, so only literals and paths such as `a.b[0]` have one.
import type * as Acorn from 'acorn'
import { stringify } from 'devalue'
import type { PropValue } from '../model/page.ts'
import { listOf, recordOf, valueAt } from '../model/props.ts'
import { isJson } from '../model/serialize.ts'
import { loadAcorn, tokenize } from './tokens.ts'

/** One key of a path. Unlike in JavaScript, it may have hyphens, as those of frontmatter do. */
const STEP = /\.([\p{L}\p{N}_$-]+)|\[(\d+)\]|\["([^"\\]*)"\]|\['([^'\\]*)'\]/gu
const PATH = new RegExp(`^(frontmatter|data)((?:${STEP.source})*)$`, 'u')
const GLOBALS: Record<string, unknown> = { undefined, NaN, Infinity }

type Path = Array<string | number>

/** Gives the value of a path that starts with this name, or nothing if the name is unknown. */
export type LookUp = (name: string, path: Path) => PropValue | undefined

interface Scope {
  lookUp: LookUp
  frontmatter: unknown
}

/** Why an expression has no value: it holds JSX, is not valid, would have to be run, or reads the unknown `name`. */
export interface Unread {
  unread: 'jsx' | 'syntax' | 'code' | 'name'
  name?: string
}

/**
 * JSON and paths into `frontmatter` or `data`, which most props are, are read without loading the parser. A path into
 * the frontmatter is kept as a path, except in a template literal, which takes its value from `frontmatter`.
 */
export function readExpression(code: string, lookUp: LookUp, frontmatter?: unknown): PropValue | Unread {
  const [, name, steps = ''] = PATH.exec(code.trim()) ?? []
  const path = Array.from(
    steps.matchAll(STEP),
    ([, key, index, double, single]) => key ?? double ?? single ?? Number(index),
  )
  const found = name && lookUp(name, path)
  if (found) return found
  try {
    return { value: JSON.parse(code) }
  } catch {
    return readJavaScript(code, { lookUp, frontmatter })
  }
}

/** The name and the expression of `export const name = expression`, or nothing for any other statement. */
export function splitConstant(statement: string): { name: string; expression: string } | undefined {
  const tokens = tokenize(statement)
  const [, keyword, name, equals] = tokens
  const last = tokens.findLast(({ text }) => text !== ';')
  if (!/^(?:const|let|var)$/.test(keyword?.text ?? '') || !name || equals?.text !== '=') return undefined
  return { name: name.text, expression: statement.slice(equals.end, last?.end) }
}

function readJavaScript(code: string, scope: Scope): PropValue | Unread {
  const wrapped = `(${code}\n)`
  let statements: Acorn.Program['body']
  try {
    statements = loadAcorn().parse(wrapped, { ecmaVersion: 'latest' }).body
  } catch (error) {
    return { unread: wrapped[(error as { pos?: number }).pos ?? 0] === '<' ? 'jsx' : 'syntax' }
  }
  const [statement, more] = statements
  return statement?.type === 'ExpressionStatement' && !more
    ? readNode(statement.expression, scope)
    : { unread: 'syntax' }
}

function readNode(node: Acorn.AnyNode | null, scope: Scope): PropValue | Unread {
  if (node?.type === 'Literal') return toPropValue(node.value)
  if (node?.type === 'TemplateLiteral') return readTemplate(node, scope)
  if (node?.type === 'UnaryExpression' && /^[+-]$/.test(node.operator)) {
    const { argument } = node
    const value =
      argument.type === 'Literal' ? argument.value : argument.type === 'Identifier' && GLOBALS[argument.name]
    if (typeof value === 'number' || typeof value === 'bigint')
      return toPropValue(node.operator === '-' ? -value : value)
  }
  if (node?.type === 'ArrayExpression') {
    const items = node.elements.map((item) => readNode(item, scope))
    return items.find(isUnread) ?? listOf(items as PropValue[])
  }
  if (node?.type === 'ObjectExpression') return readObject(node, scope)
  return readPath(node, [], scope)
}

function readTemplate({ quasis, expressions }: Acorn.TemplateLiteral, scope: Scope): PropValue | Unread {
  let text = quasis[0]?.value.cooked ?? ''
  for (const [index, expression] of expressions.entries()) {
    const part = readNode(expression, scope)
    if (isUnread(part)) return part
    const isInFrontmatter = 'from' in part && part.from === 'frontmatter'
    const value = isInFrontmatter
      ? valueAt(scope.frontmatter, part.path)
      : 'value' in part
        ? part.value
        : undefined
    if (value === undefined || typeof value === 'object') return { unread: 'code' }
    text += `${String(value)}${quasis[index + 1]?.value.cooked ?? ''}`
  }
  return { value: text }
}

function readObject({ properties }: Acorn.ObjectExpression, scope: Scope): PropValue | Unread {
  const entries: Array<[string, PropValue]> = []
  for (const property of properties) {
    const key = property.type === 'Property' ? readKey(property.key, property.computed) : undefined
    if (property.type !== 'Property' || key === undefined) return { unread: 'code' }
    const value = readNode(property.value, scope)
    if (isUnread(value)) return value
    entries.push([String(key), value])
  }
  return recordOf(Object.fromEntries(entries))
}

function readPath(node: Acorn.AnyNode | null, path: Path, scope: Scope): PropValue | Unread {
  if (node?.type === 'ChainExpression') return readPath(node.expression, path, scope)
  if (node?.type === 'Identifier') {
    if (path.length === 0 && Object.hasOwn(GLOBALS, node.name)) return toPropValue(GLOBALS[node.name])
    return scope.lookUp(node.name, path) ?? { unread: 'name', name: node.name }
  }
  const key = node?.type === 'MemberExpression' ? readKey(node.property, node.computed) : undefined
  return node?.type === 'MemberExpression' && key !== undefined
    ? readPath(node.object, [key, ...path], scope)
    : { unread: 'code' }
}

function readKey(node: Acorn.AnyNode, isComputed: boolean): string | number | undefined {
  if (node.type === 'Identifier' && !isComputed) return node.name
  return node.type === 'Literal' && (typeof node.value === 'string' || typeof node.value === 'number')
    ? node.value
    : undefined
}

export function toPropValue(value: unknown): PropValue {
  return isJson(value) ? { value } : { serialized: stringify(value) }
}

export function isUnread(result: PropValue | Unread): result is Unread {
  return 'unread' in result
}
