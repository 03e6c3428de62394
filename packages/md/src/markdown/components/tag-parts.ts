// Turns a tag's expansion into block tokens, or into HTML where the tag stands inside a line of text.
import type { Token } from 'markdown-exit'
import { escapeHtml, renderAttributes } from '../../html/escape.ts'
import { normalizePath } from '../../system/paths.ts'
import { containerTokens, isCallout } from '../containers/containers.ts'
import type { PageState } from '../core/page-state.ts'
import { createToken, inlineToken, wrapTokens } from '../core/rule.ts'
import type { TagPart, TagResult } from '../core/syntax.ts'
import type { TagInclude } from '../rules/includes.ts'
import { renderUntrusted } from './untrusted.ts'

export type ExpansionPart = TagPart | { imported: TagInclude }

/**
 * What replaces a tag that no framework renders: an extension's tag, an imported Markdown file, or an unknown
 * component.
 */
export interface TagExpansion extends Omit<TagResult, 'before'> {
  before?: ExpansionPart[]
}

export function toInclude(part: ExpansionPart): TagInclude | undefined {
  if (typeof part === 'string') return undefined
  if ('imported' in part) return part.imported
  return 'include' in part
    ? { ...part, file: normalizePath(part.include), constants: new Map(), isEmpty: !part.isQuoted }
    : undefined
}

type Place = Pick<Token, 'block' | 'map' | 'level'>

/** The tokens that go before and after the children of a tag, with the lines and nesting level of that tag. */
export function createBlockTokens(
  { before = [], container, after }: TagExpansion,
  { map, level }: Omit<Place, 'block'>,
  page: PageState,
): [Token[], Token[]] {
  const createTokens = (parts: ExpansionPart[], depth: number): Token[] =>
    parts.flatMap((part) => partTokens(part, { block: true, map: map && [...map], level: depth }, page))
  const [start = [], end = []] = container
    ? containerTokens(container, { map, level }, page.settings.labels)
    : []
  return [
    [...createTokens(before, level), ...start, ...createTokens(container?.inside ?? [], level + 1)],
    [...end, ...createTokens(after ? [after] : [], level)],
  ]
}

function partTokens(part: ExpansionPart, place: Place, page: PageState): Token[] {
  const line = place.map?.[0] ?? 0
  if (typeof part === 'string') {
    const location = page.marks.add({ type: 'location', at: page.at(line), raw: false })
    return [createToken('tag_markup', '', 0, { ...place, content: `${location}${part}\n` })]
  }
  if ('untrusted' in part)
    return [createToken('tag_markup', '', 0, { ...place, content: renderUntrusted(part, page) })]
  if ('container' in part) return createBlockTokens(part, place, page).flat()
  if ('tab' in part) return [createToken('tab_start', '', 0, { ...place, content: part.tab, meta: part })]
  if ('code' in part) {
    const fence = { content: `${part.code}\n`, info: part.info, meta: { tab: part.label }, markup: '```' }
    return [createToken('fence', 'code', 0, { ...place, ...fence })]
  }
  if (!('heading' in part))
    return [createToken('include', '', 0, { ...place, meta: toInclude(part), hidden: true })]
  return wrapTokens('heading', `h${part.depth}`, [inlineToken(part.heading, line, place.level + 1)], place)
}

/**
 * The HTML that goes before and after the children of a tag inside a line of text. Blocks cannot stand there, so a tab
 * or heading becomes bold text, and a fence becomes inline code.
 */
export function renderInlineExpansion(
  { before = [], container, after = '' }: TagExpansion,
  page: PageState,
): [string, string] {
  const print = (part: ExpansionPart): string => {
    if (typeof part === 'string') return part
    if ('untrusted' in part) return renderUntrusted(part, page)
    if ('container' in part) return renderInlineExpansion(part, page).join('')
    if ('code' in part) return `<code>${escapeHtml(part.code)}</code> `
    const text =
      'tab' in part ? escapeHtml(part.tab) : 'heading' in part ? page.md.renderInline(part.heading) : ''
    return text && `<strong>${text}</strong> `
  }
  const start = before.map(print).join('')
  const inside = (container?.inside ?? []).map(print).join('')
  if (!container || !isCallout(container.name)) return [start + inside, after]
  const title = container.title
    ? page.md.renderInline(container.title)
    : escapeHtml(page.settings.labels[container.name])
  const classes = renderAttributes({
    class: `${container.name} custom-block ${container.class ?? ''}`.trim(),
  })
  return [`${start}<div${classes}><p class="custom-block-title">${title}</p>${inside}`, `</div>${after}`]
}
