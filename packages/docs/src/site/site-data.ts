// All that the frame knows of a site. It is sent to the built server too, so it is plain data and cannot use Node.
import type { Location } from '@void/md/extension'
import type { Icon } from '../icons/icon.ts'
import type { Navigation } from '../navigation/model.ts'
import type { DocsSettings } from '../settings/types.ts'

export const FRAME_ICONS = [
  'search',
  'menu',
  'x',
  'sun',
  'moon',
  'monitor',
  'languages',
  'pencil',
  'copy',
] as const

export interface SiteLink {
  label: string
  url: string
  icon?: Icon
}

export interface SiteImage {
  light: string
  dark: string
  at: Location
}

export interface PageInfo {
  title: string
  url: string
  description?: string
  icon?: Icon
  editUrl?: string
  /** The day of its last change, such as `2026-01-31`. */
  changed?: string
  /** The route of the folder that its file is in. */
  folder: string
  /** The icons of a home page's features. */
  featureIcons?: Array<Icon | undefined>
}

/** A page, or a folder of pages. */
export type FolderChild = Pick<PageInfo, 'title' | 'url' | 'description' | 'icon'>

export interface SiteData extends Navigation {
  name: string | undefined
  logo: (SiteImage & { href?: string }) | undefined
  /** Whether a logo of unknown size is taken to spell the site's name. */
  logoHoldsName: boolean
  favicon: SiteImage | undefined
  locales: Array<{ prefix: string; lang: string; label: string; home: string }>
  links: SiteLink[]
  primaryLink: SiteLink | undefined
  socials: SiteLink[]
  footerColumns: Array<{ title?: string; links: SiteLink[] }>
  footerText: { text: string; at: Location } | undefined
  banner: (NonNullable<DocsSettings['banner']> & { at: Location }) | undefined
  hasSchemeSwitch: boolean
  hasSearch: boolean
  pages: Map<string, PageInfo>
  /** What each folder holds, by the folder's route. */
  folders: Map<string, FolderChild[]>
  icons: Record<(typeof FRAME_ICONS)[number], string>
  /** The JSON that says which pages a browser may fetch ahead. */
  speculationRules: string
  /** The source of an inline script that restores the sidebar's scroll position and open groups. */
  sidebarScript: string
}
