// The starter's parts and styles, with search.
import { tree } from '@void/md/nav'
import { Link, useRouter } from '@void/react'
import type { ReactNode } from 'react'
import { outlineOf } from '../packages/md/templates/layouts/theme/outline.ts'
import '../packages/md/templates/layouts/theme/site.css'
import NavList from '../packages/md/templates/react/theme/NavList.tsx'

export default function Layout({ children }: { children: ReactNode }) {
  const { path } = useRouter()
  const outline = outlineOf(path).map(({ depth, slug, text }) => (
    <li key={slug} data-depth={depth}>
      <a href={`#${slug}`}>{text}</a>
    </li>
  ))
  return (
    <>
      <header className="site-header">
        <Link className="site-title" href="/">
          @void/md
        </Link>
        <void-search />
        <button className="menu-button" type="button" popoverTarget="site-menu" aria-label="Menu" />
      </header>
      <div className="site-body">
        <nav className="sidebar" id="site-menu" popover="auto" aria-label="Pages">
          <NavList nodes={tree} current={path} />
        </nav>
        <main className="site-main void-md">{children}</main>
        <nav className="page-outline" aria-label="On this page">
          <ul>{outline}</ul>
        </nav>
      </div>
    </>
  )
}
