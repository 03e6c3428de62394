import { withBase, type NavNode } from '@void/md/nav'

export default function NavList({ nodes, current }: { nodes: NavNode[]; current: string }) {
  return (
    <ul>
      {nodes.map(({ title, path, children }) => (
        <li key={path ?? title}>
          {path ? (
            <a href={withBase(path)} aria-current={path === current ? 'page' : undefined}>
              {title}
            </a>
          ) : (
            <span>{title}</span>
          )}
          {children.length > 0 && <NavList nodes={children} current={current} />}
        </li>
      ))}
    </ul>
  )
}
