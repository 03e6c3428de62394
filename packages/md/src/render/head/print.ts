import { escapeContent, escapeHtml, renderAttributes, type Attributes } from '../../html/escape.ts'
import { isVoidElement } from '../../html/void-elements.ts'
import { isLocalUrl } from '../../util/url.ts'
import type { HeadLayer, HeadTag } from './parse.ts'

export function printHead({ title = '', titleTemplate = '%s', tags }: HeadLayer, base: string): string[] {
  const printed = tags.map((tag) => tag.html ?? printTag(tag, base)).filter(Boolean)
  if (tags.some(({ tag }) => tag === 'title')) return printed
  const text =
    typeof titleTemplate === 'function' ? titleTemplate(title) : titleTemplate.split('%s').join(title)
  return [`<title>${escapeHtml(text)}</title>`, ...printed]
}

function printTag({ tag, attrs, content = '' }: HeadTag, base: string): string {
  const withBase = (url: Attributes[string]): Attributes[string] =>
    typeof url === 'string' && url.startsWith('/') && isLocalUrl(url) && tag !== 'base'
      ? base + url.slice(1)
      : url
  const opening = `<${tag}${renderAttributes({ ...attrs, href: withBase(attrs.href), src: withBase(attrs.src) })}>`
  return isVoidElement(tag) ? opening : `${opening}${escapeContent(tag, content)}</${tag}>`
}
