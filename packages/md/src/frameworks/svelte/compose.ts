import { treeOf, type ComponentNode, type Composer, type SlotNode } from '../../islands/tree.ts'
import { mapValues } from '../../util/records.ts'
import Nodes from './Nodes.svelte'
import { slotProps, type Block } from './context.ts'

const compose: Composer =
  (components): Block =>
  (root, { $$slots: _slots, ...given } = {}) => {
    function blockOf(node: ComponentNode | SlotNode): Block {
      if ('slot' in node) return given[node.slot] as Block
      const slots = mapValues(
        node.slots,
        (nodes): Block =>
          (target) =>
            (Nodes as unknown as Block)(target, { nodes, blockOf }),
      )
      return (target) => (components[node.name] as Block)(target, { ...node.props, ...slotProps(slots) })
    }
    return blockOf(treeOf(given))(root)
  }

export default compose
