import { createDiagnostic, MarkdownError, type KeyPath } from '@void/md/extension'
import { isLocalUrl } from '@void/md/extension/runtime'
import type { LoadedSettings } from '../settings/read.ts'
import type { MenuItem } from '../settings/types.ts'
import type { Entry } from './entry.ts'

type Locate = LoadedSettings['locate']

function toEntries(items: MenuItem[], outerBase: string, path: KeyPath, locate: Locate): Entry[] {
  return items.map(
    ({ text, link, items: inner, collapsed, base = outerBase, activeMatch }, index): Entry => ({
      kind: inner ? 'group' : 'link',
      title: text,
      target: link === undefined || !isLocalUrl(link) ? link : `/${base}/${link}`.replace(/\/{2,}/g, '/'),
      // In VitePress, a group without `collapsed` is always open.
      expanded: !collapsed,
      activeMatch: activeMatch && checkedPattern(activeMatch, [...path, index, 'activeMatch'], locate),
      entries: inner && toEntries(inner, base, [...path, index, 'items'], locate),
      at: () => locate([...path, index, link === undefined ? 'text' : 'link']),
    }),
  )
}

function checkedPattern(pattern: string, path: KeyPath, locate: Locate): string {
  try {
    return new RegExp(pattern).source
  } catch (cause) {
    throw new MarkdownError(
      createDiagnostic('error', 'invalid-setting', `"${pattern}" is no regular expression.`, locate(path)),
      { cause },
    )
  }
}

/** Reads the setting `sidebar`, which has VitePress's shape. */
export function fromSidebar({ settings: { sidebar = [] }, locate }: LoadedSettings): Entry[] {
  if (Array.isArray(sidebar)) return toEntries(sidebar, '', ['sidebar'], locate)
  return Object.entries(sidebar).map(([key, value]) => ({
    kind: 'section',
    prefix: key.replace(/^\/?/, '/'),
    entries: Array.isArray(value)
      ? toEntries(value, '', ['sidebar', key], locate)
      : toEntries(value.items, value.base ?? '', ['sidebar', key, 'items'], locate),
  }))
}

/** The entries of the setting `nav`: tabs that are links, or menus of links. */
export function fromNav({ settings: { nav = [] }, locate }: LoadedSettings): Entry[] {
  const choicesIn = (entries: Entry[]): Entry[] =>
    entries.flatMap((entry) => (entry.entries ? choicesIn(entry.entries) : { ...entry, kind: 'dropdown' }))
  return toEntries(nav, '', ['nav'], locate).map((entry) => ({
    ...entry,
    kind: 'tab',
    entries: choicesIn(entry.entries ?? []),
  }))
}
