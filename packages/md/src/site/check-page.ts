import { setImmediate } from 'node:timers/promises'
import type { Diagnostic } from '../model/diagnostic.ts'
import { isDraft } from '../model/visibility.ts'
import type { RenderedPage } from '../render/page/render-page.ts'
import type { Target } from '../routing/dynamic-routes.ts'
import { isDraftPage } from './page-visibility.ts'
import { Site } from './site.ts'

/**
 * For dev: the dead links that a build would report for a page, after `site` has rendered only that page. Each linked
 * page is read just far enough to tell whether it is a draft and has the anchor.
 */
export async function checkPageLinks(site: Site, page?: RenderedPage): Promise<Diagnostic[]> {
  const { check } = site.links
  for (const [path, anchors] of check.unknownPages()) {
    // A page may link to hundreds of others, so the event loop gets a turn for other requests between them.
    await setImmediate()
    const target = site.paths.known(path)
    if (!target) continue
    try {
      // A draft may link to other drafts, since they will probably be published together.
      if (
        !isDraft(page?.frontmatter ?? {}, site.parts.config) &&
        (await isDraftPage(site.parts, target.page))
      )
        check.addDraft(path)
      else if (anchors.length > 0) {
        const known = await findAnchors(site, target, anchors)
        if (known) check.addPage(path, known)
      }
    } catch {
      // The linked page's error is reported when that page is opened. A build does not check its anchors either.
    }
  }
  return check.diagnostics()
}

/** Renders the page only if its headings, which need no Shiki, layouts or loader, lack one of the wanted anchors. */
async function findAnchors({ parts }: Site, target: Target, wanted: string[]): Promise<string[] | undefined> {
  const { page } = target
  const headings = page.kind === 'markdown' ? (await parts.pageList.metadata(page.file)).headings : []
  const slugs = new Set(headings.map(({ slug }) => slug))
  if (wanted.every((anchor) => slugs.has(anchor))) return [...slugs]
  // A new `Site` renders it, so that its links are not reported as those of the page that is being checked.
  return (await new Site(parts).visit(target)).anchors
}
