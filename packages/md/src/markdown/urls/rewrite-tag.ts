import { decodeHTMLStrict } from 'entities/decode'
import { cssReferences } from '../../html/css-urls.ts'
import { escapeHtml } from '../../html/escape.ts'
import { attributeOf, type Attribute, type Tag } from '../../html/tag.ts'
import type { Location } from '../../model/diagnostic.ts'
import type { Fragment, ImageSizeHole, UrlHole } from '../../model/page.ts'
import { isLocalUrl } from '../../util/url.ts'
import type { PageState } from '../core/page-state.ts'
import { checkForeignUrl } from '../lint/foreign-urls.ts'
import { classifyUrlAttribute } from './url-attributes.ts'

/** A URL in a `srcset` runs to the next space, so a `data:` URL keeps its comma. */
const SRCSET_CANDIDATE = /([\s,]*)(\S*[^\s,])(,|[^,]*)/gy
const REFRESH = /^([\d.]+\s*[;,]\s*(?:url\s*=\s*)?(["']?))(.+?)\2$/i
const HOLDS_CSS = /^(?:style|fill|stroke|mask|filter|clip-path)$/
const SETS_A_SIZE = /width|height|-size|aspect-ratio|inset/i

interface TagContext {
  html: string
  inPicture: boolean
  /** Whether an image here is likely to be on screen at once. */
  isEager: boolean
  locate(offset: number): Location
}

/** The tag with holes for its local URLs, and with defaults such as `loading="lazy"`. Nothing, if it has no URL. */
export function rewriteTag(tag: Tag, context: TagContext, page: PageState): Fragment | undefined {
  const { html, locate, inPicture, isEager } = context
  const element = tag.name.toLowerCase()
  const parts: Fragment = []
  let copied = tag.start
  let primary: UrlHole | string | undefined

  for (const { name, value, start, end } of tag.attributes) {
    const attribute = name.toLowerCase()
    const kind = classifyUrlAttribute(tag, element, attribute)
    const text = (kind || HOLDS_CSS.test(attribute)) && value && decodeHTMLStrict(value).trim()
    if (!text) continue
    const toPart = (url: string): UrlHole | string => {
      if (kind && isLocalUrl(url)) return { type: 'url', ...kind, url, ...locate(start) }
      checkForeignUrl(url, locate(start), page)
      return escapeHtml(url)
    }
    let urls: Fragment | undefined
    if (!kind) urls = rewriteCss(text, 'attribute', () => locate(start))
    else if (element === 'meta') urls = splitRefresh(text, toPart)
    else urls = attribute.endsWith('srcset') ? splitSrcset(text, toPart) : [(primary = toPart(text))]
    if (!urls) continue
    parts.push(`${html.slice(copied, start)}${name}="`, ...urls, '"')
    copied = end
  }
  if (parts.length === 0) return undefined

  const attributesEnd = tag.attributes.at(-1)?.end ?? copied
  parts.push(html.slice(copied, attributesEnd))
  const addDefault = (name: string, value: string): void => {
    if (!attributeOf(tag, name)) parts.push(` ${name}="${value}"`)
  }
  if (element === 'a' && typeof primary === 'string' && /^https?:/i.test(primary)) {
    addDefault('target', '_blank')
    addDefault('rel', 'noreferrer')
  }
  if (element === 'img') {
    if (!isEager) addDefault('loading', 'lazy')
    if (typeof primary === 'object' && !inPicture)
      parts.push(...(page.settings.responsiveImages ? responsiveHole : sizeHole)(tag, primary))
  }
  parts.push(html.slice(attributesEnd, tag.end))
  return parts
}

/** CSS with holes for its local URLs, or nothing if it has none. */
export function rewriteCss(
  css: string,
  inCss: 'attribute' | 'element',
  locate: (offset: number) => Location,
): Fragment | undefined {
  const print = (text: string): string => (inCss === 'element' ? text : escapeHtml(text))
  const parts: Fragment = []
  let copied = 0
  for (const { url, index } of cssReferences(css)) {
    parts.push(print(css.slice(copied, index)), { type: 'url', role: 'media', inCss, url, ...locate(index) })
    copied = index + url.length
  }
  return parts.length > 0 ? [...parts, print(css.slice(copied))] : undefined
}

/**
 * The hole for an image's `width` and `height`. There is none if the file's size could change what is drawn: if the tag
 * or CSS may set one side, or `srcset` may show another file.
 */
function sizeHole(tag: Tag, { url, file }: UrlHole): ImageSizeHole[] {
  const isSized = ['width', 'srcset', 'class', 'id'].some((name) => attributeOf(tag, name))
  if (isSized || SETS_A_SIZE.test(attributeOf(tag, 'style')?.value ?? '')) return []
  const height = attributeOf(tag, 'height')
  if (!height) return [{ type: 'size', url, file }]
  const pixels = parsePixels(height)
  return pixels ? [{ type: 'size', url, file, height: pixels }] : []
}

/** The hole for an image's size and `srcset`. A `srcset` that the author wrote is left alone. */
function responsiveHole(tag: Tag, src: UrlHole): ImageSizeHole[] {
  const [sized] = sizeHole(tag, src)
  if (attributeOf(tag, 'srcset')) return sized ? [sized] : []
  src.isResponsive = true
  const responsive = {
    src,
    width: parsePixels(attributeOf(tag, 'width')),
    isSized: !sized,
    hasSizes: Boolean(attributeOf(tag, 'sizes')),
  }
  return [{ type: 'size', url: src.url, file: src.file, ...sized, responsive }]
}

function parsePixels(attribute: Attribute | undefined): number | undefined {
  return Number(/^\s*(\d+)(?:px)?\s*$/.exec(attribute?.value ?? '')?.[1]) || undefined
}

function splitSrcset(srcset: string, toPart: (url: string) => UrlHole | string): Fragment {
  return [...srcset.matchAll(SRCSET_CANDIDATE)].flatMap(([, before = '', url = '', descriptor = '']) => [
    before,
    toPart(url),
    escapeHtml(descriptor),
  ])
}

function splitRefresh(content: string, toPart: (url: string) => UrlHole | string): Fragment | undefined {
  const [, before = '', quote = '', url] = REFRESH.exec(content) ?? []
  return url ? [escapeHtml(before), toPart(url), escapeHtml(quote)] : undefined
}
