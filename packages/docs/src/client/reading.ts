import { parseLocalUrl, selectTab } from '@void/md/extension/runtime'

/** A heading counts as reached a little before it is under the header. */
const LEAD = 40

function parseTarget(hash: string): HTMLElement | null {
  return document.getElementById(hash.slice(1)) ?? document.getElementById(parseLocalUrl(hash).anchor)
}

/** Opens the folds and tabs that hide what the URL points to. */
export function revealTarget(): void {
  const target = parseTarget(location.hash)
  let wasHidden = false
  for (let element = target; element; element = element.parentElement) {
    if (selectTab(element)) wasHidden = true
    if (element instanceof HTMLDetailsElement && !element.open) wasHidden = element.open = true
  }
  if (wasHidden) target!.scrollIntoView()
}

/** Marks the outline's entry for the section that is being read. */
export function followReader(): void {
  const links = [...document.querySelectorAll<HTMLAnchorElement>('.vd-aside .vd-outline a')]
  const { scrollHeight, clientHeight } = document.documentElement
  const isAtEnd = scrollY > 0 && scrollY + clientHeight >= scrollHeight - 2
  const line = isAtEnd
    ? clientHeight
    : Number.parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) + LEAD
  const topOf = (link: HTMLAnchorElement): number =>
    parseTarget(link.hash)?.getClientRects()[0]?.top ?? Infinity
  // At the end of the page several sections show, and the one that was asked for counts.
  const asked = isAtEnd ? links.find((link) => link.hash === location.hash && topOf(link) > 0) : undefined
  const current = asked ?? links.findLast((link) => topOf(link) <= line) ?? links[0]
  if (!current || current.ariaCurrent) return
  for (const link of links) link.ariaCurrent = link === current ? 'location' : null
  const aside = current.closest('.vd-aside')!
  aside.scrollTop = current.offsetTop - aside.clientHeight / 2
}
