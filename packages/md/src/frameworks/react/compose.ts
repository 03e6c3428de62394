import { createElement, Fragment, type ComponentType, type ReactNode } from 'react'
import { treeOf, type Composer, type TreeNode } from '../../islands/tree.ts'
import type { Props } from '../../model/props.ts'
import { mapValues } from '../../util/records.ts'
import { reactProps } from './attributes.ts'

const compose: Composer = (components) =>
  function Compound(given: Props): ReactNode {
    function render(node: TreeNode): ReactNode {
      if (typeof node === 'string') return node
      if ('slot' in node) return given[node.slot] as ReactNode
      if ('tag' in node) return createElement(node.tag, reactProps(node), ...node.children.map(render))
      const { default: children = [], ...named } = mapValues(node.slots, (nodes) => nodes.map(render))
      const slots = mapValues(named, (nodes) =>
        nodes.length === 1 ? nodes[0] : createElement(Fragment, null, ...nodes),
      )
      return createElement(
        components[node.name] as ComponentType<Props>,
        { ...node.props, ...slots },
        ...children,
      )
    }
    return render(treeOf(given))
  }

export default compose
