import { isLocalUrl } from '@void/md/extension/runtime'
import { html, unsafeHtml, type Html } from '@void/md/html'
import type { NavItem } from '../navigation/model.ts'
import { isOpenAtFirst, planSidebar, type SidebarPlan } from './sidebar-plan.ts'
import { itemLabel } from './switchers.ts'
import type { View } from './view.ts'

interface Shown {
  view: View
  plan: SidebarPlan
  /** From the sidebar's owner down to the page's entry. */
  path: NavItem[]
  /** Called for each list that is not shown whole. */
  onCut?(): void
}

/** For each sidebar: the HTML of the entries of each of its lists, as JSON. */
const sharedFiles = new WeakMap<NavItem, string>()

/** The entries that are the same on every page but their own. They are most of a page's frame. */
const plainEntries = new WeakMap<NavItem, string>()

export function sidebar(owner: NavItem, view: View): Html {
  const path = view.trail.slice(view.trail.indexOf(owner))
  let isCut = false
  const entries = listItems(owner, { view, path, plan: planSidebar(path), onCut: () => (isCut = true) })
  return html`<ul class="vd-pages" data-rest=${isCut ? view.page.publish('sidebar.json', sharedFile(owner, view)) : undefined}>${entries}</ul>`
}

function sharedFile(owner: NavItem, view: View): string {
  const known = sharedFiles.get(owner)
  if (known) return known
  const lists: Record<number, string[]> = {}
  const add = ({ id, children }: NavItem): void => {
    if (children.length === 0) return
    lists[id] = children.map((child) => entry(child, { view, plan: new Map(), path: [] }))
    children.forEach(add)
  }
  add(owner)
  const text = JSON.stringify(lists)
  sharedFiles.set(owner, text)
  return text
}

function listItems(list: NavItem, shown: Shown): Html[] {
  const { children, id } = list
  const [from, to] = shown.plan.get(list) ?? [0, 0]
  // With scripts off it leads to a page that holds more of the list.
  const rest = (start: number, end: number, near: number): Html[] => {
    if (start === end) return []
    shown.onCut?.()
    const href =
      children[near]?.start ??
      children.slice(start, end).find((child) => child.start)?.start ??
      children[near]?.url
    return [
      html`<li><a class="vd-more" href=${href} data-list="${id} ${start} ${end}">${shown.view.words('morePages', { count: end - start })}</a></li>`,
    ]
  }
  return [
    ...rest(0, from, from - 1),
    unsafeHtml(
      children
        .slice(from, to)
        .map((child) => entry(child, shown))
        .join(''),
    ),
    ...rest(to, children.length, to),
  ]
}

function entry(item: NavItem, shown: Shown): string {
  // The URL of an image is asked for each time, since that is what publishes it.
  const isPlain =
    item.children.length === 0 && item !== shown.path.at(-1) && !(item.icon && 'image' in item.icon)
  const text = (isPlain && plainEntries.get(item)) || entryHtml(item, shown).toString()
  if (isPlain) plainEntries.set(item, text)
  return text
}

function entryHtml(item: NavItem, shown: Shown): Html {
  const { view, plan, path } = shown
  const label = itemLabel(item, view)
  const link =
    item.url &&
    html`<a href=${item.url} class=${!isLocalUrl(item.url) ? 'vd-external' : undefined} aria-current=${item === path.at(-1) ? 'page' : undefined}>${label}</a>`
  if (item.children.length === 0) return html`<li>${link}</li>`
  const isOpen = path.includes(item) || (plan.has(item) && isOpenAtFirst(item))
  // A link may not be inside a summary, so that of a group with a page stands beside it.
  const summary = link
    ? html`<summary aria-label=${item.title}></summary>`
    : html`<summary>${label}</summary>`
  return html`<li class="vd-group">${link}<details data-id=${item.id} open=${isOpen}>${summary}<ul>${listItems(item, shown)}</ul></details></li>`
}
