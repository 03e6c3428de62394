import { isLocalUrl } from '@void/md/extension/runtime'
import { html, type Child, type Html } from '@void/md/html'

export interface Card {
  title?: Child
  href?: string
  icon?: Html
  image?: string
  isHorizontal?: boolean
}

/** The title is the link, and CSS stretches it over the box, so that the text can hold links of its own. */
export function cardHtml({ title, href, icon, image, isHorizontal }: Card, content: Child): Html {
  const link =
    href &&
    html`<a href=${href} class=${['vd-card-link', !isLocalUrl(href) && 'vd-external']}>${title ?? href}</a>`
  const heading = (link || title) && html`<p class="vd-card-title">${link || title}</p>`
  return html`<div class=${['vd-card', isHorizontal && 'vd-horizontal']}>${image && html`<span class="vd-card-image"><img src=${image} alt=""></span>`}${icon && html`<span class="vd-card-icon">${icon}</span>`}<div class="vd-card-text">${heading}${content}</div></div>`
}
