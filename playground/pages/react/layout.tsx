import { Link, useRouter } from '@void/react'
import type { ReactNode } from 'react'
import { menuFor } from '../../theme/menu.ts'
import '../../theme/playground.css'

export default function Layout({ children }: { children: ReactNode }) {
  const menu = menuFor(useRouter().path)
  return (
    <>
      <header className="site-header">
        <Link className="site-title" href="/">
          @void/md <small>React layout</small>
        </Link>
        <button className="scheme-switch" type="button">
          <span className="to-dark">Switch to the dark theme</span>
          <span className="to-light">Switch to the light theme</span>
        </button>
        <button className="menu-button" type="button" popoverTarget="site-menu" aria-label="Menu"></button>
      </header>
      <div className="site-body">
        <nav className="sidebar" id="site-menu" popover="auto" aria-label="Pages">
          <ul>
            {menu.map((section) => (
              <li key={section.title}>
                <span>{section.title}</span>
                <ul>
                  {section.links.map(({ title, href, current }) => (
                    <li key={href}>
                      <a href={href} aria-current={current}>
                        {title}
                      </a>
                    </li>
                  ))}
                </ul>
              </li>
            ))}
          </ul>
        </nav>
        <main className="site-main void-md">{children}</main>
      </div>
    </>
  )
}
