import type { RuleBlock, RuleCore, RuleInline, StateCore, Token } from 'markdown-exit'
import footnote from 'markdown-it-footnote'
import { matchAt } from '../../util/text.ts'
import { pageOf, type PageState, type SourceText } from '../core/page-state.ts'
import { blockPass, installedRule, toCoreRule, type Rule } from '../core/rule.ts'

const REFERENCE = /\[\^([^\s\]]{1,200})\]/y

/** markdown-it-footnote's record: the number of each label, or -1 while it is unused. */
function labelsOf(env: StateCore['env']): Record<string, number> {
  return env.footnotes?.refs ?? {}
}

/** An included file may use the same labels as the page, so its labels get its offset appended to tell them apart. */
function scoped(label: string, source: SourceText): string {
  return source.offset === 0 ? label : `${label}\t${source.offset}`
}

/** `text[^1]`, `[^1]: The note`, and `^[an inline note]`. */
export const footnotes: Rule = (md) => {
  md.use(footnote)
  const alt = ['paragraph', 'reference']
  md.block.ruler.at('footnote_def', withMap(installedRule(md.block.ruler, 'footnote_def')), { alt })
  md.inline.ruler.at('footnote_ref', withScope(installedRule(md.inline.ruler, 'footnote_ref')))
  md.core.ruler.at('footnote_tail', inLinearTime(installedRule(md.core.ruler, 'footnote_tail')))
  md.use(blockPass('footnote_scopes', scopeDefinitions))
  md.core.ruler.before('footnote_tail', 'unused_footnotes', toCoreRule(warnOfUnused))
}

/**
 * markdown-it-footnote copies all the page's tokens for each note, with `concat`, which takes quadratic time. This
 * array's `concat` appends in place.
 */
class GrowingList extends Array<Token> {
  override concat(more: Token | ConcatArray<Token>): Token[] {
    for (const token of more as Token[]) this.push(token)
    return this
  }
}

function inLinearTime(appendNotes: RuleCore): RuleCore {
  return (state) => {
    if (!state.env.footnotes) return
    state.tokens = GrowingList.from(state.tokens)
    appendNotes(state)
    state.tokens = [...state.tokens]
  }
}

function withMap(define: RuleBlock): RuleBlock {
  return (state, line, endLine, silent) => {
    const index = state.tokens.length
    if (!define(state, line, endLine, silent)) return false
    const open = state.tokens[index]
    if (open) open.map = [line, state.line]
    return true
  }
}

function scopeDefinitions(tokens: Token[], page: PageState, { env }: StateCore): void {
  const definitions = env.footnotes ? tokens.filter(({ type }) => type === 'footnote_reference_open') : []
  if (definitions.length === 0) return
  env.footnotes.refs = {}
  for (const { map, meta } of definitions) {
    if (map) page.definitions.push(map)
    meta.label = scoped(meta.label, page.sourceOf(map?.[0] ?? 0))
    labelsOf(env)[`:${meta.label}`] = -1
  }
}

function withScope(refer: RuleInline): RuleInline {
  return (state, silent) => {
    const { src, pos, posMax, env } = state
    const [reference, label = ''] = (src[pos] === '[' && env.footnotes && matchAt(REFERENCE, src, pos)) || []
    if (!reference || pos + reference.length > posMax) return false
    const page = pageOf(state)
    const labels = labelsOf(env)
    const spelling = [page.sourceOf(page.inlineLine), ...page.sources]
      .map((source) => scoped(label, source))
      .find((candidate) => `:${candidate}` in labels)
    if (!spelling) return false

    const text = `[^${spelling}]`
    refer(Object.assign(state, { src: text, pos: 0, posMax: text.length }), silent)
    Object.assign(state, { src, pos: pos + reference.length, posMax })
    return true
  }
}

function warnOfUnused(tokens: Token[], page: PageState, { env }: StateCore): void {
  if (!env.footnotes) return
  for (const { type, map, meta } of tokens) {
    // Notes in included files are not reported, since the included part may lack the text that refers to them.
    if (type !== 'footnote_reference_open' || !map || page.sourceOf(map[0]) !== page.root) continue
    if (labelsOf(env)[`:${meta.label}`] !== -1) continue
    const message = `Nothing refers to [^${meta.label}], so it is left out.`
    page.warn('unused-footnote', message, page.locate(map[0]))
  }
}
