// Finds the tags for the head in what components have rendered.
import { decodeHTMLAttribute } from 'entities/decode'
import { endOfContent, nextTag, type Tag } from '../../html/tag.ts'
import { isVoidElement } from '../../html/void-elements.ts'
import { escapeRegExp, matchAt } from '../../util/text.ts'
import type { HeadTag } from './parse.ts'

/** Tags inside these elements are not for the head, like the `<title>` of an SVG icon. */
const OPAQUE = /^(?:svg|math|template|noscript|iframe)$/
const CANDIDATE =
  /<(?:!--|\/?(?:title|meta|link|svg|math|template|noscript|iframe|script|style|textarea)[\s/>])/gi
const HEAD_LINK = /\b(?:canonical|alternate|icon|manifest|prev|next)\b/i

function readElement(html: string, { name, attributes, start, end }: Tag): HeadTag & { html: string } {
  const tag = name.toLowerCase()
  const closing = isVoidElement(tag)
    ? null
    : matchAt(new RegExp(`</${escapeRegExp(tag)}\\s*>`, 'gi'), html, end)
  const attrs = Object.fromEntries(
    attributes.map(({ name: key, value }) => [
      key.toLowerCase(),
      value === null || decodeHTMLAttribute(value),
    ]),
  )
  return { tag, attrs, html: html.slice(start, closing ? closing.index + closing[0].length : end) }
}

/** Parses the HTML that a framework has rendered for the head. */
export function readHeadTags(html: string): HeadTag[] {
  const tags: HeadTag[] = []
  for (let tag = nextTag(html, 0); tag;) {
    const element = readElement(html, tag)
    tags.push(element)
    tag = nextTag(html, tag.start + element.html.length)
  }
  return tags
}

/** Takes the tags that belong in the head out of static HTML, since not every framework does that itself. */
export function hoistHeadTags(html: string): { html: string; tags: HeadTag[] } {
  const tags: HeadTag[] = []
  if (!/<(?:title|meta|link)\b/i.test(html)) return { html, tags }
  let kept = ''
  let copied = 0
  let depth = 0
  const search = { starts: CANDIDATE }
  for (
    let tag = nextTag(html, 0, search);
    tag;
    tag = nextTag(html, Math.max(copied, endOfContent(html, tag)), search)
  ) {
    if (OPAQUE.test(tag.name) && !tag.selfClosing) depth += tag.closing ? -1 : 1
    if (depth > 0 || tag.closing || !/^(?:title|meta|link)$/i.test(tag.name)) continue
    const element = readElement(html, tag)
    const { itemprop, rel } = element.attrs
    if (itemprop !== undefined || (element.tag === 'link' && !HEAD_LINK.test(String(rel)))) continue
    tags.push(element)
    kept += html.slice(copied, tag.start)
    copied = tag.start + element.html.length
  }
  return { html: kept + html.slice(copied), tags }
}
