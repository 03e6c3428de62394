// Finds the line of an option in Vite's config, for a diagnostic. The plugin is given values, which have no lines.
import { readFileSync } from 'node:fs'
import { parseSync, type ESTree, type ResolvedConfig } from 'vite'
import type { Location } from '../../model/diagnostic.ts'
import { isFile, normalizePath } from '../../system/paths.ts'
import { walk } from '../../util/graph.ts'
import { countLineBreaks } from '../../util/text.ts'

/** Makes the `locateOption` of a project. The config is parsed only once the `line` of a result is read. */
export function optionLocator({
  configFile,
  root,
}: Pick<ResolvedConfig, 'configFile' | 'root'>): (text: string) => Location {
  const file = normalizePath(configFile ?? `${root}/package.json`)
  let findLine: ((text: string) => number) | undefined
  return (text) => ({
    file,
    get line() {
      return (findLine ??= indexConfig(file))(text)
    },
  })
}

function indexConfig(file: string): (text: string) => number {
  const code = isFile(file) ? readFileSync(file, 'utf8') : ''
  const { program, comments } = parseSync(file, code)
  const children = (owner: object): object[] =>
    Object.values(owner).filter((value) => value instanceof Object)
  const nodes = (walk<object>([program], children) as ESTree.Node[]).filter(({ type }) => type)
  const ownCalls = nodes.filter((node) => /^void[A-Z]\w*\($/.test(spellings(node)[0] ?? ''))
  // Vite has options of the same names, such as `server`, so a match inside a call of our plugins wins.
  const rank = ({ start }: ESTree.Node): number =>
    ownCalls.some((call) => call.start <= start && start < call.end) ? start : code.length + start
  const offsets = new Map<string, number>()
  for (const node of nodes.sort((a, b) => rank(b) - rank(a)))
    for (const spelling of spellings(node)) offsets.set(spelling, node.start)

  const withoutComments = comments.reduce(
    (rest, { start, end }) => rest.slice(0, start).padEnd(end) + rest.slice(end),
    code,
  )
  return (text) => countLineBreaks(code, 0, offsets.get(text) ?? withoutComments.indexOf(text)) + 1
}

/** The texts that find a node: `name(` for a call, `key` or `key:` for a property, or a redirect's source. */
function spellings(node: ESTree.Node): string[] {
  if (node.type === 'CallExpression' && node.callee.type === 'Identifier') return [`${node.callee.name}(`]
  if (node.type !== 'Property') return []
  const key = node.key.type === 'Identifier' && !node.computed ? node.key.name : stringOf(node.key)
  const source = key === 'source' ? stringOf(node.value) : undefined
  return key === undefined ? [] : [key, `${key}:`, ...(source === undefined ? [] : [source])]
}

function stringOf(node: ESTree.Node): string | undefined {
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0) return node.quasis[0]?.value.raw
  return node.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined
}
