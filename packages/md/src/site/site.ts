import type { Assets } from './assets.ts'
import type { SiteConfig } from './config.ts'
import type { Content } from './content.ts'
import type { Links } from './links.ts'
import type { ModuleHost, ModuleIds } from './modules.ts'
import type { RouteTable } from './routes.ts'

/** All that rendering a page draws on. */
export interface Site {
  config: SiteConfig
  routes: RouteTable
  content: Content
  assets: Assets
  links: Links
  ids: ModuleIds
  host: ModuleHost
}
