import { parseFenceInfo } from '../../highlight/blocks/fence-info.ts'
import { escapeHtml } from '../../html/escape.ts'
import { pageOf } from '../core/page-state.ts'
import { tokenAt, type Rule } from '../core/rule.ts'

/** A `mermaid` fence stays its source until the browser has drawn it. */
export const diagrams: Rule = {
  name: 'diagrams',
  enabled: (settings) => settings.diagrams,
  install(md) {
    md.core.ruler.before('inline', 'diagrams', ({ tokens }) => {
      for (const token of tokens) {
        if (token.type === 'fence' && parseFenceInfo(token.info).lang === 'mermaid') token.type = 'diagram'
      }
    })
    md.renderer.rules.diagram = (tokens, index, _options, env) => {
      const { content, info, meta } = tokenAt(tokens, index)
      const { title } = parseFenceInfo(info)
      const caption = title && !meta?.inGroup ? `<figcaption>${escapeHtml(title)}</figcaption>` : ''
      const page = pageOf(env)
      page.features.add('diagram')
      page.firstDiagram ??= page.locationOf(tokenAt(tokens, index))
      const source = `<pre class="diagram-source" tabindex="0"><code>${escapeHtml(content)}</code></pre>`
      return `<figure class="diagram">${source}${caption}</figure>\n`
    }
  },
}
