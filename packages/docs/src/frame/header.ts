import { html, type Html } from '@void/md/html'
import type { SiteLink } from '../site/site-data.ts'
import { languageMenu, findSearchScope, tabs, versionMenus } from './switchers.ts'
import type { View } from './view.ts'

/** A logo that is this much wider than high is taken to spell the name. */
const WORDMARK_RATIO = 2
const SCHEME_ICONS = { light: 'sun', system: 'monitor', dark: 'moon' } as const

export function header(view: View, parts: { Logo?: Html; HeaderLinks?: Html }): Html {
  const { translate } = view
  const row = tabs(view)
  return html`<div class="vd-header-row"><div class="vd-brand">${parts.Logo ?? logo(view)}</div>
<div class="vd-wide">${versionMenus(view)}</div>${view.site.hasSearch && searchButton(view)}
<div class="vd-wide vd-tools">${parts.HeaderLinks ?? headerLinks(view)}${languageMenu(view)}${schemeSwitch(view)}</div>
<button type="button" class="vd-icon-button vd-narrow" popovertarget="vd-drawer" aria-label=${translate('menu')}>${view.frameIcon('menu')}</button></div>
${row && html`<nav class="vd-tabs vd-wide" aria-label=${translate('tabs')}>${row}</nav>`}`
}

function logo(view: View): Html {
  const { site, page, locale, siteName } = view
  const { logo: image } = site
  const size = image && page.imageSize(image.light, image.at)
  const holdsName = image && (size ? size.width / size.height >= WORDMARK_RATIO : site.logoHoldsName)
  const href = image?.href ? page.url(image.href, 'link', image.at) : (locale ?? site.locales[0])?.home
  return html`<a class=${['vd-logo', holdsName && 'vd-wordmark']} href=${href}>${image && view.image(image, holdsName ? siteName : '')}${!holdsName && html`<span>${siteName}</span>`}</a>`
}

function searchButton(view: View): Html {
  const scope = findSearchScope(view)
  const label = view.page.labels.search ?? 'Search'
  return html`<button type="button" class="vd-search" aria-label=${label} aria-haspopup="dialog" aria-keyshortcuts="Control+K Meta+K" data-scope=${scope?.key} data-scope-label=${scope && view.translate('searchScope', scope)}>${view.frameIcon('search')}<span>${label}</span><kbd aria-hidden="true"></kbd></button>`
}

export function headerLinks(view: View): Html {
  const { links, primaryLink } = view.site
  const link = ({ url, label, icon }: SiteLink, classes: string): Html =>
    html`<a class=${classes} href=${url}>${view.icon(icon)}${label}</a>`
  return html`${links.map((one) => link(one, 'vd-header-link'))}${primaryLink && link(primaryLink, primaryLink.icon ? 'vd-button' : 'vd-button vd-primary')}`
}

export function schemeSwitch(view: View): Html | undefined {
  if (!view.site.hasSchemeSwitch) return undefined
  const choices = (['light', 'system', 'dark'] as const).map(
    (value) =>
      html`<button type="button" value=${value} aria-label=${view.translate(value)} title=${view.translate(value)}>${view.frameIcon(SCHEME_ICONS[value])}</button>`,
  )
  return html`<div class="vd-scheme" role="group" aria-label=${view.translate('appearance')}>${choices}</div>`
}

export function banner(view: View): Html | undefined {
  const { banner: setting } = view.site
  if (!setting) return undefined
  const text = view.markdown(setting.content, setting.at)
  return html`<section class="vd-banner" aria-label=${view.page.labels.note}><p dir="auto">${text}</p>${setting.dismissible && html`<button type="button" class="vd-icon-button" aria-label=${view.translate('close')}>${view.frameIcon('x')}</button>`}</section>`
}

export function favicons({ site: { favicon }, page }: View): Html | undefined {
  if (!favicon) return undefined
  const link = (src: string, media?: string): Html =>
    html`<link rel="icon" href=${page.url(src, 'media', favicon.at)} media=${media}>`
  return html`${link(favicon.light)}${favicon.dark !== favicon.light && link(favicon.dark, '(prefers-color-scheme: dark)')}`
}
