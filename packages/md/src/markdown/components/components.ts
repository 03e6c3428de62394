import type { Nesting, StateInline, Token } from 'markdown-exit'
import { hasBlockTag } from '../../html/elements.ts'
import { parseTag, tagNameAt } from '../../html/tag.ts'
import { fail } from '../../model/diagnostic.ts'
import { LIMITS } from '../../model/limits.ts'
import { inlineLocation } from '../core/locations.ts'
import { pageOf, type PageState, type SourceText } from '../core/page-state.ts'
import { renderWith, toCoreRule, type Rule } from '../core/rule.ts'
import { parseComponentTag } from '../core/tag-lines.ts'
import { includeAmongText } from '../rules/includes.ts'
import { describeComponent, failUnclosed, failUnended, isComponentAt, slotName } from './component-blocks.ts'
import { markOnlyChildren } from './only-child.ts'
import { runStockTag, withIds } from './stock-tags.ts'
import { isFrameworkComponent, expandTag, resolveTags, textInside } from './expand-tags.ts'
import { toInclude, renderInlineExpansion } from './tag-parts.ts'

/** Parses components inside a line of text. Renders every component as a placeholder, which a framework fills later. */
export const components: Rule = (md) => {
  md.inline.ruler.before('autolink', 'component', componentTag)
  const parseBlocks = md.block.parse.bind(md.block)
  // Tags are resolved after the blocks of the page, and of each included file, since its imports are known by then.
  md.block.parse = (source, parser, env, tokens) => {
    const blocks: Token[] = []
    parseBlocks(source, parser, env, blocks)
    for (const token of resolveTags(blocks, pageOf({ env, md }))) tokens.push(token)
  }
  md.core.ruler.before('text_join', 'components', toCoreRule(pairTags))

  renderWith(md, ['component', 'component_open'], ({ type, meta }, { marks }) =>
    marks.add({ type: 'component', use: meta, empty: type === 'component' }),
  )
  renderWith(md, ['slot_open'], ({ info }, { marks }) => marks.add({ type: 'slot', name: info }))
  renderWith(md, ['component_close', 'slot_close'], (_token, { marks }) => marks.add({ type: 'end' }))
  renderWith(md, ['tag_markup', 'component_markup_open', 'component_markup_close'], ({ content }, page) =>
    withIds(content, page),
  )
}

function componentTag(state: StateInline, silent: boolean): boolean {
  if (state.src[state.pos] !== '<') return false
  const page = pageOf(state)
  if (!isComponentAt(state.src, state.pos, page)) return false
  const at = inlineLocation(state)
  const tag =
    parseComponentTag(state.src, state.pos) ?? failUnended(tagNameAt(state.src, state.pos) ?? '', at)
  state.pos = tag.end
  if (silent) return true
  if (state.level > LIMITS.nesting)
    fail('limit', `Components are nested more than ${LIMITS.nesting} deep.`, at)
  const push = (type: string, nesting: Nesting): Token => {
    const token = state.push(type, '', nesting)
    token.info = tag.name
    page.locations.set(token, at)
    return token
  }

  const written = { tag, text: state.src, at }
  if (isFrameworkComponent(tag.name, page)) {
    if (tag.closing) push('component_close', -1)
    else describeComponent(tag.selfClosing ? push('component', 0) : push('component_open', 1), written, page)
    return true
  }
  if (tag.closing) {
    push('component_markup_close', -1)
    return true
  }
  const definition = page.names.stockTag(tag.name)
  const inside = definition && textInside(written)
  const around = { text: inside?.text, childTags: [], parent: undefined }
  const expansion = definition
    ? runStockTag(definition, written, around, page).result
    : expandTag(written, true, page)
  const [before, after] = renderInlineExpansion(expansion, page)
  Object.assign(push('component_markup_open', 1), {
    content: page.marks.add({ type: 'location', at, raw: false }) + before,
    meta: { after, isBlock: definition && hasBlockTag(before) },
  })
  for (const include of (expansion.before ?? []).flatMap((part) => toInclude(part) ?? []))
    includeAmongText(include, state, at)
  if (inside && expansion.replacesText) state.pos = inside.end
  if (tag.selfClosing || (inside && expansion.replacesText)) push('component_markup_close', -1)
  return true
}

