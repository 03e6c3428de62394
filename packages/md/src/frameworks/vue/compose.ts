import { defineComponent, h, type Component, type VNode } from 'vue'
import { treeOf, type Composer, type TreeNode } from '../../islands/tree.ts'
import { mapValues } from '../../util/records.ts'

const compose: Composer = (components) =>
  defineComponent({
    name: 'Compound',
    inheritAttrs: false,
    setup(_, { attrs, slots }) {
      function render(node: TreeNode): Array<VNode | string> {
        if (typeof node === 'string') return [node]
        if ('slot' in node) return slots[node.slot]?.() ?? []
        if ('tag' in node) return [h(node.tag, node.attributes, node.children.flatMap(render))]
        return [
          h(
            components[node.name] as Component,
            node.props,
            mapValues(node.slots, (nodes) => () => nodes.flatMap(render)),
          ),
        ]
      }
      return () => render(treeOf(attrs))[0]
    },
  })

export default compose
