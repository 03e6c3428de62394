import type { RuleBlock, RuleInline } from 'markdown-exit'
import { printJsx } from '../components/jsx.ts'
import { pageOf } from '../core/page-state.ts'
import { INTERRUPTS, type Rule } from '../core/rule.ts'
import { expressionLines, indentedBlocks, tagLine } from './blocks.ts'
import { unwrapParagraphs } from './paragraphs.ts'
import { readStatement } from './statements.ts'
import { expression, formula, htmlTag } from './text.ts'

/** The syntax of `.mdx` files: statements, JSX, expressions, and free indentation. Nothing is evaluated. */
export const mdx: Rule = {
  name: 'mdx',
  install(md, settings) {
    const block =
      (rule: RuleBlock): RuleBlock =>
      (state, ...rest) =>
        pageOf(state.env).source.isMdx && rule(state, ...rest)
    const inline =
      (first: string, rule: RuleInline): RuleInline =>
      (state, silent) =>
        state.src[state.pos] === first && pageOf(state.env).source.isMdx && rule(state, silent)

    // Straight after the end of a container or component, so that no other rule sees a line that is indented as code.
    md.block.ruler.after('open_block_end', 'mdx_indentation', block(indentedBlocks))
    md.block.ruler.before(
      'table',
      'mdx_statement',
      block((state, line) => readStatement(state, line, settings)),
    )
    md.block.ruler.before('table', 'mdx_expression', block(expressionLines), INTERRUPTS)
    md.inline.ruler.before(
      'autolink',
      'mdx_expression',
      inline('{', (state, silent) => expression(state, silent, settings)),
    )
    if (!settings.math) md.inline.ruler.before('autolink', 'mdx_formula', inline('$', formula))
    if (settings.html) {
      md.block.ruler.before('table', 'mdx_tags', block(tagLine), INTERRUPTS)
      md.inline.ruler.before(
        'html_inline',
        'mdx_tag',
        inline('<', (state, silent) => htmlTag(state, silent, settings)),
      )
    }

    md.core.ruler.before('inline', 'mdx_html', ({ tokens, env }) => {
      const page = pageOf(env)
      for (const token of tokens) {
        if (!token.meta?.isJsx) continue
        page.source = page.sourceOf(token.map?.[0] ?? 0)
        token.content = `${printJsx(token.content, page.locationOf(token), page, settings)}\n`
      }
      page.source = page.root
    })
    md.core.ruler.before('text_join', 'mdx_paragraphs', ({ tokens, env }) => {
      const page = pageOf(env)
      if (page.mode === 'compile' && page.sources.some(({ isMdx }) => isMdx)) unwrapParagraphs(tokens, page)
    })
  },
}
