import type { SiteComponent } from '@void/md/extension'
import type { RedirectRule } from '@void/md/plugin'

/** An icon: a name such as `rocket` or `simple-icons:vite`, an image's path, or an emoji. */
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

/**
 * A group, tab, anchor, dropdown, product, version or language in the setting `navigation`. The key of its kind gives
 * its name, and a list such as `pages` or `groups` what it holds: `{ group: 'Basics', pages: ['guide/setup'] }`.
 */
export interface NavigationNode
  extends
    Partial<Record<(typeof NAME_KEYS)[number], string>>,
    Partial<Record<(typeof LIST_KEYS)[number], Array<string | NavigationNode>>> {
  /** The page that the group's name links to, as a path under the pages folder. */
  root?: string
  /** A folder under the pages folder, whose pages fill this node. */
  folder?: string
  /** Whether the group is open at first. Default: `true`, except inside another group. */
  expanded?: boolean
  /** Marks the default version or language. Without it, the first one is the default. */
  default?: boolean
  /** An icon beside its name. */
  icon?: IconSetting
  /** The text of a badge beside its name. */
  tag?: string
  /** Keeps it out of menus and search. Its pages are still built. */
  hidden?: boolean
  /** Makes it a link to this page or URL, in place of children. */
  href?: string
  /** Entries that show everywhere under this node, such as `{ anchors: [...] }`. */
  global?: NavigationNode
  /** OpenAPI files whose operations fill this node, with a page for each. */
  openapi?: OpenApiSetting
}

/** One local OpenAPI file, or several. */
export type OpenApiSetting = OpenApiSource | OpenApiSource[]
/** The path of an OpenAPI file. Its pages go into the folder `directory`, which is `api` by default. */
export type OpenApiSource = string | { source: string; directory?: string }

/** An entry of the settings `nav` and `sidebar`, as VitePress writes it. */
export interface MenuItem {
  /** The entry's name, as plain text. Default: the title of its page. */
  text?: string
  /** The route or URL that it leads to. */
  link?: string
  /** The entries under it, which make it a group or a menu. */
  items?: MenuItem[]
  /** Whether the group is closed at first. Default: `false`. */
  collapsed?: boolean
  /** A path that is put before its `link`, and before those of its `items`. */
  base?: string
  /** In `nav`: a regular expression for the routes at which this entry is marked as the current one. */
  activeMatch?: string
}

/** A link in the header or the footer. */
export interface LinkSetting {
  /** The link's text. Default: the name of its `type`, or else `href`. */
  label?: string
  /** The route or URL that it leads to. */
  href: string
  /** An icon before the text. */
  icon?: IconSetting
  /** A service such as `github` or `discord`, which gives the link an icon and a label. */
  type?: string
}

/** An image's path, or one for each colour scheme. For a logo, `href` is where it leads, in place of the home page. */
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
/** A part of the frame that the setting `parts` can replace with a component. */
export type PartName = (typeof PART_NAMES)[number]

/** The settings of a docs site: the keys of `docs.json`, and the argument of `voidDocs()`. */
export interface DocsSettings {
  /**
   * The tool that the pages were written for. `'mintlify'` turns on what Mintlify does with no setting, such as math.
   */
  preset?: 'mintlify'
  /** Mintlify's `docs.json` must name a theme, so any value implies `preset: 'mintlify'`. */
  theme?: string
  /** The site's name, in the header and in each page's title. */
  name?: string
  /** The description of the pages that have none of their own. */
  description?: string
  /** The logo in the header. One that is at least twice as wide as high stands in place of the name. */
  logo?: ImageSetting
  /** The icon in the browser's tab. */
  favicon?: ImageSetting
  /** The accent colour in hex: `primary`, and `light` for the dark scheme. Each is adjusted until it is readable. */
  colors?: { primary?: string; light?: string }
  /** The colour scheme that readers start with, `'system'` by default. `strict: true` hides the switch. */
  appearance?: { default?: 'system' | 'light' | 'dark'; strict?: boolean }
  /** The sidebar, tabs, versions and languages, in Mintlify's shape. Default: a group for each folder. */
  navigation?: NavigationNode | Array<string | NavigationNode>
  /** Local OpenAPI files. Each operation gets a page, and an entry in the sidebar. */
  openapi?: OpenApiSetting
  /** The entries of the header, in VitePress's shape. */
  nav?: MenuItem[]
  /** The sidebar in VitePress's shape, or one sidebar for each start of a route, such as `'/guide/'`. */
  sidebar?: MenuItem[] | Record<string, MenuItem[] | { base?: string; items: MenuItem[] }>
  /** Links at the end of the header. `primary` is shown as a button. */
  navbar?: { links?: LinkSetting[]; primary?: LinkSetting }
  /** The footer of every page. */
  footer?: {
    /** URLs by the name of the service, such as `github`. Each is shown as an icon. */
    socials?: Record<string, string>
    /** Columns of links, each under its `header`. */
    links?: Array<{ header?: string; items: LinkSetting[] }>
    /** A line such as a copyright notice. It can hold links, code and bold words. */
    text?: string
  }
  /** A line above the header, with links, code and bold words. A dismissed banner returns when its text changes. */
  banner?: { content: string; dismissible?: boolean }
  /** Redirects from old URLs. They are tried after those of the option `redirects` of `voidMarkdown()`. */
  redirects?: RedirectRule[]
  /** The URL of "Edit this page", in which `{path}` stands for the page's file under the pages folder. */
  editUrl?: string
  /** Stylesheets that come after all others, as paths from the folder of `docs.json`, or else from the root. */
  css?: string[]
  /** Components of any framework that replace parts of the frame, such as `{ Footer: './Footer.vue' }`. */
  parts?: Partial<Record<PartName, string | SiteComponent>>
}
