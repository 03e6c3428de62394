// What the stock tags share: reading props, and writing them as HTML.
import type { DiagnosticCode, StockTag, TagUse } from '@void/md/extension'
import { asText, renderCodeSpans } from '@void/md/extension/runtime'
import { html, unsafeHtml, type Html } from '@void/md/html'
import { iconHtml } from '../icons/icon.ts'
import { ICON_HINT, type IconSets } from '../icons/icon-sets.ts'
import { asRecord } from '../util/values.ts'

export type Tags = Record<string, StockTag>

function readJsx(value: unknown): Html | undefined {
  const { html: markup } = asRecord(value)
  return typeof markup === 'string' ? unsafeHtml(markup) : undefined
}

/** A prop as plain text, without any tags that JSX gave it. */
export function plainProp({ props }: TagUse, name: string): string | undefined {
  return asText(
    readJsx(props[name])
      ?.toString()
      .replace(/<[^>]*>/g, '') ?? props[name],
  )
}

/** A prop as the HTML of a title, in which only backticks have a meaning. */
export function titleProp({ props }: TagUse, name = 'title'): Html | undefined {
  const text = asText(props[name])
  return text ? unsafeHtml(renderCodeSpans(text)) : readJsx(props[name])
}

/** A prop as Markdown source. A `<` outside of code is escaped, so that `Vec<T>` stays text. */
export function markdownProp({ props }: TagUse, name: string): string | undefined {
  const text = asText(props[name])
  return (
    text?.replace(/(`+).*?\1|<(?!https?:)/g, (found) => (found === '<' ? '&lt;' : found)) ??
    readJsx(props[name])?.toString()
  )
}

/** A prop as the HTML of one line of Markdown. */
export function proseProp(use: TagUse, name: string): Html | undefined {
  const markdown = markdownProp(use, name)
  return markdown === undefined ? undefined : unsafeHtml(use.markdown(markdown))
}

/** The prop `icon` as HTML. An unknown icon is only a note by default, since most icons are ornaments. */
export function iconProp(use: TagUse, icons: IconSets, severity: 'note' | 'warn' = 'note'): Html | undefined {
  const markup = readJsx(use.props.icon)
  if (markup) return html`<span class="vd-icon" aria-hidden="true">${markup}</span>`
  const name = asText(use.props.icon)
  const icon = name ? icons.icon(name, use) : undefined
  if (name && !icon)
    use[severity](
      'unknown-icon' satisfies DiagnosticCode,
      `There is no icon "${name}", so none is shown.`,
      ICON_HINT,
    )
  return iconHtml(icon, (image) => image)
}
