import { withBase, type NavNode } from '@void/md/nav'
import { For, Show } from 'solid-js'

export default function NavList(props: { nodes: NavNode[]; current: string }) {
  return (
    <ul>
      <For each={props.nodes}>
        {({ title, path, children }) => (
          <li>
            {path ? (
              <a href={withBase(path)} aria-current={path === props.current ? 'page' : undefined}>
                {title}
              </a>
            ) : (
              <span>{title}</span>
            )}
            <Show when={children.length > 0}>
              <NavList nodes={children} current={props.current} />
            </Show>
          </li>
        )}
      </For>
    </ul>
  )
}
