import { encodePath } from '@void/md/extension/runtime'
import type { RedirectRule } from '@void/md/plugin'
import { foldersOf, type Navigation, type NavItem } from './model.ts'

function firstPathIn(item: NavItem, url = item.start): string | undefined {
  if (item.url === url && item.path) return item.path
  const inner = [...item.children, ...item.branches].find((child) => child.start === url)
  return inner && firstPathIn(inner, url)
}

/** From each locale's root to its first page. `fromFolders` adds the same for every folder, as Mintlify does. */
export function startRedirects({ roots, places }: Navigation, fromFolders: boolean): RedirectRule[] {
  const targets = new Map<string, string>()
  const [anyPage] = places.keys()
  for (const [prefix, root] of roots) {
    const first = firstPathIn(root)
    if (first) targets.set(prefix, first)
  }
  const [anyStart = anyPage] = targets.values()
  if (anyStart && !targets.has('/')) targets.set('/', anyStart)
  for (const [path, { item }] of fromFolders ? places : [])
    for (const folder of item.path === path ? foldersOf(path) : [])
      if (!targets.has(folder)) targets.set(folder, path)
  return Array.from(targets, ([source, destination]) => ({ source, destination }))
}

/** For a rule between two routes. They are escaped, since a colon or a star would make a pattern of them. */
export function temporary({ source, destination }: RedirectRule): RedirectRule {
  const literal = (path: string): string => encodePath(path).replaceAll('*', '%2A').replaceAll(':', '\\:')
  return { source: literal(source), destination: literal(destination), permanent: false }
}
