import type { Location } from '@void/md/extension'
import type { IconSetting } from '../settings/types.ts'
import type { NavKind } from './model.ts'

/** An entry of the navigation as the settings write it, before its page has been looked up. */
export interface Entry {
  kind: NavKind | 'language'
  title?: string
  /** A page's name or route, or a URL. */
  target?: string
  /** Set if `target` is an exact route, which is not to be looked up by name or replaced by a translation. */
  isRoute?: boolean
  /** A folder whose pages are added to `entries`. */
  folder?: string
  /** For a section: the routes that start with this show its sidebar. */
  prefix?: string
  icon?: IconSetting
  tag?: string
  expanded?: boolean
  hidden?: boolean
  isDefault?: boolean
  activeMatch?: string
  entries?: Entry[]
  at?: () => Location
}
