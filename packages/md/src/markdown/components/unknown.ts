import type { RuleInline, Token } from 'markdown-exit'
import { isHtmlAttribute } from '../../html/element-attributes.ts'
import { hasMixedCase, looksLikeComponent, needsNoClosingTag } from '../../html/elements.ts'
import { attributeOf, replaceTags, tagsOf, type Tag } from '../../html/tag.ts'
import type { Location } from '../../model/diagnostic.ts'
import { nearest } from '../../util/nearest.ts'
import { matchAt } from '../../util/text.ts'
import { isMdxPath } from '../../util/url.ts'
import { inlineLocation } from '../core/locations.ts'
import { pageOf, type PageState } from '../core/page-state.ts'
import { textPass, type Rule } from '../core/rule.ts'

const TAG_WITH_BRACES = /<([A-Z]\w*)\s[^<>{]{0,200}=\{/y
const DOTTED_TAG = /<([A-Z]\w*(?:\.\w+)+)(?:\s[^<>]{0,500}?)?(\/?)>/y
const MDX_HINT = 'Import it, or name it in the option `components`. To show it as text, put it in backticks.'
const IMPORT_HINT = "Import it in the page's <script>, or put it in backticks to show it as text."

/** Reports capitalised tags that are not imported, and closes them so that they do not swallow the rest of the page. */
export const unknownComponents: Rule = (md) => {
  md.inline.ruler.after('html_inline', 'unknown_component', checkTagInText)
  md.use(textPass('unknown_components', closeTags))
}

/**
 * Warns of an unknown component that Markdown shows as text, since a prop in braces or a dot in its name makes it
 * invalid HTML.
 */
const checkTagInText: RuleInline = (state, silent) => {
  if (silent || state.src[state.pos] !== '<') return false
  const page = pageOf(state)
  const braced = matchAt(TAG_WITH_BRACES, state.src, state.pos)?.[1]
  const [, dotted, slash] = matchAt(DOTTED_TAG, state.src, state.pos) ?? []
  // A dotted name counts only if its tag is closed, since `List<Map.Entry>` is prose.
  const name =
    dotted && (slash || page.sources.some(({ text }) => text.includes(`</${dotted}>`))) ? dotted : braced
  if (name && (looksLikeComponent(name) || hasMixedCase(name)))
    warnOfUnknown(name, 'takes no props in braces', inlineLocation(state), page)
  return false
}

/** Reports an opening tag in the rendered HTML that is spelt like a component. */
export function checkCapitalisedTag(tag: Tag, at: Location, page: PageState): void {
  const { name } = tag
  if (!looksLikeComponent(name) && !hasMixedCase(name)) return
  const reason = whyNotHtml(tag)
  if (reason || looksLikeComponent(name) || page.names.isFromAstro(name))
    return warnOfUnknown(name, reason, at, page)
  const message = `<${name}> is not imported, so it is the HTML element <${name.toLowerCase()}>.`
  const hint =
    "If a component is meant, import it in the page's <script>. If not, write the tag in lower case."
  page.note('capitalised-element', message, at, hint)
}

export function warnOfUnknown(name: string, reason: string | undefined, at: Location, page: PageState): void {
  if (page.names.isFromAstro(name)) {
    const message = `<${name}> is an Astro component, which only Astro can render, so only its children are shown.`
    return page.warn(
      'unknown-component',
      message,
      at,
      'Rewrite it as an html component, or in your framework.',
    )
  }
  const message =
    !reason || looksLikeComponent(name)
      ? `<${name}> is neither an imported component nor an HTML element.`
      : `<${name}> is not imported, and the HTML element <${name.toLowerCase()}> ${reason}.`
  const match = nearest(name, page.names.all)
  let hint = match ? `Did you mean <${match}>?` : isMdxPath(at.file) ? MDX_HINT : IMPORT_HINT
  if (page.names.importOf(name)?.exportName === '*')
    hint = `${name} is a namespace. Name one of its exports, as in <${name}.Root>.`
  page.warn('unknown-component', message, at, hint)
}

/** Why the tag cannot be the HTML element of its name, if so. The result completes "The HTML element <x> …". */
function whyNotHtml(tag: Tag): string | undefined {
  const element = tag.name.toLowerCase()
  const foreign = tag.attributes.find(({ name }) => !isHtmlAttribute(element, name.toLowerCase()))
  if (foreign) return `has no attribute "${foreign.name}"`
  if (!tag.selfClosing) return undefined
  if (element === 'link' && !attributeOf(tag, 'rel') && !attributeOf(tag, 'itemprop'))
    return 'does nothing without "rel"'
  return needsNoClosingTag(element) ? undefined : 'is not closed by "/>"'
}

/**
 * Adds a closing tag after each unknown component that has none. A browser ignores `/>`, and would put all that follows
 * into the element.
 */
function closeTags(tokens: Token[], page: PageState): void {
  if (page.wantsMetadataOnly || !page.sources.some(({ text }) => /<[A-Z]/.test(text))) return
  const html = tokens
    .flatMap((block) => block.children ?? block)
    .filter(({ type }) => type.startsWith('html_'))
  const tags = html.flatMap(({ content }) => [...tagsOf(content)])
  const closed = new Set(tags.filter(({ closing }) => closing).map(({ name }) => name.toLowerCase()))
  const staysOpen = (tag: Tag): boolean => {
    if (tag.closing || needsNoClosingTag(tag.name)) return false
    if (looksLikeComponent(tag.name)) return tag.selfClosing
    if (!hasMixedCase(tag.name)) return false
    return tag.selfClosing || (!closed.has(tag.name.toLowerCase()) && whyNotHtml(tag) !== undefined)
  }
  for (const token of html) {
    token.content = replaceTags(token.content, (tag) =>
      staysOpen(tag) ? `${token.content.slice(tag.start, tag.end)}</${tag.name}>` : undefined,
    )
  }
}
