// What leads from one sidebar to another: tabs, anchors, and the menus of products, versions and languages.
import { isLocalUrl, stripLocale } from '@void/md/extension/runtime'
import { html, type Child, type Html } from '@void/md/html'
import {
  listParentFolders,
  isUnder,
  versionlessPath,
  type NavItem,
  type NavKind,
} from '../navigation/model.ts'
import type { View } from './view.ts'

/** One list of the items of that kind for each level on the way to the page, outermost first. */
function listChoices({ trail }: View, kind: NavKind): NavItem[][] {
  return trail
    .map(({ branches }) =>
      branches.filter((branch) => branch.kind === kind && (!branch.hidden || trail.includes(branch))),
    )
    .filter((choices) => choices.length > 0)
}

function findUrl({ url, start, branches }: NavItem): string | undefined {
  return url ?? start ?? branches.map(findUrl).find(Boolean)
}

export function itemLabel(item: NavItem, view: View): Html {
  return html`${view.icon(item.icon)}<span>${item.title}</span>${item.tag && html` <span class="vd-badge" data-tag=${item.tag}>${item.tag}</span>`}`
}

function choice(item: NavItem, view: View, isCurrent = view.trail.includes(item), url = findUrl(item)): Html {
  return html`<a href=${url} class=${!isLocalUrl(url ?? '') ? 'vd-external' : undefined} aria-current=${isCurrent || undefined}>${itemLabel(item, view)}</a>`
}

function menu(summary: Child, links: Html[], attributes: { class?: string; label?: string }): Html {
  return html`<details class=${['vd-menu', attributes.class]}><summary title=${attributes.label}>${summary}</summary><div>${links}</div></details>`
}

/**
 * Scores how well a tab that is only a link fits the page: by its `activeMatch`, or by the number of folders they
 * share.
 */
function scoreTab(tab: NavItem, path: string): number {
  if (tab.activeMatch) {
    const pattern = new RegExp(tab.activeMatch)
    return pattern.test(path) || pattern.test(`${path}/`) ? Infinity : 0
  }
  const own = tab.path
    ? [...listParentFolders(tab.path), tab.path].findLastIndex((folder) =>
        folder === '/' ? path === '/' : isUnder(path, folder),
      ) + 1
    : 0
  return Math.max(own, ...tab.branches.map((branch) => (branch.path === path ? 1 : 0)))
}

function currentTab(row: NavItem[], { trail, page, locale, layout }: View): NavItem | undefined {
  if (page.isNotFound || (layout === 'home' && trail.at(-1)?.path !== page.path)) return undefined
  // All routes of a locale share its prefix, so those folders do not count as a match.
  const least = locale && locale.prefix !== '/' ? locale.prefix.split('/').length - 1 : 0
  const fits = row.map((tab) => (tab.children.length > 0 ? 0 : scoreTab(tab, page.path)))
  const best = Math.max(...fits)
  return row.find((tab) => trail.includes(tab)) ?? (best > least ? row[fits.indexOf(best)] : undefined)
}

/** The outermost tabs, for the header. */
export function tabs(view: View): Html[] | undefined {
  const [row] = listChoices(view, 'tab')
  const current = row && currentTab(row, view)
  return row?.map((tab) => {
    const inner = tab.branches.filter(({ kind, hidden }) => kind === 'dropdown' && !hidden)
    if (inner.length === 0 || tab.children.length > 0) return choice(tab, view, tab === current)
    return menu(
      itemLabel(tab, view),
      inner.map((item) => choice(item, view)),
      { class: tab === current ? 'vd-current' : undefined },
    )
  })
}

/** Anchors, and the tabs inside a tab. */
export function anchors(view: View): Html[] {
  return [...listChoices(view, 'anchor'), ...listChoices(view, 'tab').slice(1)].map(
    (list) => html`<div class="vd-anchors">${list.map((item) => choice(item, view))}</div>`,
  )
}

export function productMenus(view: View): Html[] {
  return listChoices(view, 'dropdown').map((list) => {
    const current = list.find((item) => view.trail.includes(item))
    const links = list.map((item) => choice(item, view))
    return menu(current ? itemLabel(current, view) : view.translate('tabs'), links, { class: 'vd-select' })
  })
}

export function versionMenus(view: View): Html[] {
  return listChoices(view, 'version').map((list) => {
    const current = list.find((item) => view.trail.includes(item))
    const key = current ? versionlessPath(stripLocale(view.page.path, view.site.locales), current) : ''
    const links = list.map((item) =>
      choice(item, view, item === current, item.pages?.get(key) ?? findUrl(item)),
    )
    return menu(current?.title ?? view.translate('version'), links, {
      class: 'vd-select vd-versions',
      label: view.translate('version'),
    })
  })
}

/** Each language leads to this page's translation, or else to its first page. */
export function languageMenu(view: View): Html | undefined {
  const { site, page, locale } = view
  if (site.locales.length < 2) return undefined
  const links = site.locales.map(({ prefix, lang, label, home }) => {
    const path = page.translations.find((translation) => translation.prefix === prefix)?.path
    return html`<a href=${site.pages.get(path ?? '')?.url ?? home} lang=${lang} hreflang=${lang} aria-current=${prefix === locale?.prefix || undefined}>${label}</a>`
  })
  return menu(
    html`${view.frameIcon('languages')}<span>${locale?.label ?? view.translate('language')}</span>`,
    links,
    { class: 'vd-languages', label: view.translate('language') },
  )
}

/** The tab or version that a search from this page can be limited to. */
export function findSearchScope({ trail }: View): { key: string; name: string } | undefined {
  const scopes = trail.filter(({ kind }) => kind === 'tab' || kind === 'version' || kind === 'dropdown')
  const innermost = scopes.at(-1)
  return innermost && { key: String(innermost.id), name: scopes.map(({ title }) => title).join(' › ') }
}
