import { createComponent, type Component, type JSX } from 'solid-js'
import { Dynamic, isServer, ssr } from 'solid-js/web'
import { escapeHtml } from '../../html/escape.ts'
import { treeOf, type Composer, type TreeNode } from '../../islands/tree.ts'
import type { Props } from '../../model/props.ts'

const compose: Composer =
  (components): Component<Props> =>
  (given) => {
    /** Slots are getters, so that their content is created inside the component's context providers. */
    function create(component: unknown, own: Props, slots: Record<string, TreeNode[]>): JSX.Element {
      const props = { ...own }
      for (const [name, nodes] of Object.entries(slots)) {
        const get = (): JSX.Element => (nodes.length > 1 ? nodes.map(render) : nodes[0] && render(nodes[0]))
        Object.defineProperty(props, name === 'default' ? 'children' : name, {
          enumerable: true,
          configurable: true,
          get,
        })
      }
      return createComponent(component as Component<Props>, props)
    }

    function render(node: TreeNode): JSX.Element {
      // Solid escapes text only in compiled JSX elements. This string may pass through none, so escape it for SSR.
      if (typeof node === 'string')
        return isServer && /[<&]/.test(node) ? (ssr([escapeHtml(node)]) as unknown as JSX.Element) : node
      if ('slot' in node) return given[node.slot] as JSX.Element
      if ('tag' in node)
        return create(Dynamic, { ...node.attributes, component: node.tag }, { default: node.children })
      return create(components[node.name], node.props, node.slots)
    }

    return render(treeOf(given))
  }

export default compose
