// Chooses which entries of a large sidebar are written into a page, so that a page's size does not grow with the site.
import type { NavItem } from '../navigation/model.ts'

export const MOST_LINKS = 200
/** Each list on the way to the page shows at least this many, however deep the page is. */
const LEAST_ENTRIES = 6
/** A list that is cut has a link such as "40 more" at each end. */
const CUT_COST = 2

/** For each list that is shown, the range of its entries. */
export type SidebarPlan = Map<NavItem, [from: number, to: number]>

/** A group with a page of its own takes two links: its own, and the one that loads its entries. */
function countLinks({ children, url }: NavItem): number {
  return children.length > 0 && url ? 2 : 1
}

export function isOpenAtFirst(group: NavItem): boolean {
  return group.expanded ?? group.parent?.kind !== 'group'
}

/** `path` has the items from the sidebar's root down to the page's entry. */
export function planSidebar(path: NavItem[]): SidebarPlan {
  const plan: SidebarPlan = new Map()
  let left = MOST_LINKS
  const lists = path.filter(({ children }) => children.length > 0)
  const waiting: NavItem[] = []

  // The lists on the way to the page share the budget. Short ones go first, so that long ones get what they leave.
  for (const [done, list] of lists.toSorted((a, b) => a.children.length - b.children.length).entries()) {
    const { children } = list
    const share = Math.max(LEAST_ENTRIES, Math.floor(left / (lists.length - done)) - CUT_COST)
    let from = path[path.indexOf(list) + 1]?.index ?? 0
    let to = from
    let spent = 0
    for (let turn = 0; spent < share && to - from < children.length; turn++) {
      const item = children[from === 0 || (turn % 2 === 0 && to < children.length) ? to++ : --from] as NavItem
      spent += countLinks(item)
      if (item.children.length > 0 && !lists.includes(item)) waiting.push(item)
    }
    left -= spent + (to - from < children.length ? CUT_COST : 0)
    plan.set(list, [from, to])
  }

  // The rest of the budget goes to whole groups, the nearest first: to those that start open, then to the others.
  for (const open of [true, false]) {
    for (const group of waiting) {
      const { children } = group
      if (plan.has(group) || (open && !isOpenAtFirst(group)) || children.length > left + 1) continue
      const cost = children.reduce((sum, child) => sum + countLinks(child), -1)
      if (cost > left) continue
      left -= cost
      plan.set(group, [0, children.length])
      waiting.push(...children.filter((child) => child.children.length > 0))
    }
  }
  return plan
}
