import type { Content } from '../content/content.ts'
import type { OutputConfig } from '../outputs/config.ts'
import { feed } from '../outputs/feed.ts'
import { llms } from '../outputs/llms.ts'
import type { Output } from '../outputs/output.ts'
import { sitemap } from '../outputs/sitemap.ts'
import type { RouteTable } from '../routing/routes.ts'
import type { IndexCache } from '../search/indexing/index-part.ts'
import { search } from '../search/indexing/search.ts'

export function createOutputs(
  config: OutputConfig,
  content: Content,
  routes: RouteTable,
  cache?: IndexCache,
): Output[] {
  const { options } = config
  const outputs: Output[] = []
  if (options.site) outputs.push(sitemap(options.site, config))
  if (options.site && options.feed) outputs.push(feed(options.feed, options.site, config))
  if (options.llms) outputs.push(llms(config, content, routes))
  if (options.search)
    outputs.push(
      search({ folders: [config.root, ...config.packageFolders], cache, expectsChanges: content.hasEdits }),
    )
  return outputs
}
