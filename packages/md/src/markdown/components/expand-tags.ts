// Resolves each capitalised tag: to a component that a framework renders, an included file, or plain markup.
import { decodeHTMLStrict } from 'entities/decode'
import type { Token } from 'markdown-exit'
import { escapeHtml, renderAttributes } from '../../html/escape.ts'
import { attributeOf } from '../../html/tag.ts'
import { recordOf } from '../../model/props.ts'
import { isMarkdownPath } from '../../util/url.ts'
import type { PageState } from '../core/page-state.ts'
import { createToken } from '../core/rule.ts'
import type { TagUse } from '../core/syntax.ts'
import { resolveImport } from '../files/mdx-scope.ts'
import { describeComponent, elementEnd, type BlockTag } from './component-blocks.ts'
import { readProps, type LocatedTag } from './props.ts'
import { runStockTag } from './stock-tags.ts'
import { createBlockTokens, type TagExpansion } from './tag-parts.ts'
import { warnOfUnknown } from './unknown.ts'

/** Props that commonly hold prose. An unknown component shows their text, so that it is not lost. */
const PROSE_PROPS = ['title', 'label', 'name', 'caption', 'description']

export function isFrameworkComponent(name: string, page: PageState): boolean {
  return page.names.isComponent(name) && !importsMarkdown(name, page)
}

function importsMarkdown(name: string, page: PageState): boolean {
  return page.source.isMdx && isMarkdownPath(page.names.importOf(name)?.source ?? '')
}

export function expandTag(written: LocatedTag, isInline: boolean, page: PageState): TagExpansion {
  const { tag, at } = written
  const imported = importsMarkdown(tag.name, page) && page.names.importOf(tag.name)
  if (imported) {
    page.names.used.add(tag.name)
    const { props } = readProps(written, page)
    // Mintlify gives a snippet each prop by its name, and MDX all of them as `props`.
    const constants = new Map([...Object.entries(props), ['props', recordOf(props)]])
    const file = resolveImport(imported, page)
    return { before: [{ imported: { file, constants, isEmpty: tag.selfClosing } }] }
  }

  warnOfUnknown(tag.name, undefined, at, page)
  const element = isInline ? 'span' : 'div'
  const texts = PROSE_PROPS.flatMap((name) => {
    const { value, braced } = attributeOf(tag, name) ?? {}
    return value && !braced ? escapeHtml(decodeHTMLStrict(value)) : []
  })
  const heading = texts
    .map((text) => (isInline ? `<strong>${text}</strong> ` : `<p><strong>${text}</strong></p>`))
    .join('')
  return {
    before: [`<${element}${renderAttributes({ 'data-component': tag.name })}>${heading}`],
    after: `</${element}>`,
  }
}

/** Replaces each `tag_open` and `tag_close` among the blocks of the source that has just been parsed. */
export function resolveTags(tokens: Token[], page: PageState): Token[] {
  if (!tokens.some(({ type }) => type === 'tag_open')) return tokens
  const childTags = childTagsIn(tokens)
  const result: Token[] = []
  const open: OpenTag[] = []
  for (const token of tokens) {
    if (token.type === 'tag_close') open.pop()?.close(token)
    else if (token.type === 'tag_open') {
      const outer = open.at(-1)
      const parent = outer?.level === token.level - 1 ? outer.use : undefined
      const around = { parent, childTags: childTags.get(token) ?? [] }
      open.push({ level: token.level, ...enter(token, around, result, page) })
    } else result.push(token)
  }
  return result
}

interface OpenTag {
  level: number
  use?: TagUse
  close(token: Token): void
}

function childTagsIn(tokens: Token[]): Map<Token, string[]> {
  const children = new Map<Token, string[]>()
  const parents: Token[] = []
  for (const token of tokens) {
    const parent = token.nesting === -1 ? void parents.pop() : parents.at(-1)
    if (parent) children.get(parent)?.push(token.type === 'tag_open' ? token.meta.tag.name : '')
    if (token.type === 'tag_open') children.set(token, [])
    if (token.nesting === 1) parents.push(token)
  }
  return children
}

/**
 * The source between an element's tags, and the offset after it. Nothing, if it closes itself or does not end in
 * `text`.
 */
export function textInside({ tag, text }: LocatedTag): { text: string; end: number } | undefined {
  const end = tag.selfClosing ? undefined : elementEnd(text, tag)
  return end === undefined ? end : { text: text.slice(tag.end, text.lastIndexOf('<', end - 1)).trim(), end }
}

/** Adds the tokens for an opening tag to `result`, and gives the function to call at its closing tag. */
function enter(
  open: Token,
  around: Pick<TagUse, 'parent' | 'childTags'>,
  result: Token[],
  page: PageState,
): Omit<OpenTag, 'level'> {
  const written: BlockTag = open.meta
  const { asText, tag } = written
  if (isFrameworkComponent(tag.name, page)) {
    const start = result.length
    if (asText) return { close: () => void result.splice(start, Infinity, asText) }
    describeComponent(open, written, page)
    result.push(Object.assign(open, { type: 'component_open' }))
    return { close: (token) => void result.push(Object.assign(token, { type: 'component_close' })) }
  }

  const definition = page.names.stockTag(tag.name)
  const text = asText && textInside(written)?.text
  const stock = definition && runStockTag(definition, written, { ...around, text }, page)
  const expansion = stock?.result ?? expandTag(written, false, page)
  const [before, after] = createBlockTokens(expansion, open, page)
  const start = result.push(...before)
  return {
    use: stock?.use,
    close() {
      if (expansion.replacesText && asText) result.length = start
      else if (definition && !definition.isInline && text) {
        const paragraph = { block: true, level: open.level + 1 }
        const map: Token['map'] = open.map && [...open.map]
        result.splice(start, 0, createToken('paragraph_open', 'p', 1, { ...paragraph, map }))
        result.push(createToken('paragraph_close', 'p', -1, paragraph))
      }
      result.push(...after)
    },
  }
}
