import type { FramePage } from '@void/md/extension'
import { asFlag, fieldOf } from '@void/md/extension/runtime'
import { html, type Html } from '@void/md/html'
import { asRecord } from '../util/values.ts'
import type { View } from './view.ts'

export type Headings = FramePage['headings']

/** Frontmatter `outline` is `false`, a depth, a pair of depths, or `deep`. */
export function selectOutlineHeadings({ headings, frontmatter }: FramePage): Headings {
  const written = fieldOf(frontmatter, 'outline')
  const { level = written ?? [2, 3] } = asRecord(written)
  if (asFlag(level) === false) return []
  const [from, to = from] =
    level === 'deep' ? [2, 6] : [level].flat().filter((depth) => typeof depth === 'number')
  return headings.filter(({ depth, text }) => text && depth >= (from ?? 2) && depth <= (to ?? 3))
}

export function outlineList(headings: Headings): Html {
  const top = headings.reduce((least, { depth }) => Math.min(least, depth), Infinity)
  const links = headings.map(
    ({ depth, slug, text }) =>
      html`<li data-depth=${Math.min(depth - top, 2) || undefined}><a href="#${slug}">${text}</a></li>`,
  )
  return html`<ul>${links}</ul>`
}

export function outline(headings: Headings, { translate }: View): Html {
  return html`<nav class="vd-outline" aria-labelledby="vd-outline"><p id="vd-outline">${translate('onThisPage')}</p>${outlineList(headings)}</nav>`
}
