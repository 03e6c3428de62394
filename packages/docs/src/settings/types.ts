import type { SiteComponent } from '@void/md/extension'
import type { RedirectRule } from '@void/md/plugin'

/** A name such as `rocket` or `simple-icons:vite`, an image's path, or an emoji. */
export type IconSetting = string | { name: string; library?: string }

export const NAME_KEYS = [
  'group',
  'tab',
  'anchor',
  'dropdown',
  'product',
  'item',
  'version',
  'language',
] as const
export const LIST_KEYS = [
  'pages',
  'groups',
  'tabs',
  'anchors',
  'dropdowns',
  'products',
  'menu',
  'versions',
  'languages',
] as const

export interface NavigationNode
  extends
    Partial<Record<(typeof NAME_KEYS)[number], string>>,
    Partial<Record<(typeof LIST_KEYS)[number], Array<string | NavigationNode>>> {
  /** A group's own page. */
  root?: string
  /** Fills a group from this folder. */
  folder?: string
  expanded?: boolean
  default?: boolean
  icon?: IconSetting
  tag?: string
  hidden?: boolean
  href?: string
  global?: NavigationNode
  openapi?: OpenApiSetting
}

/** A local file, or several. `directory` takes the place of `api` in the routes of its pages. */
export type OpenApiSetting = OpenApiSource | OpenApiSource[]
export type OpenApiSource = string | { source: string; directory?: string }

/** As VitePress writes them. */
export interface MenuItem {
  text?: string
  link?: string
  items?: MenuItem[]
  collapsed?: boolean
  base?: string
  activeMatch?: string
}

export interface LinkSetting {
  label?: string
  href: string
  icon?: IconSetting
  /** `github` or `discord` gives an icon and a label. */
  type?: string
}

export type ImageSetting = string | { light?: string; dark?: string; href?: string }

export const PART_NAMES = [
  'Banner',
  'Logo',
  'Header',
  'HeaderLinks',
  'Sidebar',
  'Outline',
  'PageFooter',
  'Footer',
] as const
export type PartName = (typeof PART_NAMES)[number]

export interface DocsSettings {
  /** Mintlify's `docs.json` must name a theme. Any value turns on what Mintlify does with no setting, such as math. */
  theme?: string
  name?: string
  description?: string
  logo?: ImageSetting
  favicon?: ImageSetting
  /** In hex. `light` is for the dark scheme. */
  colors?: { primary?: string; light?: string }
  appearance?: { default?: 'system' | 'light' | 'dark'; strict?: boolean }
  navigation?: NavigationNode | Array<string | NavigationNode>
  openapi?: OpenApiSetting
  nav?: MenuItem[]
  sidebar?: MenuItem[] | Record<string, MenuItem[] | { base?: string; items: MenuItem[] }>
  navbar?: { links?: LinkSetting[]; primary?: LinkSetting }
  footer?: {
    socials?: Record<string, string>
    links?: Array<{ header?: string; items: LinkSetting[] }>
    text?: string
  }
  banner?: { content: string; dismissible?: boolean }
  redirects?: RedirectRule[]
  /** `{path}` stands for a page's file under the pages folder. */
  editUrl?: string
  /** Stylesheets, from the folder of the settings. */
  css?: string[]
  /** Components of any framework, in place of ours. */
  parts?: Partial<Record<PartName, string | SiteComponent>>
}
