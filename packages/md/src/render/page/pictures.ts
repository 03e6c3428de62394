// Not every browser reads AVIF, so it is offered in a `<picture>`. The hole that fills in an image's `srcset` is inside
// the `<img>` tag and cannot wrap it, so it leaves the AVIF files in an attribute for this later step.
import { attributeOf, replaceTags } from '../../html/tag.ts'

export const AVIF_SRCSET = 'data-void-avif'

/** Wraps each image that has the attribute `AVIF_SRCSET` in a `<picture>`. */
export function withPictures(html: string): string {
  if (!html.includes(AVIF_SRCSET)) return html
  return replaceTags(html, (tag) => {
    const avif = attributeOf(tag, AVIF_SRCSET)
    if (!avif) return undefined
    const sizes = attributeOf(tag, 'sizes')?.value?.replaceAll('"', '&quot;')
    const source = `<source type="image/avif" srcset="${avif.value}" sizes="${sizes}">`
    const image = html.slice(tag.start, avif.start - 1) + html.slice(avif.end, tag.end)
    return `<picture>${source}${image}</picture>`
  })
}
