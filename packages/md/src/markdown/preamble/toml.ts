// Reads TOML frontmatter, and finds the line of a key in it. The syntax tree of toml-eslint-parser has both the place
// and the spelling of each value. Version 1 of that package does not install on Node 22.12, which we support.
import { createRequire } from 'node:module'
import type * as Toml from 'toml-eslint-parser'

/** A table or an array, while it is being filled. */
type Collection = Record<string, unknown>

interface TomlDocument {
  data: Collection
  /** For each table and array in `data`, the line that first names each of its keys. Lines count from 0. */
  keyLines: Map<unknown, Map<string, number>>
}

// The parser is loaded on first use, since most sites have no TOML.
const require = createRequire(import.meta.url)

export function parseToml(text: string): object {
  return readDocument(text).data
}

/** The line of the key or item at `path`, counted from 0. If there is none, the line of its nearest parent. */
export function findTomlLine(text: string, path: readonly PropertyKey[]): number {
  const { data, keyLines } = readDocument(text)
  let value: unknown = data
  let line = 0
  for (const key of path.map(String)) {
    const found = keyLines.get(value)?.get(key)
    if (found === undefined) break
    line = found
    value = (value as Collection)[key]
  }
  return line
}

/**
 * The line to correct, counted from 0. The library reports where it gave up, which for a key without a value is the
 * next key, and for an unclosed multi-line string is the end of the text.
 */
export function findTomlErrorLine(
  { index = 1, message }: Partial<Toml.ParseError> & Error,
  text: string,
): number {
  const lines = text.slice(0, index).split('\n')
  if (index >= text.length && message.includes('string'))
    return lines.findLastIndex((line) => /"""|'''/.test(line))
  const previous = lines.findLastIndex((line) => /^\s*[^\s#]/.test(line))
  const lacksValue = message.includes('same line') || /^[^#]*=\s*(?:#|$)/.test(lines[previous] ?? '')
  return lacksValue ? previous : lines.length - 1
}

/**
 * Builds the data from the syntax tree. toml-eslint-parser's own `getStaticTOMLValue` is not used: it loses how a date
 * was written, and lets `[__proto__]` change every object.
 */
function readDocument(text: string): TomlDocument {
  const { parseTOML } = require('toml-eslint-parser') as typeof Toml
  const data: Collection = Object.create(null)
  const keyLines: TomlDocument['keyLines'] = new Map()

  /** Puts `value` at `path`, unless something is there already, and creates the collections on the way to it. */
  function insert(
    start: Collection,
    path: Array<string | number>,
    value: unknown,
    node: Toml.AST.TOMLNode,
  ): Collection {
    let parent = start
    for (const [index, key] of path.entries()) {
      if (!Object.hasOwn(parent, key)) {
        const next = path[index + 1]
        parent[key] = next === undefined ? value : typeof next === 'number' ? [] : Object.create(null)
        keyLines.set(parent, (keyLines.get(parent) ?? new Map()).set(String(key), node.loc.start.line - 1))
      }
      parent = parent[key] as Collection
    }
    return parent
  }

  function fillTable(table: Collection, body: Toml.AST.TOMLTopLevelTable['body']): Collection {
    for (const node of body) {
      if (node.type === 'TOMLTable') {
        fillTable(insert(table, node.resolvedKey, Object.create(null), node), node.body)
        continue
      }
      const path = node.key.keys.map((key) => (key.type === 'TOMLBare' ? key.name : key.value))
      const isTitle = table === data && /^title$/i.test(path.join('.'))
      insert(table, path, readValue(node.value, isTitle), node)
    }
    return table
  }

  function readValue(node: Toml.AST.TOMLContentNode, isTitle = false): unknown {
    if (node.type === 'TOMLInlineTable') return fillTable(Object.create(null), node.body)
    if (node.type === 'TOMLArray') {
      const items = [] as unknown as Collection
      for (const [index, item] of node.elements.entries()) insert(items, [index], readValue(item), item)
      return items
    }
    if (node.kind === 'string') return node.value
    // A title such as 1.10, a date, and an integer that a number would round all stay the text that was written.
    const isTooLarge = node.kind === 'integer' && !Number.isSafeInteger(node.value)
    return isTitle || isTooLarge || 'datetime' in node ? text.slice(...node.range) : node.value
  }

  fillTable(data, parseTOML(text, { tomlVersion: '1.1' }).body[0].body)
  return { data, keyLines }
}
