// VitePress turns the fragment of each link into a slug, so its sites can link to the id `vi-foobar` as `#vi-fooBar`.
// These functions keep such links working under `slugify: 'vitepress'`.
import { holesOf } from '../../../model/fragment.ts'
import type { CompiledPage } from '../../../model/page.ts'
import { parseLocalUrl } from '../../../util/url.ts'
import { SLUG_PRESETS } from './slug.ts'

export function isSlug(anchor: string): boolean {
  return SLUG_PRESETS.vitepress(anchor) === anchor
}

/** Replaces the URL's fragment by its slug, if `ids`, those of the target page, have the slug and lack the fragment. */
export function withSluggedAnchor(url: string, ids: ReadonlySet<string>): string {
  const { anchor } = parseLocalUrl(url)
  const slug = SLUG_PRESETS.vitepress(anchor)
  if (ids.has(anchor) || !slug || !ids.has(slug)) return url
  // A text directive (`:~:text=…`) may follow the id, and is kept.
  return url.replace(/#.*?(?=:~:|$)/s, () => `#${encodeURIComponent(slug)}`)
}

export function slugAnchorsWithinPage({ body, ids }: Pick<CompiledPage, 'body' | 'ids'>): void {
  const known = new Set(ids)
  for (const hole of holesOf(body)) {
    if (hole.type === 'url' && hole.role === 'link' && hole.url.startsWith('#'))
      hole.url = withSluggedAnchor(hole.url, known)
  }
}
