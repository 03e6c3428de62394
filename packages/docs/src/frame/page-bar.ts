// The bar above a page's title: breadcrumbs, reading time, the copy button and, on a narrow screen, the outline.
import { html, type Html } from '@void/md/html'
import { outlineList, type Headings } from './outline.ts'
import type { View } from './view.ts'

const WORDS_A_MINUTE = 220
/** Chinese and Japanese have no spaces. Two of their characters are read in the time of a word. */
const WORD = /[\u3040-\u30ff\u3400-\u9fff]{1,2}|[^\s\u3040-\u30ff\u3400-\u9fff]+/g

function readingMinutes(content: string): number {
  const prose = content.replace(/<pre[\s>][^]*?<\/pre>|<[^>]*>/g, ' ')
  return Math.max(1, Math.round((prose.match(WORD)?.length ?? 0) / WORDS_A_MINUTE))
}

export function pageBar(view: View, headings: Headings): Html {
  const { translate, page } = view
  const { markdownUrl } = page
  return html`<div class="vd-page-bar">${breadcrumbs(view)}
${page.content?.trim() && html`<span>${translate('readingTime', { minutes: readingMinutes(page.content) })}</span>`}
${markdownUrl && html`<button type="button" class="vd-copy-page" data-url=${markdownUrl} data-done=${translate('copied')}>${view.frameIcon('copy')}<span aria-live="polite">${translate('copyPage')}</span></button>`}</div>
${headings.length > 1 && html`<details class="vd-outline vd-folded-outline"><summary>${translate('onThisPage')}</summary>${outlineList(headings)}</details>`}`
}

function breadcrumbs({ trail, page, translate }: View): Html | undefined {
  const above = trail.filter(({ title, kind, path }) => title && kind !== 'link' && path !== page.path)
  const crumbs = above.map(({ title, url, start }) => html`<li><a href=${url ?? start}>${title}</a></li>`)
  return crumbs.length > 0
    ? html`<nav class="vd-crumbs" aria-label=${translate('breadcrumbs')}><ol>${crumbs}</ol></nav>`
    : undefined
}
