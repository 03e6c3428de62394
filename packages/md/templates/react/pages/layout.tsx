import { neighbours, tree, withBase } from '@void/md/nav'
import { useRouter } from '@void/react'
import type { ReactNode } from 'react'
import NavList from '../theme/NavList.tsx'
import { outlineOf } from '../theme/outline.ts'
import { site } from '../theme/site.ts'
import '../theme/site.css'

export default function Layout({ children }: { children: ReactNode }) {
  const { path } = useRouter()
  const { prev, next } = neighbours(path)
  const outline = outlineOf(path)

  return (
    <>
      <a className="skip-link" href="#main-content">
        Skip to content
      </a>
      <header className="site-header">
        <a className="site-title" href={withBase('/')}>
          <img src={withBase('/favicon.svg')} alt="" width="28" height="28" />
          {site.title}
        </a>
        <button className="scheme-switch" type="button">
          <span className="to-dark">Switch to the dark theme</span>
          <span className="to-light">Switch to the light theme</span>
        </button>
        <button className="menu-button" type="button" popoverTarget="site-menu" aria-label="Menu"></button>
      </header>
      <div className="site-body">
        <nav className="sidebar" id="site-menu" popover="auto" aria-label="Pages">
          <NavList nodes={tree} current={path} />
        </nav>
        <main className="site-main" id="main-content">
          <article className="void-md">{children}</article>
          <nav className="pager" aria-label="Previous and next page">
            {prev && (
              <a href={withBase(prev.path)} rel="prev">
                <small>Previous</small>
                {prev.title}
              </a>
            )}
            {next && (
              <a href={withBase(next.path)} rel="next">
                <small>Next</small>
                {next.title}
              </a>
            )}
          </nav>
        </main>
        {outline.length > 0 && (
          <nav className="page-outline" aria-label="On this page">
            <p>On this page</p>
            <ul>
              {outline.map(({ depth, slug, text }) => (
                <li key={slug} data-depth={depth}>
                  <a href={`#${slug}`}>{text}</a>
                </li>
              ))}
            </ul>
          </nav>
        )}
      </div>
    </>
  )
}
