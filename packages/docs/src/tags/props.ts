// What the stock tags share: reading props, and writing them as HTML.
import type { StockTag, TagUse } from '@void/md/extension'
import { asText, renderCodeSpans } from '@void/md/extension/runtime'
import { html, unsafeHtml, type Html } from '@void/md/html'
import { iconHtml } from '../icons/icon.ts'
import { ICON_HINT, type IconSets } from '../icons/icon-sets.ts'
import { wordsOf, type Words } from '../markup/labels.ts'
import { asRecord } from '../util/values.ts'

export type Tags = Record<string, StockTag>

function markupOf(value: unknown): Html | undefined {
  const { html: markup } = asRecord(value)
  return typeof markup === 'string' ? unsafeHtml(markup) : undefined
}

/** The prop's words, without the markup that JSX may give them. */
export function plainProp({ props }: TagUse, name: string): string | undefined {
  return asText(
    markupOf(props[name])
      ?.toString()
      .replace(/<[^>]*>/g, '') ?? props[name],
  )
}

/** For a title: text, with code in backticks. */
export function titleProp({ props }: TagUse, name = 'title'): Html | undefined {
  const text = asText(props[name])
  return text ? unsafeHtml(renderCodeSpans(text)) : markupOf(props[name])
}

/** Markdown in which a `<` is text, as in `Vec<T>`. */
export function markdownProp({ props }: TagUse, name: string): string | undefined {
  const text = asText(props[name])
  return (
    text?.replace(/(`+).*?\1|<(?!https?:)/g, (found) => (found === '<' ? '&lt;' : found)) ??
    markupOf(props[name])?.toString()
  )
}

export function proseProp(use: TagUse, name: string): Html | undefined {
  const markdown = markdownProp(use, name)
  return markdown === undefined ? undefined : unsafeHtml(use.markdown(markdown))
}

/** An icon that is only an ornament may be missing, so by default that is a note. */
export function iconProp(use: TagUse, icons: IconSets, severity: 'note' | 'warn' = 'note'): Html | undefined {
  const markup = markupOf(use.props.icon)
  if (markup) return html`<span class="vd-icon" aria-hidden="true">${markup}</span>`
  const name = asText(use.props.icon)
  const icon = name ? icons.icon(name, use) : undefined
  if (name && !icon) use[severity]('unknown-icon', `There is no icon "${name}", so none is shown.`, ICON_HINT)
  return iconHtml(icon, (image) => image)
}

export function wordsFor({ labels }: TagUse): Words {
  return wordsOf(labels)
}

/** Where the children go, in a template that holds a whole tag. */
export const CHILDREN = unsafeHtml('<vd-children>')

export function around(template: Html): { before: [string]; after: string } {
  const [before = '', after = ''] = template.toString().split(CHILDREN.toString())
  return { before: [before], after }
}