function pairTags(tokens: Token[], page: PageState): void {
  const mayHaveTags = ({ isMdx, text }: SourceText): boolean =>
    isMdx || (page.names.syntax.tags !== undefined && /<[A-Z]/.test(text))
  if (page.names.isEmpty && !page.sources.some(mayHaveTags)) return
  const parents: Token[] = []
  tokens.forEach((token, index) => {
    if (token.nesting === 1) parents.push(token)
    if (token.nesting === -1) parents.pop()
    if (!token.children) return
    const parent = parents.at(-1)
    const inParagraph = parent?.type === 'paragraph_open'
    const inComponent = parents.at(inParagraph ? -2 : -1)?.type === 'component_open'
    const hasText = pairInline(token.children, inComponent, page)
    const isInline = hasText || parent?.type === 'heading_open' || Boolean(token.meta?.amongHtml)
    markInline(token.children, isInline)
    const close = tokens[index + 1]
    const holdsBlock = token.children.some(({ meta }) => meta?.isBlock)
    if (inParagraph && close && (holdsBlock || !hasText) && token.children.length > 0 && !parent.attrs)
      parent.hidden = close.hidden = true
    markOnlyChildren(token.children)
  })
  markOnlyChildren(tokens)
}

/** Checks that the tags nest, finds the slots, and tells whether there is anything outside components. */
function pairInline(tokens: Token[], inComponent: boolean, page: PageState): boolean {
  const open: Token[] = []
  const unclosed = (token: Token): never => {
    const name = token.type.startsWith('slot') ? 'template' : token.info
    return failUnclosed({ name, closing: token.nesting === -1 }, page.locationOf(token))
  }
  let hasText = false
  for (const token of tokens) {
    const top = open.at(-1)
    if (token.type === 'html_inline') findSlot(token, top ? top.type === 'component_open' : inComponent, top)
    const isBlank = token.type === 'softbreak' || (token.type === 'text' && token.content.trim() === '')
    hasText ||= !top && !isTag(token) && !isBlank

    // A tag that expands to plain markup counts as text, so its paragraph stays.
    hasText ||= !top && token.type === 'component_markup_open'
    if (token.nesting === 1) open.push(token)
    if (token.nesting !== -1) continue
    open.pop()
    if (top && isTag(top) && !(isTag(token) && top.info === token.info)) unclosed(top)
    if (isTag(token) && !(top && isTag(top))) unclosed(token)
    if (token.type === 'component_markup_close') token.content = top?.meta.after
  }
  const left = open.find(isTag)
  return left ? unclosed(left) : hasText
}

function isTag({ type }: Token): boolean {
  return type.startsWith('component') || type.startsWith('slot_')
}

function findSlot(token: Token, inComponent: boolean, top: Token | undefined): void {
  const tag = parseTag(token.content, 0)
  const name = tag && inComponent && slotName(tag)
  if (name) Object.assign(token, { type: 'slot_open', info: name, nesting: 1 })
  else if (tag?.closing && tag.name === 'template' && top?.type === 'slot_open') {
    Object.assign(token, { type: 'slot_close', info: top.info, nesting: -1 })
  }
}

/** Sets `inline` on each component of one text. A component inside another is always inline. */
function markInline(tokens: Token[], outermostAreInline: boolean): void {
  let depth = 0
  for (const { type, meta } of tokens) {
    if (type === 'component' || type === 'component_open') meta.inline = outermostAreInline || depth > 0
    if (type === 'component_open') depth++
    if (type === 'component_close') depth--
  }
}
