// The layout around every page. A component from the setting `parts` arrives as a prop with the part's name.
import type { SearchEntry } from '@void/md/extension'
import { html, unsafeHtml, type Html } from '@void/md/html'
import type { PartName } from '../settings/types.ts'
import { editedContent } from './content.ts'
import { drawer } from './drawer.ts'
import { footer, pageFooter } from './footer.ts'
import { banner, favicons, header } from './header.ts'
import { outline, selectOutlineHeadings } from './outline.ts'
import { pageBar } from './page-bar.ts'
import { findSearchScope } from './switchers.ts'
import { View, type DocsFrameProps } from './view.ts'
import './docs.css'

type Props = DocsFrameProps & Partial<Record<PartName, Html>> & { children: Html }

export default function Frame(props: Props): Html {
  const view = new View(props)
  const isDoc = view.layout === 'doc'
  const hasSidebar = isDoc && (props.Sidebar !== undefined || Boolean(view.sidebarRoot?.children.length))
  const headings = isDoc ? selectOutlineHeadings(view.page) : []
  const aside = isDoc && (props.Outline ?? (headings.length > 0 && outline(headings, view)))
  return html`${favicons(view)}<a class="vd-skip" href="#vd-main">${view.translate('skipToContent')}</a>
${props.Banner ?? banner(view)}
<header class="vd-header">${props.Header ?? header(view, props)}</header>
<div class=${['vd-body', `vd-${view.layout}`, hasSidebar && 'vd-has-sidebar']}>
${drawer(view, hasSidebar, props.Sidebar)}
<main id="vd-main" class="vd-main">
${isDoc && pageBar(view, props.Outline ? [] : headings)}
<div class="void-md">${view.page.isNotFound && view.page.isFallback ? notFound(view) : props.children}</div>
${isDoc && (props.PageFooter ?? pageFooter(view))}
</main>
${aside && html`<aside class="vd-aside">${aside}</aside>`}
</div>
${props.Footer ?? footer(view)}<script type="speculationrules">${unsafeHtml(view.site.speculationRules)}</script><span id="vd-end" hidden></span>`
}

export function pageTitle(props: DocsFrameProps): string {
  return new View(props).title
}

export function editContent(content: string, props: DocsFrameProps): string {
  return editedContent(content, new View(props))
}

export function searchEntry(props: DocsFrameProps): SearchEntry | false {
  const view = new View(props)
  if (view.page.frontmatter.url) return false
  const above = view.trail.filter(({ title, path }) => title && path !== view.page.path)
  return {
    section: [...new Set(above.map(({ title }) => title))].join(' › '),
    scope: findSearchScope(view)?.key,
  }
}

function notFound({ translate, locale, site }: View): Html {
  const home = (locale ?? site.locales[0])?.home
  return html`<div class="vd-not-found"><p aria-hidden="true">404</p><h1>${translate('notFound')}</h1><p>${translate('notFoundText')}</p><p><a class="vd-button vd-primary" href=${home}>${translate('backHome')}</a></p></div>`
}
