/**
 * Shows readers where they are: scrolls a long sidebar to the current page, and marks the outline's current section.
 * The Vite config inlines this function in each page's head, so it can use nothing from outside itself.
 */
export function markPlace(): void {
  const markSection = (): void => {
    const links = [...document.querySelectorAll('.page-outline a')]
    const atEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 1
    const current = links.findLast((link) => {
      const heading = document.getElementById(link.getAttribute('href')?.slice(1) ?? '')
      return heading && heading.getBoundingClientRect().top < (atEnd ? innerHeight : 120)
    })
    for (const link of links) link.ariaCurrent = link === (current ?? links[0]) ? 'true' : null
  }

  addEventListener('scroll', markSection, { passive: true })
  addEventListener('DOMContentLoaded', () => {
    markSection()
    const link = document.querySelector<HTMLElement>('.sidebar [aria-current]')
    if (link) link.closest('.sidebar')?.scrollTo(0, link.offsetTop - innerHeight / 2)
  })
}
