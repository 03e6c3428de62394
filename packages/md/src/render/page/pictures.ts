// Not every browser reads AVIF, so it is offered in a `<picture>`. A hole stands inside its tag, and cannot write that.
import { attributeOf, replaceTags } from '../../html/tag.ts'

export const AVIF_SRCSET = 'data-void-avif'

/** Puts each image that has that attribute into a `<picture>`. */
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
