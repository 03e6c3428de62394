// Reads YAML frontmatter, and finds the line of a key in it. The package `yaml` would take eight times as long as
// js-yaml does, and this runs for every page.
import { createRequire } from 'node:module'
import type * as Yaml from 'js-yaml'

// The parser is loaded on first use, since a build that finds every page in its cache parses no YAML.
const require = createRequire(import.meta.url)

/** Reads YAML 1.2's core schema, which has no dates and no code, plus merge keys (`<<`). */
export function parseYaml(text: string, listener?: Yaml.LoadOptions['listener']): unknown {
  const yaml = require('js-yaml') as typeof Yaml & { types: { merge: Yaml.Type } }
  const schema = text.includes('<<')
    ? yaml.CORE_SCHEMA.extend({ implicit: [yaml.types.merge] })
    : yaml.CORE_SCHEMA
  return yaml.load(text, { schema, ...(listener && { listener }) })
}

interface YamlNode {
  line: number
  value?: unknown
  /** The items of a list, or the keys and values of a mapping in turns. */
  children: YamlNode[]
}

/** The line of the key or item at `path`, counted from 0. If there is none, the line of its nearest parent. */
export function findYamlLine(text: string, path: readonly PropertyKey[]): number {
  const document: YamlNode = { line: 0, children: [] }
  const open = [document]
  parseYaml(text, (event, state) => {
    if (event === 'open') return void open.push({ line: state.line, children: [] })
    const node = open.pop() ?? document
    node.value = state.result
    // When js-yaml has first tried to read a node as a key, it reports that node inside a copy of itself.
    const only = node.children.length === 1 ? node.children[0] : undefined
    open.at(-1)?.children.push(only && only.value === node.value ? only : node)
  })

  let node = document.children[0]
  let line = 0
  for (const key of path) {
    const children: YamlNode[] = node?.children ?? []
    const isList = Array.isArray(node?.value)
    const index = isList
      ? Number(String(key))
      : children.findIndex((child, position) => position % 2 === 0 && String(child.value) === String(key))
    line = children[index]?.line ?? line
    node = index < 0 ? undefined : children[isList ? index : index + 1]
  }
  return line
}
