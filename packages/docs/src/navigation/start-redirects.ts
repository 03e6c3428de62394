import { encodePath } from '@void/md/extension/runtime'
import type { RedirectRule } from '@void/md/plugin'
import { listParentFolders, type Navigation, type NavItem } from './model.ts'

function firstPathIn(item: NavItem, url = item.start): string | undefined {
  if (item.url === url && item.path) return item.path
  const inner = [...item.children, ...item.branches].find((child) => child.start === url)
  return inner && firstPathIn(inner, url)
}

/**
 * Redirects from each locale's root to its first page. With `fromFolders`, every folder gets one too, as at Mintlify.
 */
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
    for (const folder of item.path === path ? listParentFolders(path) : [])
      if (!targets.has(folder)) targets.set(folder, path)
  return Array.from(targets, ([source, destination]) => ({ source, destination }))
}

/** Escapes both routes of a rule, since a colon or a star in one would otherwise be read as a pattern. */
export function toTemporaryRedirect({ source, destination }: RedirectRule): RedirectRule {
  const literal = (path: string): string => encodePath(path).replaceAll('*', '%2A').replaceAll(':', '\\:')
  return { source: literal(source), destination: literal(destination), permanent: false }
}
