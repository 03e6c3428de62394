import { Link, useRouter } from '@void/solid'
import type { ParentProps } from 'solid-js'
import { menuFor } from '../../theme/menu.ts'
import '../../theme/playground.css'

export default function Layout(props: ParentProps) {
  const menu = menuFor(useRouter().path())
  return (
    <>
      <header class="site-header">
        <Link class="site-title" href="/">
          @void/md <small>Solid layout</small>
        </Link>
        <button class="scheme-switch" type="button">
          <span class="to-dark">Switch to the dark theme</span>
          <span class="to-light">Switch to the light theme</span>
        </button>
        <button class="menu-button" type="button" popovertarget="site-menu" aria-label="Menu"></button>
      </header>
      <div class="site-body">
        <nav class="sidebar" id="site-menu" popover="auto" aria-label="Pages">
          <ul>
            {menu.map((section) => (
              <li>
                <span>{section.title}</span>
                <ul>
                  {section.links.map(({ title, href, current }) => (
                    <li>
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
        <main class="site-main void-md">{props.children}</main>
      </div>
    </>
  )
}
