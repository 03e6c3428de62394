// The one rule by which the sources of a head combine.
import { asText } from '../../model/frontmatter.ts'
import type { HeadLayer, HeadTag } from './parse.ts'

/** The keys that a page may have only once. Any other meta tag may be repeated within one layer, like `og:image`. */
const SINGLE = /^(?:title|base|canonical|meta (?:description|viewport|og:(?:title|description|url|type)))$/
/** `link`, `style` and `noscript` stay in the order of their sources, which is that of the cascade. */
const RANKS: Record<string, number> = { title: 0, base: 1, meta: 2, script: 4 }

/** Tags with the same key replace each other. Those without one add up. */
export function tagKey({ tag, attrs }: HeadTag): string | undefined {
  if (tag === 'title' || tag === 'base') return tag
  if (tag === 'link')
    return /^canonical$/i.test(String(attrs.rel))
      ? 'canonical'
      : `link ${JSON.stringify(Object.entries(attrs).sort())}`
  const name = tag === 'meta' ? (attrs.name ?? attrs.property ?? attrs['http-equiv']) : undefined
  return name === undefined ? undefined : `meta ${String(name).toLowerCase()}`
}

/** Merges the layers into one. A later layer's tags replace an earlier layer's tags with the same key. */
export function mergeHeads(layers: HeadLayer[]): HeadLayer {
  const byKey = new Map<unknown, HeadTag[]>()
  for (const { tags } of layers) {
    const own = new Set<unknown>()
    for (const tag of tags) {
      // The shell writes its own charset tag first, since every page is UTF-8.
      if (tag.tag === 'meta' && tag.attrs.charset !== undefined) continue
      const key = tagKey(tag)
      const repeats = key?.startsWith('meta') && own.has(key) && !SINGLE.test(key)
      byKey.set(key ?? tag, repeats ? [...(byKey.get(key) ?? []), tag] : [tag])
      own.add(key)
    }
  }
  return {
    title: layers.findLast(({ title }) => title)?.title,
    titleTemplate: layers.findLast(({ titleTemplate }) => titleTemplate !== undefined)?.titleTemplate,
    htmlAttrs: Object.assign({}, ...layers.map(({ htmlAttrs }) => htmlAttrs)),
    bodyAttrs: Object.assign({}, ...layers.map(({ bodyAttrs }) => bodyAttrs)),
    tags: [...byKey.values()].flat().sort((a, b) => (RANKS[a.tag] ?? 3) - (RANKS[b.tag] ?? 3)),
  }
}

/** The `content` or `href` of the tag with a key such as `meta description` or `canonical`. */
export function headValue({ tags }: HeadLayer, key: string): string | undefined {
  const attrs = tags.findLast((tag) => tagKey(tag) === key)?.attrs
  return asText(attrs?.content ?? attrs?.href)
}
