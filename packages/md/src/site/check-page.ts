import { setImmediate } from 'node:timers/promises'
import { isDraft } from '../content/drafts.ts'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { RenderedPage } from '../render/page/render-page.ts'
import type { Target } from '../routing/dynamic-routes.ts'
import { isDraftPage } from './draft-pages.ts'
import { Site } from './site.ts'

/**
 * The dead links that a build would report for a page, once the site has rendered that page and no other. Of the
 * pages that it links to, as little is done as tells whether each is a draft and has the anchor.
 */
export async function checkPageLinks(site: Site, page?: RenderedPage): Promise<Diagnostic[]> {
  const { check } = site.links
  for (const [path, anchors] of check.unknownPages()) {
    // A page may link to hundreds, and requests must not wait for that.
    await setImmediate()
    const target = site.paths.known(path)
    if (!target) continue
    try {
      // A draft's links to other drafts are likely to be alive by the time that it is published.
      if (!isDraft(page?.frontmatter ?? {}) && (await isDraftPage(site.parts, target.page)))
        check.addDraft(path)
      else if (anchors.length > 0) {
        const known = await anchorsOf(site, target, anchors)
        if (known) check.addPage(path, known)
      }
    } catch {
      // That page reports its fault when it is opened. A build checks no anchors on a page that failed either.
    }
  }
  return check.diagnostics()
}

/** Most anchors are headings, which are known without Shiki, layouts or a loader. */
async function anchorsOf({ parts }: Site, target: Target, wanted: string[]): Promise<string[] | undefined> {
  const { page } = target
  const headings = page.kind === 'markdown' ? (await parts.pageList.metadata(page.file)).headings : []
  const slugs = new Set(headings.map(({ slug }) => slug))
  if (wanted.every((anchor) => slugs.has(anchor))) return [...slugs]
  // In a site of its own, so that its links are not taken for those of the page that is being checked.
  return (await new Site(parts).visit(target)).anchors
}
