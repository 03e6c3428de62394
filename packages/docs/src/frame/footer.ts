import { asFlag, asText } from '@void/md/extension/runtime'
import { html, type Html } from '@void/md/html'
import type { NavItem } from '../navigation/model.ts'
import { asRecord } from '../util/values.ts'
import type { View } from './view.ts'

const dateFormats = new Map<string, Intl.DateTimeFormat>()

function formatDay(day: string, lang: string): string {
  const format =
    dateFormats.get(lang) ?? new Intl.DateTimeFormat(lang, { dateStyle: 'long', timeZone: 'UTC' })
  dateFormats.set(lang, format)
  return format.format(new Date(day))
}

export function pageFooter(view: View): Html {
  const { info, translate, place, locale } = view
  const { editUrl, changed } = info ?? {}
  const links = [neighbour('prev', place?.previous, view), neighbour('next', place?.next, view)].filter(
    Boolean,
  )
  const edit = editUrl && html`<a href=${editUrl}>${view.frameIcon('pencil')}${translate('editPage')}</a>`
  const date =
    changed &&
    html`<time datetime=${changed}>${translate('lastUpdated', { date: formatDay(changed, locale?.lang ?? 'en') })}</time>`
  return html`<div class="vd-page-footer">${(edit || date) && html`<p class="vd-page-facts">${edit}${date}</p>`}
${links.length > 0 && html`<nav class="vd-neighbours" aria-label=${translate('neighbours')}>${links}</nav>`}</div>`
}

/**
 * The link to the previous or next page. In the frontmatter, `prev` and `next` may be `false`, a text, or `{ text, link
 * }`.
 */
function neighbour(key: 'prev' | 'next', item: NavItem | undefined, view: View): Html | undefined {
  const { page, translate } = view
  const written = view.field(key)
  const { label, text = label ?? written, link } = asRecord(written)
  const own = asText(link)
  const url = own ? page.url(own, 'link', page.locate(key)) : item?.url
  if (asFlag(written) === false || !url) return undefined
  return html`<a href=${url} rel=${key}><small>${translate(key === 'prev' ? 'previous' : 'next')}</small> <span>${asText(text) ?? (own || item?.title)}</span></a>`
}

export function footer(view: View): Html | undefined {
  const { socials, footerColumns, footerText } = view.site
  if (socials.length + footerColumns.length === 0 && !footerText) return undefined
  const columns = footerColumns.map(
    ({ title, links }) =>
      html`<div>${title && html`<p>${title}</p>`}<ul>${links.map(({ url, label }) => html`<li><a href=${url}>${label}</a></li>`)}</ul></div>`,
  )
  const icons = socials.map(
    ({ url, label, icon }) =>
      html`<a href=${url} aria-label=${label} title=${label}>${view.icon(icon) ?? label}</a>`,
  )
  const text = footerText ? view.markdown(footerText.text, footerText.at) : view.siteName
  return html`<footer class="vd-footer">${columns.length > 0 && html`<div class="vd-footer-columns">${columns}</div>`}<div class="vd-footer-row"><p>${text}</p><p class="vd-socials">${icons}</p></div></footer>`
}
