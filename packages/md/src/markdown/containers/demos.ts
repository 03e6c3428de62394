import { posix } from 'node:path'
import type { Token } from 'markdown-exit'
import { hash } from '../../cache/hash.ts'
import { parseFenceInfo } from '../../highlight/blocks/fence-info.ts'
import { demoId } from '../../model/demo-id.ts'
import { fail } from '../../model/diagnostic.ts'
import type { ComponentImport } from '../../model/page.ts'
import { createComponentUse } from '../core/names.ts'
import type { PageState } from '../core/page-state.ts'
import { blockPass, createToken, inlineToken, wrapTokens } from '../core/rule.ts'
import { parseStrategy } from '../preamble/strategy.ts'
import type { FenceMeta } from '../rules/fences.ts'
import type { ContainerLine } from './container-line.ts'
import { CONTAINER_OPEN } from './containers.ts'

const OPTION = /(island|framework)=(?:"([^"]*)"|'([^']*)'|(\S+))|open(?=\s|$)/
const LEADING_OPTION = new RegExp(`^\\s*(?:${OPTION.source})`)
const ANY_OPTION = new RegExp(`(?<!\\S)(?:${OPTION.source})`, 'g')

/** `::: demo` runs the component in its fence, and shows the source beneath it. */
export const demos = blockPass('demos', (tokens, page) => {
  if (!tokens.some(opensDemo)) return tokens
  const result: Token[] = []
  const open: Array<{ token: Token; start: number }> = []
  let count = 0
  for (const token of tokens) {
    const demo = open.at(-1)
    if (demo && token.nesting === -1 && token.level === demo.token.level) {
      open.pop()
      result.push(...layOut(demo.token, result.splice(demo.start), ++count, page))
      token.tag = 'figure'
    }
    result.push(token)
    if (opensDemo(token)) open.push({ token, start: result.length })
  }
  return result
})

function opensDemo({ type, info }: Token): boolean {
  return type === CONTAINER_OPEN && info === 'demo'
}

/** Returns the new content of a demo: its caption, and in place of the fence the running component above its source. */
function layOut(open: Token, content: Token[], number: number, page: PageState): Token[] {
  const { labels, demoLanguages } = page.settings
  const at = page.locationOf(open)
  const level = open.level + 1
  const { caption, options } = readOpeningLine(open.meta)
  const block = (type: string, tag: string, inside: Token[], attrs: Token['attrs'] = null): Token[] =>
    wrapTokens(type, tag, inside, { block: true, level, attrs })
  open.tag = 'figure'
  const title = caption
    ? block('demo_caption', 'figcaption', [inlineToken(caption, open.map?.[0] ?? 0, level + 1)])
    : []
  if (page.mode !== 'compile') return [...title, ...content]

  const [fence, second] = content.filter(
    (token) =>
      token.type === 'fence' &&
      token.level === level &&
      demoLanguages.includes(parseFenceInfo(token.info).lang),
  )
  if (!fence || second) {
    const hint = `A demo holds one fence or <<< snippet in ${demoLanguages.join(', ')}.`
    const message = `This demo has ${fence ? 'several components' : 'no component'}, so nothing runs.`
    page.warn('invalid-demo', message, at, hint)
    return [...title, ...content]
  }

  const name = `demo-${number}`
  const module = describeModule(fence, number, options.get('framework'), page)
  page.names.components.set(name, { name, exportName: 'default', ...module })
  const strategy = parseStrategy(options.get('island') ?? 'visible', at)
  const use = createComponentUse(name, strategy, {}, at)
  const label = inlineToken('', 0, level + 2)
  label.children = [createToken('text_special', '', 0, { content: labels.demoSource })]
  const attrs: Token['attrs'] = [['class', 'demo-source']]
  if (options.has('open') && options.get('open') !== 'false') attrs.push(['open', ''])
  const preview = createToken('component', '', 0, { meta: use, level: level + 1 })
  const shown = [
    ...block('demo_preview', 'div', [preview], [['class', 'demo-preview']]),
    ...block('demo_source', 'details', [...block('demo_label', 'summary', [label]), fence], attrs),
  ]
  return [...title, ...content.flatMap((token) => (token === fence ? shown : token))]
}

/**
 * The module that a demo runs. For a `<<<` snippet that is the snippet's file, unless the demo names a framework.
 * Otherwise it is a generated module that holds the code.
 */
function describeModule(
  fence: Token,
  number: number,
  framework: string | undefined,
  page: PageState,
): Pick<ComponentImport, 'source' | 'demo' | 'file' | 'line'> {
  const at = page.locationOf(fence)
  if (framework !== undefined && !/^[a-z][a-z\d-]*$/.test(framework)) {
    const hint = 'Write it in lower case, as its adapter spells it.'
    fail('invalid-demo', `"${framework}" is no name of a framework.`, at, hint)
  }
  const { snippet }: FenceMeta = fence.meta ?? {}
  const fromHere = (file: string): string => `./${posix.relative(posix.dirname(at.file), file)}`
  if (snippet && !framework) return { source: fromHere(snippet.file), ...at }
  const { file, line } = snippet ? { file: snippet.file, line: 1 } : { file: at.file, line: at.line + 1 }
  // Each page numbers its own demos, so the key of a demo in an included file must also tell the including page.
  const key =
    file === page.file ? `${number}` : `${number}-${hash(posix.relative(file, page.file)).slice(0, 6)}`
  const source = `./${demoId(posix.basename(file), key, parseFenceInfo(fence.info).lang, framework)}`
  return { source, demo: { code: snippet?.text ?? fence.content, page: page.file }, file, line }
}

/**
 * Splits what follows `::: demo` into its caption and the options `island`, `framework` and `open`. A caption may hold
 * the word "open", so that is an option only before the caption or outside its brackets.
 */
function readOpeningLine({ title, attributes }: ContainerLine): {
  caption: string
  options: Map<string, string>
} {
  const options = new Map(attributes)
  const take = (_all: string, name?: string, ...values: Array<string | undefined>): string => {
    options.set(name ?? 'open', values.slice(0, 3).find((value) => value !== undefined) ?? '')
    return ''
  }
  let rest = title
  while (LEADING_OPTION.test(rest)) rest = rest.replace(LEADING_OPTION, take)
  const [, bracketed, after = ''] = /^\s*\[(.*)\](?![([])(.*)$/.exec(rest) ?? []
  if (bracketed !== undefined && after.replace(ANY_OPTION, '').trim() === '') {
    after.replace(ANY_OPTION, take)
    return { caption: bracketed, options }
  }
  rest = rest.replace(ANY_OPTION, (all, name?: string, ...values) =>
    name ? take(all, name, ...values) : all,
  )
  return { caption: rest.trim(), options }
}
