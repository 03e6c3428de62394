import type { KeyPath } from '@void/md/extension'
import { namesOperation } from '../openapi/catalog.ts'
import type { Specification } from '../openapi/operations.ts'
import type { LoadedSettings } from '../settings/read.ts'
import { LIST_KEYS, NAME_KEYS, type NavigationNode } from '../settings/types.ts'
import type { Entry } from './entry.ts'
import type { OperationPages } from './operation-pages.ts'

const KINDS: Record<(typeof LIST_KEYS)[number], Entry['kind']> = {
  pages: 'group',
  groups: 'group',
  tabs: 'tab',
  anchors: 'anchor',
  dropdowns: 'dropdown',
  products: 'dropdown',
  menu: 'dropdown',
  versions: 'version',
  languages: 'language',
}

/** Reads the setting `navigation`, which has Mintlify's shape. */
export function fromMintlify(
  { settings: { navigation = [] }, locate }: LoadedSettings,
  operations: OperationPages,
): Entry[] {
  /** The OpenAPI specifications named by the nodes around the one that is being read, innermost first. */
  let specifications: Specification[] = []
  let namedOperations = 0

  function toEntry(node: string | NavigationNode, kind: Entry['kind'], path: KeyPath): Entry {
    if (typeof node === 'string') {
      const route = namesOperation(node) ? operations.findRoute(node, specifications) : undefined
      if (route) namedOperations++
      return { kind: 'link', target: route ?? node, at: () => locate(path) }
    }
    const { root, href, folder, icon, tag, expanded, hidden } = node
    const entries = entriesIn(node, path)
    return {
      kind: kind === 'group' && href && entries.length === 0 ? 'link' : kind,
      title: NAME_KEYS.map((key) => node[key]).find((name) => name !== undefined),
      target: root ?? href,
      isDefault: node.default,
      at: () => locate(root ? [...path, 'root'] : href ? [...path, 'href'] : path),
      folder,
      icon,
      tag,
      expanded,
      hidden,
      entries,
    }
  }

  function entriesIn(node: NavigationNode, path: KeyPath): Entry[] {
    const [outer, namedBefore] = [specifications, namedOperations]
    const ofNode = operations.specificationsNamedBy(node)
    specifications = [...ofNode, ...outer]
    const own = LIST_KEYS.flatMap((key) =>
      (node[key] ?? []).map((child, index) => toEntry(child, KINDS[key], [...path, key, index])),
    )
    specifications = outer
    // If a node lists any operation by hand, the rest of its specification is not added.
    const generated = namedOperations === namedBefore ? ofNode.flatMap((one) => operations.entries(one)) : []
    return [...own, ...generated, ...(node.global ? entriesIn(node.global, [...path, 'global']) : [])]
  }

  return Array.isArray(navigation)
    ? navigation.map((node, index) => toEntry(node, 'group', ['navigation', index]))
    : entriesIn(navigation, ['navigation'])
}
