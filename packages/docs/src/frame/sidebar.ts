import { isLocalUrl } from '@void/md/extension/runtime'
import { html, unsafeHtml, type Html } from '@void/md/html'
import type { NavItem } from '../navigation/model.ts'
import { isOpenAtFirst, planSidebar, type SidebarPlan } from './sidebar-plan.ts'
import { itemLabel } from './switchers.ts'
import type { View } from './view.ts'

interface SidebarContext {
  view: View
  plan: SidebarPlan
  /** The items from the sidebar's root down to the page's entry. */
  path: NavItem[]
  /** Called for each list that is not shown whole. */
  onCut?(): void
}

/** Caches the JSON file of each sidebar, from which the browser loads the entries that a page leaves out. */
const sharedFiles = new WeakMap<NavItem, string>()

/** Caches the HTML of simple links, which is the same on every page but their own. They are most of a page's frame. */
const plainEntries = new WeakMap<NavItem, string>()

export function sidebar(sidebarRoot: NavItem, view: View): Html {
  const path = view.trail.slice(view.trail.indexOf(sidebarRoot))
  let isCut = false
  const entries = listItems(sidebarRoot, { view, path, plan: planSidebar(path), onCut: () => (isCut = true) })
  return html`<ul class="vd-pages" data-rest=${isCut ? view.page.publish('sidebar.json', sharedFile(sidebarRoot, view)) : undefined}>${entries}</ul>`
}

function sharedFile(sidebarRoot: NavItem, view: View): string {
  const known = sharedFiles.get(sidebarRoot)
  if (known) return known
  const lists: Record<number, string[]> = {}
  const add = ({ id, children }: NavItem): void => {
    if (children.length === 0) return
    lists[id] = children.map((child) => entry(child, { view, plan: new Map(), path: [] }))
    children.forEach(add)
  }
  add(sidebarRoot)
  const text = JSON.stringify(lists)
  sharedFiles.set(sidebarRoot, text)
  return text
}

function listItems(list: NavItem, context: SidebarContext): Html[] {
  const { children, id } = list
  const [from, to] = context.plan.get(list) ?? [0, 0]
  // A link such as "40 more". With scripts off, it leads to a page whose sidebar shows more of the list.
  const rest = (start: number, end: number, near: number): Html[] => {
    if (start === end) return []
    context.onCut?.()
    const href =
      children[near]?.start ??
      children.slice(start, end).find((child) => child.start)?.start ??
      children[near]?.url
    return [
      html`<li><a class="vd-more" href=${href} data-list="${id} ${start} ${end}">${context.view.translate('morePages', { count: end - start })}</a></li>`,
    ]
  }
  return [
    ...rest(0, from, from - 1),
    unsafeHtml(
      children
        .slice(from, to)
        .map((child) => entry(child, context))
        .join(''),
    ),
    ...rest(to, children.length, to),
  ]
}

function entry(item: NavItem, context: SidebarContext): string {
  // An entry with an image is not cached, since it is asking for the image's URL that publishes the file.
  const isPlain =
    item.children.length === 0 && item !== context.path.at(-1) && !(item.icon && 'image' in item.icon)
  const text = (isPlain && plainEntries.get(item)) || entryHtml(item, context).toString()
  if (isPlain) plainEntries.set(item, text)
  return text
}

function entryHtml(item: NavItem, context: SidebarContext): Html {
  const { view, plan, path } = context
  const label = itemLabel(item, view)
  const link =
    item.url &&
    html`<a href=${item.url} class=${!isLocalUrl(item.url) ? 'vd-external' : undefined} aria-current=${item === path.at(-1) ? 'page' : undefined}>${label}</a>`
  if (item.children.length === 0) return html`<li>${link}</li>`
  const isOpen = path.includes(item) || (plan.has(item) && isOpenAtFirst(item))
  // HTML allows no link inside `<summary>`, so the link of a group that has a page stands before the `<details>`.
  const summary = link
    ? html`<summary aria-label=${item.title}></summary>`
    : html`<summary>${label}</summary>`
  return html`<li class="vd-group">${link}<details data-id=${item.id} open=${isOpen}>${summary}<ul>${listItems(item, context)}</ul></details></li>`
}
