import { neighbours, tree, withBase } from '@void/md/nav'
import { useRouter } from '@void/solid'
import type { ParentProps } from 'solid-js'
import NavList from '../theme/NavList.tsx'
import { outlineOf } from '../theme/outline.ts'
import { site } from '../theme/site.ts'
import '../theme/site.css'

export default function Layout(props: ParentProps) {
  const path = useRouter().path()
  const { prev, next } = neighbours(path)
  const outline = outlineOf(path)

  return (
    <>
      <a class="skip-link" href="#main-content">
        Skip to content
      </a>
      <header class="site-header">
        <a class="site-title" href={withBase('/')}>
          <img src={withBase('/favicon.svg')} alt="" width="28" height="28" />
          {site.title}
        </a>
        <button class="scheme-switch" type="button">
          <span class="to-dark">Switch to the dark theme</span>
          <span class="to-light">Switch to the light theme</span>
        </button>
        <button class="menu-button" type="button" popovertarget="site-menu" aria-label="Menu"></button>
      </header>
      <div class="site-body">
        <nav class="sidebar" id="site-menu" popover="auto" aria-label="Pages">
          <NavList nodes={tree} current={path} />
        </nav>
        <main class="site-main" id="main-content">
          <article class="void-md">{props.children}</article>
          <nav class="pager" aria-label="Previous and next page">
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
          <nav class="page-outline" aria-label="On this page">
            <p>On this page</p>
            <ul>
              {outline.map(({ depth, slug, text }) => (
                <li data-depth={depth}>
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
