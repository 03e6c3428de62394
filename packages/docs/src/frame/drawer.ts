import { html, unsafeHtml, type Html } from '@void/md/html'
import { headerLinks, schemeSwitch } from './header.ts'
import { sidebar } from './sidebar.ts'
import { anchors, languageMenu, productMenus, tabs, versionMenus } from './switchers.ts'
import type { View } from './view.ts'

/**
 * The sidebar of a wide screen. On a narrow one it is a popover, which opens with no script, and it also holds what
 * the header has no room for.
 */
export function drawer(view: View, hasSidebar: boolean, replacement: Html | undefined): Html {
  const { translate, sidebarRoot, site } = view
  const row = tabs(view)
  const pages = hasSidebar && (replacement ?? (sidebarRoot && sidebar(sidebarRoot, view)))
  return html`<nav id="vd-drawer" class="vd-drawer" popover aria-label=${translate('sidebar')} data-sidebar=${sidebarRoot?.id}>
<div class="vd-narrow vd-drawer-top">${schemeSwitch(view)}<button type="button" class="vd-icon-button" popovertarget="vd-drawer" popovertargetaction="hide" aria-label=${translate('close')}>${view.frameIcon('x')}</button></div>
<div class="vd-narrow">${languageMenu(view)}${versionMenus(view)}${row && html`<div class="vd-drawer-tabs">${row}</div>`}</div>
${productMenus(view)}${anchors(view)}${pages}
<div class="vd-narrow vd-drawer-links">${headerLinks(view)}</div>
</nav>${hasSidebar && html`<script>${unsafeHtml(site.sidebarScript)}</script>`}`
}
