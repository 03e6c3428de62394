// Asks the rule of visibility about a page that is not being rendered, whose frontmatter must be read first.
import { readPage } from '../content/source-pages.ts'
import { fieldOf } from '../model/frontmatter.ts'
import type { Frontmatter } from '../model/page.ts'
import { isDraft, mayBeDraft, visibilityOf } from '../model/visibility.ts'
import { headValue } from '../render/head/merge.ts'
import { headFault, toHeadLayer, type Head } from '../render/head/parse.ts'
import type { Target } from '../routing/dynamic-routes.ts'
import type { PageFile } from '../routing/routes.ts'
import type { SiteParts } from './site.ts'

type Sources = Pick<SiteParts, 'config' | 'pageList' | 'ids' | 'host' | 'extended'>

/** A component must be loaded for its frontmatter, so this rejects if that fails. */
async function readFrontmatter(
  { pageList, ids, host }: Sources,
  { file, kind }: PageFile,
): Promise<Frontmatter> {
  const page = kind === 'markdown' ? await pageList.summary(file) : await host.import(ids.file(file).module)
  return Object(page.frontmatter)
}

export async function isDraftPage(sources: Sources, page: PageFile): Promise<boolean> {
  const { config } = sources
  if (page.kind === 'markdown' && !mayBeDraft(readPage(page.file, config), config)) return false
  return isDraft(await readFrontmatter(sources, page), config)
}

/** A page that cannot be loaded counts as indexed. Its error is reported when it is rendered. */
export async function isIndexedPage(sources: Sources, { page, path }: Target): Promise<boolean> {
  const frontmatter = await readFrontmatter(sources, page).catch(() => ({}))
  const head = fieldOf(frontmatter, 'head')
  const robots = headFault(head) ? undefined : headValue(toHeadLayer(head as Head), 'meta robots')
  return visibilityOf(frontmatter, sources.extended?.marks.get(path), robots).isIndexed
}
