import { escapeHtml } from '../../html/escape.ts'
import type { Heading } from '../../model/page.ts'
import { INTERRUPTS, lineRule, renderWith, type Rule } from '../core/rule.ts'
import { checkSize } from '../files/dependency.ts'

/** `[[toc]]` lists the page's h2 and h3. */
export const toc: Rule = (md, { labels }) => {
  md.block.ruler.before('heading', 'toc', tocLine, INTERRUPTS)
  renderWith(md, ['toc'], (token, page) => {
    const list = renderList(nest(page.headings))
    // Each list counts towards the page's size, or many `[[toc]]` lines with many headings would give quadratic output.
    checkSize((page.size += list.length + page.headings.length), page.locationOf(token))
    return `<nav class="table-of-contents" aria-label="${escapeHtml(labels.toc)}">${list}</nav>\n`
  })
}

const tocLine = lineRule('[', /^\[\[toc\]\]$/i, (state, line) => {
  state.push('toc', 'nav', 0).map = [line, line + 1]
})

interface Entry extends Heading {
  children: Entry[]
}

function nest(headings: Heading[]): Entry[] {
  const entries: Entry[] = []
  for (const heading of headings) {
    if (heading.depth !== 2 && heading.depth !== 3) continue
    const last = entries.at(-1)
    const siblings = last && last.depth < heading.depth ? last.children : entries
    siblings.push({ ...heading, children: [] })
  }
  return entries
}

function renderList(entries: Entry[]): string {
  const items = entries.map(
    ({ slug, text, children }) =>
      `<li><a href="#${escapeHtml(slug)}">${escapeHtml(text || slug)}</a>${renderList(children)}</li>`,
  )
  return items.length > 0 ? `<ul>${items.join('')}</ul>` : ''
}
