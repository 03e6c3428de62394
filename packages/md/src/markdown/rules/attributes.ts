import { createRequire } from 'node:module'
import { MarkdownExit, type PluginSimple, type RuleCore, type StateCore, type Token } from 'markdown-exit'
import { installedRule, type Rule } from '../rule.ts'
import { matchAt } from '../text.ts'

const CLASS_OR_ID = String.raw`\.[\p{L}_-][\p{L}\p{N}_:/-]*|#[\p{L}\p{N}_][\p{L}\p{N}_:.-]*`
const PAIR = String.raw`[a-zA-Z][\w:-]*=(?:"[^"{}\n]*"|[^\s"'{}=,]+)`
const HAS_ATTRIBUTES = Symbol('has attributes')

/** A list belongs to the code, emphasis, link or image that it touches, or else to the block whose line it ends. */
function listOf(item: string): RegExp {
  const list = String.raw`\{ ?(?:${item})(?: +(?:${item}))* ?\}`
  return new RegExp(String.raw`(?<=[*_~)\]\x60])${list}|(?<![{$>])${list}(?= *(?:\n|<[A-Z]|$))`, 'uy')
}

/**
 * `{.class #id key=value}`. markdown-it-attrs takes any braces for its own and is slow, so it sees only the lists
 * in which every item has one of these forms, and only runs on the pages that have one.
 */
export const attributes: Rule = {
  name: 'attributes',
  install(md, { html }) {
    const list = listOf(html ? `${CLASS_OR_ID}|${PAIR}` : CLASS_OR_ID)
    md.inline.ruler.push('attribute_list', (state, silent) => {
      if (state.src[state.pos] !== '{' || silent) return false
      const text = matchAt(list, state.src, state.pos)?.[0]
      if (text && state.pos + text.length <= state.posMax) {
        state.env[HAS_ATTRIBUTES] = true
        state.pending += text
        state.pos += text.length
      } else {
        // As if it were escaped.
        state.push('text_special', '', 0).content = '{'
        state.pos++
      }
      return true
    })

    let applyAttributes: RuleCore | undefined
    md.core.ruler.before('linkify', 'attributes', (state) => {
      if (state.env[HAS_ATTRIBUTES]) withOnlyTextVisible(state, list, (applyAttributes ??= loadLibraryRule()))
    })
  },
}

function loadLibraryRule(): RuleCore {
  const plugin: PluginSimple = createRequire(import.meta.url)('markdown-it-attrs')
  return installedRule(new MarkdownExit().use(plugin).core.ruler, 'curly_attributes')
}

/** The library also looks for braces in fence info, and in the content of tokens that are no prose. */
function withOnlyTextVisible(state: StateCore, list: RegExp, run: RuleCore): void {
  const isProse = ({ type, content }: Token): boolean =>
    type === 'text' ||
    (type === 'inline' &&
      matchAt(list, content, content.indexOf('{')) !== null &&
      list.lastIndex === content.length)
  const hidden = state.tokens
    .flatMap((token) => [token, ...(token.children ?? [])])
    .filter((token) => (token.content.includes('{') || token.info.includes('{')) && !isProse(token))
    .map((token) => ({ token, content: token.content, info: token.info }))
  for (const { token } of hidden) Object.assign(token, { content: '?', info: '' })
  run(state)
  for (const { token, ...fields } of hidden) Object.assign(token, fields)
}
