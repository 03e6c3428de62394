// `layout: home`, with VitePress's `hero` and `features`.
import { asText } from '@void/md/extension/runtime'
import { html, type Html } from '@void/md/html'
import { cardHtml } from '../markup/card.ts'
import { asList, asRecord } from '../util/values.ts'
import type { View } from './view.ts'

/** Returns `undefined` for a page that has neither `hero` nor `features`. */
export function homeTop(view: View): Html | undefined {
  const [hero, features] = [view.field('hero'), view.field('features')]
  if (!hero && !features) return undefined
  return html`${heroHtml(asRecord(hero), view)}${featuresHtml(asList(features), view)}\n`
}

function heroHtml(hero: Record<string, unknown>, view: View): Html {
  const { page } = view
  const at = page.locate('hero')
  const [name, text, tagline] = [hero.name, hero.text, hero.tagline ?? view.field('description')].map(asText)
  const actions = asList(hero.actions)
    .map(asRecord)
    .map(({ text: label, link, theme = 'brand', target }) => {
      const href = asText(link)
      return html`<a class=${['vd-button', theme === 'brand' && 'vd-primary']} href=${href && page.url(href, 'link', at)} target=${asText(target)}>${asText(label)}</a>`
    })
  const { src = hero.image, light = src, dark = light, alt } = asRecord(hero.image)
  const [onLight, onDark] = [light, dark].map(asText)
  const image = onLight && view.image({ light: onLight, dark: onDark ?? onLight, at }, asText(alt) ?? '')
  return html`<div class="vd-hero"><div><h1>${name && text ? html`<span class="vd-hero-name">${name}</span> ${text}` : (name ?? text ?? view.title)}</h1>
${tagline && html`<p class="vd-lead">${view.markdown(tagline, at)}</p>`}
${actions.length > 0 && html`<p class="vd-actions">${actions}</p>`}</div>${image && html`<div class="vd-hero-image">${image}</div>`}</div>`
}

function featuresHtml(features: unknown[], view: View): Html | undefined {
  const { page, info } = view
  if (features.length === 0) return undefined
  const at = page.locate('features')
  const cards = features.map(asRecord).map((feature, index) => {
    const [title, details, link, linkText] = [
      feature.title,
      feature.details,
      feature.link,
      feature.linkText,
    ].map(asText)
    return cardHtml(
      { title, href: link && page.url(link, 'link', at), icon: view.icon(info?.featureIcons?.[index]) },
      html`${details && html`<p>${view.markdown(details, at)}</p>`}${link && linkText && html`<p class="vd-card-more">${linkText}</p>`}`,
    )
  })
  const columns = [3, 4, 2].find((count) => cards.length % count === 0) ?? Math.min(cards.length, 3)
  return html`<div class="vd-grid vd-features" data-columns=${columns}>${cards}</div>`
}
