// What the sections of an operation's page are made of.
import type { PageEndUse, TagPart } from '@void/md/extension'
import type { Html } from '@void/md/html'
import { aroundChildren } from '../markup/children.ts'
import type { Translate } from '../markup/labels.ts'
import type { SpecNode } from './node.ts'

export interface OperationContext {
  translate: Translate
  id: PageEndUse['id']
  /** How many more fields the page may show, which limits how deep later schemas are expanded. */
  rowsLeft: number
}

export function descriptionParts(description: SpecNode | undefined): TagPart[] {
  const text = description?.chain.at(-1)
  return typeof text?.value === 'string' && text.value.trim() ? [{ untrusted: text.value, at: text.at }] : []
}

/** Puts `parts` into a template, in the place of its `CHILDREN`. */
export function wrapParts(template: Html, parts: TagPart[]): TagPart[] {
  const { before, after } = aroundChildren(template)
  return [...before, ...parts, after]
}

/** Numbers repeated labels, since the tabs of a group are told apart by their labels. */
export function uniqueLabels(labels: string[]): string[] {
  const counts = new Map<string, number>()
  return labels.map((label) => {
    const count = (counts.get(label) ?? 0) + 1
    counts.set(label, count)
    return count === 1 ? label : `${label} (${count})`
  })
}

export function tabParts(panels: Array<[label: string, parts: TagPart[]]>): TagPart[] {
  const labels = uniqueLabels(panels.map(([label]) => label))
  const inside = panels.flatMap(([, parts], index) => [{ tab: labels[index] ?? '' }, ...parts])
  return panels.length > 0 ? [{ container: { name: 'tabs', inside } }] : []
}
