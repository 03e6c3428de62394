import type { Token } from 'markdown-exit'
import { parseFenceInfo } from '../../highlight/blocks/fence-info.ts'
import { escapeHtml } from '../../html/escape.ts'
import { blockPass, renderWith, type Rule } from '../core/rule.ts'

/** Renders a `mermaid` fence as its source text, which a script replaces by the drawing in the browser. */
export const diagrams: Rule = (md) => {
  md.use(blockPass('diagrams', markDiagrams))
  renderWith(md, ['diagram'], (token, page) => {
    const { content, info, meta } = token
    const { title } = parseFenceInfo(info)
    const caption = title && !meta?.inGroup ? `<figcaption>${escapeHtml(title)}</figcaption>` : ''
    page.features.add('diagram')
    page.firstDiagram ??= page.locationOf(token)
    const source = `<pre class="diagram-source" tabindex="0"><code>${escapeHtml(content)}</code></pre>`
    return `<figure class="diagram">${source}${caption}</figure>\n`
  })
}

function markDiagrams(tokens: Token[]): void {
  for (const token of tokens)
    if (token.type === 'fence' && parseFenceInfo(token.info).lang === 'mermaid') token.type = 'diagram'
}
