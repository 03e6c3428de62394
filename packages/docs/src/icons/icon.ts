import type { Location } from '@void/md/extension'
import { html, unsafeHtml, type Html } from '@void/md/html'

export type Icon = { svg: string } | { image: string; at: Location } | { text: string }

export function iconHtml(
  icon: Icon | undefined,
  resolveImage: (image: string, at: Location) => string,
): Html | undefined {
  if (!icon) return undefined
  if ('svg' in icon) return unsafeHtml(icon.svg)
  return 'text' in icon
    ? html`<span class="vd-icon" aria-hidden="true">${icon.text}</span>`
    : html`<img class="vd-icon" src=${resolveImage(icon.image, icon.at)} alt="">`
}
