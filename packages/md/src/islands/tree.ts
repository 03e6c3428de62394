// A compound component: several tags of one module, and what stands between them, rendered as one tree.
import type { Props } from '../model/props.ts'

/** The prop that holds a compound's tree. Its other props are those of its outermost tag, and its slots. */
export const TREE_PROP = 'void-tree'
export const SLOT_PREFIX = 'void-slot-'

/** A component's tag inside a compound. */
export interface ComponentNode {
  /** The tag's name. */
  name: string
  props: Props
  /** Children are the slot `default`. */
  slots: Record<string, TreeNode[]>
}

export interface ElementNode {
  tag: string
  /** The attributes by their HTML names, such as `class`. */
  attributes: Record<string, string | true>
  children: TreeNode[]
}

/** Opaque HTML, which the compound is given as the slot of that name. */
export interface SlotNode {
  slot: string
}

/** A node of a compound's tree: text, a component, an HTML element or a slot of finished HTML. */
export type TreeNode = string | ComponentNode | ElementNode | SlotNode

/** Makes the component that renders trees of these components, which are given by the names of their tags. */
export type Composer = (components: Record<string, unknown>) => unknown

/** Takes the tree out of a compound's props. The remaining props become those of the tree's outermost component. */
export function treeOf({ [TREE_PROP]: tree, ...given }: Props): ComponentNode {
  const props = Object.entries(given).filter(([name]) => !name.startsWith(SLOT_PREFIX))
  return { ...(tree as ComponentNode), props: Object.fromEntries(props) }
}
