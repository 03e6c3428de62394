import { parseLocalUrl, selectTab } from '@void/md/extension/runtime'

/** A heading counts as reached when it is this many pixels below the place that a link to it would scroll it to. */
const LEAD = 40

function findTarget(hash: string): HTMLElement | null {
  return document.getElementById(hash.slice(1)) ?? document.getElementById(parseLocalUrl(hash).anchor)
}

/** Opens the `<details>` and tabs that hide the target of the URL's fragment. */
export function revealTarget(): void {
  const target = findTarget(location.hash)
  let wasHidden = false
  for (let element = target; element; element = element.parentElement) {
    if (selectTab(element)) wasHidden = true
    if (element instanceof HTMLDetailsElement && !element.open) wasHidden = element.open = true
  }
  if (wasHidden) target!.scrollIntoView()
}

/** Marks the outline's entry for the section that is being read. */
export function markCurrentSection(): void {
  const links = [...document.querySelectorAll<HTMLAnchorElement>('.vd-aside .vd-outline a')]
  const { scrollHeight, clientHeight } = document.documentElement
  const isAtEnd = scrollY > 0 && scrollY + clientHeight >= scrollHeight - 2
  const line = isAtEnd
    ? clientHeight
    : Number.parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) + LEAD
  const measureTop = (link: HTMLAnchorElement): number =>
    findTarget(link.hash)?.getClientRects()[0]?.top ?? Infinity
  // At the end of the page several sections are in view, so the one that the URL's fragment names is preferred.
  const asked = isAtEnd
    ? links.find((link) => link.hash === location.hash && measureTop(link) > 0)
    : undefined
  const current = asked ?? links.findLast((link) => measureTop(link) <= line) ?? links[0]
  if (!current || current.ariaCurrent) return
  for (const link of links) link.ariaCurrent = link === current ? 'location' : null
  const aside = current.closest('.vd-aside')!
  aside.scrollTop = current.offsetTop - aside.clientHeight / 2
}
