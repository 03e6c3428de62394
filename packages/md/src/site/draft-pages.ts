import { isDraft, mayBeDraft } from '../content/drafts.ts'
import { readPage } from '../content/source-pages.ts'
import type { PageFile } from '../routing/routes.ts'
import type { SiteParts } from './site.ts'

type DraftSources = Pick<SiteParts, 'config' | 'pageList' | 'ids' | 'host'>

/** Whether a page of any kind is a draft. A component must be loaded to find out, so this rejects if that fails. */
export async function isDraftPage(
  { config, pageList, ids, host }: DraftSources,
  { file, kind }: PageFile,
): Promise<boolean> {
  if (kind !== 'markdown') return isDraft(Object((await host.import(ids.file(file).module)).frontmatter))
  return (
    mayBeDraft(readPage(file, config), config.options) && isDraft((await pageList.summary(file)).frontmatter)
  )
}
