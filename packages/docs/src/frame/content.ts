// What the frame adds to a page's own HTML. Search and feeds see it too.
import { asText, isLocalUrl, renderCodeSpans } from '@void/md/extension/runtime'
import { html, unsafeHtml, type Html } from '@void/md/html'
import { cardHtml } from '../markup/card.ts'
import { EXAMPLE_END, EXAMPLE_START, SECTIONS } from '../markup/placeholders.ts'
import { homeTop } from './home.ts'
import type { View } from './view.ts'

const EXAMPLE = new RegExp(`${EXAMPLE_START}((?:(?!${EXAMPLE_START})[^])*?)${EXAMPLE_END}`, 'g')

export function editedContent(own: string, view: View): string {
  const content = own.replaceAll(SECTIONS, () => sections(view).toString())
  const top = view.layout === 'home' ? homeTop(view) : undefined
  return withExamplesAside(`${top ?? (/<h1[\s>]/i.test(content) ? '' : heading(view))}${content}`)
}

function heading(view: View): Html {
  const { title, page } = view
  const description = asText(view.field('description'))
  const lead = description && view.markdown(description, page.locate('description'))
  // A page with `url` and no text is only a link in the sidebar. A visitor who lands on the page itself gets that link.
  const url = asText(view.page.frontmatter.url)
  const link = url && !isLocalUrl(url) && !page.content?.trim() && html`<p><a href=${url}>${url}</a></p>`
  return html`<h1>${unsafeHtml(renderCodeSpans(title))}</h1>${lead && html`<p class="vd-lead">${lead}</p>`}${link}\n`
}

function sections(view: View): Html {
  const { site, info } = view
  const children = site.folders.get(info?.folder ?? '')?.filter(({ url }) => url !== info?.url) ?? []
  const cards = children.map(({ title, url, description, icon }) =>
    cardHtml({ title, href: url, icon: view.icon(icon) }, description && html`<p>${description}</p>`),
  )
  return html`<div class="vd-grid" data-columns="2" data-pagefind-ignore>${cards}</div>`
}

function withExamplesAside(content: string): string {
  if (!content.includes(EXAMPLE_START)) return content
  let examples = ''
  const prose = content.replace(EXAMPLE, (_, example: string) => {
    examples += example
    return ''
  })
  return `<div class="vd-split"><div>${prose}</div><div class="vd-examples">${examples}</div></div>`
}
