// What a tag's result becomes: among blocks, and among text.
import type { Token } from 'markdown-exit'
import { escapeHtml, renderAttributes } from '../../html/escape.ts'
import { normalizePath } from '../../system/paths.ts'
import { containerTokens, isCallout } from '../containers/containers.ts'
import { createToken, inlineToken } from '../core/rule.ts'
import type { TagPart, TagResult } from '../core/syntax.ts'
import type { TagInclude } from '../rules/includes.ts'
import type { TagSetting } from './stock-tags.ts'
import { renderUntrusted } from './untrusted.ts'

export type MeaningPart = TagPart | { imported: TagInclude }

/** A tag that no framework renders. */
export interface TagMeaning extends Omit<TagResult, 'before'> {
  before?: MeaningPart[]
}

export function includeOf(part: MeaningPart): TagInclude | undefined {
  if (typeof part === 'string') return undefined
  if ('imported' in part) return part.imported
  return 'include' in part
    ? { ...part, file: normalizePath(part.include), constants: new Map(), isEmpty: !part.isQuoted }
    : undefined
}

type Place = Pick<Token, 'block' | 'map' | 'level'>

/** The tokens before and after the children of a tag that starts at that place. */
export function blocksOf(
  { before = [], container, after }: TagMeaning,
  { map, level }: Omit<Place, 'block'>,
  setting: TagSetting,
): [Token[], Token[]] {
  const tokensOf = (parts: MeaningPart[], depth: number): Token[] =>
    parts.flatMap((part) => partTokens(part, { block: true, map: map && [...map], level: depth }, setting))
  const [start = [], end = []] = container
    ? containerTokens(container, { map, level }, setting.settings.labels)
    : []
  return [
    [...tokensOf(before, level), ...start, ...tokensOf(container?.inside ?? [], level + 1)],
    [...end, ...tokensOf(after ? [after] : [], level)],
  ]
}

function partTokens(part: MeaningPart, place: Place, setting: TagSetting): Token[] {
  const { page } = setting
  const line = place.map?.[0] ?? 0
  if (typeof part === 'string') {
    const location = page.marks.add({ type: 'location', at: page.at(line), raw: false })
    return [createToken('tag_markup', '', 0, { ...place, content: `${location}${part}\n` })]
  }
  if ('untrusted' in part)
    return [createToken('tag_markup', '', 0, { ...place, content: renderUntrusted(part, page) })]
  if ('container' in part) return blocksOf(part, place, setting).flat()
  if ('tab' in part) return [createToken('tab_start', '', 0, { ...place, content: part.tab, meta: part })]
  if ('code' in part)
    return [
      createToken('fence', 'code', 0, {
        ...place,
        content: `${part.code}\n`,
        info: part.info,
        meta: { tab: part.label },
        markup: '```',
      }),
    ]
  if (!('heading' in part))
    return [createToken('include', '', 0, { ...place, meta: includeOf(part), hidden: true })]
  return [
    createToken('heading_open', `h${part.depth}`, 1, place),
    inlineToken(part.heading, line, place.level + 1),
    createToken('heading_close', `h${part.depth}`, -1, { ...place, map: null }),
  ]
}

/** The HTML before and after its children, where it stands among text. There, nothing can switch or be highlighted. */
export function markupOf(
  { before = [], container, after = '' }: TagMeaning,
  setting: TagSetting,
): [string, string] {
  const { md, settings } = setting
  const print = (part: MeaningPart): string => {
    if (typeof part === 'string') return part
    if ('untrusted' in part) return renderUntrusted(part, setting.page)
    if ('container' in part) return markupOf(part, setting).join('')
    if ('code' in part) return `<code>${escapeHtml(part.code)}</code> `
    const text = 'tab' in part ? escapeHtml(part.tab) : 'heading' in part ? md.renderInline(part.heading) : ''
    return text && `<strong>${text}</strong> `
  }
  const start = before.map(print).join('')
  const inside = (container?.inside ?? []).map(print).join('')
  if (!container || !isCallout(container.name)) return [start + inside, after]
  const title = container.title
    ? md.renderInline(container.title)
    : escapeHtml(settings.labels[container.name])
  const classes = renderAttributes({
    class: `${container.name} custom-block ${container.class ?? ''}`.trim(),
  })
  return [`${start}<div${classes}><p class="custom-block-title">${title}</p>${inside}`, `</div>${after}`]
}
