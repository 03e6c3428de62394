import { createRequire } from 'node:module'
import {
  MarkdownExit,
  type PluginSimple,
  type RuleCore,
  type StateCore,
  type StateInline,
  type Token,
} from 'markdown-exit'
import { matchAt } from '../../util/text.ts'
import { createToken, installedRule, type Rule } from '../core/rule.ts'

/** Utility classes have many forms: `px-2.5`, `2xl:w-1/2`, `!w-[3px]`, `w-(--side)`. `.5` and `.tar.gz` are text. */
const CLASS_START = String.raw`[!@]?[\p{L}_-]|\d+\p{L}+:`
const CLASS_PART = String.raw`[\p{L}\p{N}_:/-]|(?<=\d)\.(?=\d)|(?<=:)[!@]|(?<=[:/-])(?:\[[^\s"'{}[\]]+\]|\(--[\w-]+\))`
const CLASS_OR_ID = String.raw`\.(?:${CLASS_START})(?:${CLASS_PART})*(?:(?<!:)!)?|#[\p{L}\p{N}_][\p{L}\p{N}_:.-]*`
const PAIR = String.raw`[a-zA-Z][\w:-]*=(?:"[^"{}\n]*"|[^\s"'{}=,]+)`
const ITEM = new RegExp(`${CLASS_OR_ID}|${PAIR}`, 'gu')
/** What may follow an attribute list that belongs to its block: nothing, or a component such as a heading's badge. */
const END_OF_BLOCK = / *(?:<[A-Z]|$)/y
const HAS_LISTS = Symbol('has attribute lists')

/**
 * `{.class #id key=value}`, where every item has one of these forms. A list belongs to the code, emphasis, link or
 * image that it touches, or else to the block that it ends.
 *
 * markdown-it-attrs finds that block. It is slow and treats any braces as attributes, so it is shown only such lists,
 * and runs only on the pages that have one.
 */
export const attributes: Rule = (md, { html }) => {
  const item = html ? ITEM.source : CLASS_OR_ID
  const list = new RegExp(String.raw`(?<![{$>])\{ ?(?:${item})(?: +(?:${item}))* ?\}`, 'uy')

  md.inline.ruler.push('attribute_list', (state, silent) => {
    if (state.src[state.pos] !== '{' || silent) return false
    const found = matchAt(list, state.src, state.pos)?.[0]
    const text = found && state.pos + found.length <= state.posMax ? found : '{'
    state.pos += text.length
    // Any other brace becomes a `text_special` token, as an escaped brace does, so markdown-it-attrs ignores it.
    if (text === found) pushAttributeList(state, text, matchAt(END_OF_BLOCK, state.src, state.pos) !== null)
    else state.push('text_special', '', 0).content = text
    return true
  })

  let applyToBlocks: RuleCore | undefined
  md.core.ruler.before('linkify', 'attributes', (state) => {
    if (!state.env[HAS_LISTS]) return
    let isLeftForBlocks = false
    for (const { children } of state.tokens) isLeftForBlocks = applyInline(children ?? []) || isLeftForBlocks
    if (!isLeftForBlocks) return
    applyBelowItems(state.tokens)
    withOnlyListsVisible(state, list, (applyToBlocks ??= withoutSplicing(loadLibraryRule())))
  })
}

export function pushAttributeList(state: StateInline, content: string, endsBlock: boolean): void {
  Object.assign(state.push('attribute_list', '', 0), { content, meta: { endsBlock } })
  state.env[HAS_LISTS] = true
}

/** Applies each attribute list to the inline element that it touches. Returns whether any is left for the block. */
function applyInline(tokens: Token[], isAlternativeText = false): boolean {
  const open: Token[] = []
  let touched: Token | undefined
  let isLeft = false
  tokens.forEach((token, index) => {
    if (token.children) applyInline(token.children, true)
    if (token.type === 'attribute_list') {
      const before = tokens[index - 1]
      const isForBlock = !touched && before?.nesting !== -1 && !isAlternativeText && token.meta.endsBlock
      token.type = isForBlock ? 'text' : 'text_special'
      isLeft ||= isForBlock
      if (touched) {
        addAttributes(touched, token.content)
        token.content = ''
      } else if (isForBlock && before?.type === 'text' && before.content.endsWith(' ')) {
        // markdown-it-attrs drops the space before an attribute list only if both are in one token.
        before.content = before.content.slice(0, -1)
        token.content = ` ${token.content}`
      }
    }
    if (token.nesting === 1) open.push(token)
    else if (token.nesting === -1) touched = open.pop()
    // Strong emphasis leaves an empty text token on each side.
    if (token.nesting === -1 || (token.type === 'text' && token.content === '')) return
    touched = token.type === 'image' || token.type === 'code_inline' ? token : undefined
  })
  return isLeft
}

/**
 * Attributes on their own line below an item's text belong to the whole list. markdown-it-attrs would search back for
 * that list from each item, which takes quadratic time.
 */
function applyBelowItems(tokens: Token[]): void {
  const lists: Token[] = []
  tokens.forEach((token, index) => {
    if (token.type.endsWith('_list_open')) lists.push(token)
    if (token.type.endsWith('_list_close')) lists.pop()
    const list = lists.at(-1)
    if (!list || !token.children || tokens[index - 2]?.type !== 'list_item_open') return
    const [before, last] = token.children.slice(-2)
    if (before?.type !== 'softbreak' || last?.type !== 'text' || !last.meta?.endsBlock) return
    addAttributes(list, last.content)
    token.children.length -= 2
  })
}

function addAttributes(token: Token, list: string): void {
  for (const [item] of list.matchAll(ITEM)) {
    const [, name = '', value = ''] = /^([.#]|[^=]+)=?"?(.*?)"?$/.exec(item) ?? []
    if (name === '.' || name === 'class') token.attrJoin('class', value)
    else token.attrSet(name === '#' ? 'id' : name, value)
  }
}

function loadLibraryRule(): RuleCore {
  const plugin: PluginSimple = createRequire(import.meta.url)('markdown-it-attrs')
  return installedRule(new MarkdownExit().use(plugin).core.ruler, 'curly_attributes')
}

/**
 * markdown-it-attrs splices out each paragraph that it has used up, which moves all later tokens and so takes quadratic
 * time. It is given an array whose `splice` leaves gaps instead, and those are closed in one pass.
 */
function withoutSplicing(run: RuleCore): RuleCore {
  const gap = createToken('gap')
  return (state) => {
    const tokens = [...state.tokens]
    const splice = (start: number, count: number): Token[] => tokens.fill(gap, start, start + count)
    state.tokens = Object.assign(tokens, { splice })
    run(state)
    state.tokens = tokens.filter((token) => token !== gap)
  }
}

/**
 * markdown-it-attrs also looks for braces in fence info and in the source of paragraphs, so those are hidden from it.
 */
function withOnlyListsVisible(state: StateCore, list: RegExp, run: RuleCore): void {
  const endsInItsOnlyList = (text: string): boolean =>
    matchAt(list, text, text.indexOf('{')) !== null && list.lastIndex === text.length
  const hidden = state.tokens
    .filter(({ type, content }) =>
      type === 'inline' ? content.includes('{') && !endsInItsOnlyList(content) : true,
    )
    .map((token) => ({ token, content: token.content, info: token.info }))
  for (const { token } of hidden) Object.assign(token, { content: '', info: '' })
  try {
    run(state)
  } finally {
    for (const { token, ...fields } of hidden) Object.assign(token, fields)
  }
}
