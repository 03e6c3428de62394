import type { RuleBlock, RuleInline, Token } from 'markdown-exit'
import { printJsx } from '../components/jsx.ts'
import { pageOf, type PageState } from '../core/page-state.ts'
import { blockPass, INTERRUPTS, toCoreRule, type Rule } from '../core/rule.ts'
import { expressionLines, indentedBlocks, tagLine } from './blocks.ts'
import { unwrapParagraphs } from './paragraphs.ts'
import { readStatement } from './statements.ts'
import { expression, formula, htmlTag } from './text.ts'

/** The syntax of `.mdx` files: statements, JSX, expressions, and free indentation. Nothing is evaluated. */
export const mdx: Rule = (md, settings) => {
  const block =
    (rule: RuleBlock): RuleBlock =>
    (state, ...rest) =>
      pageOf(state).source.isMdx && rule(state, ...rest)
  const inline =
    (first: string, rule: RuleInline): RuleInline =>
    (state, silent) =>
      state.src[state.pos] === first && pageOf(state).source.isMdx && rule(state, silent)

  // This rule runs second, after the one for closing lines, so that no other rule takes an indented line for code.
  md.block.ruler.after('open_block_end', 'mdx_indentation', block(indentedBlocks))
  md.block.ruler.before('table', 'mdx_statement', block(readStatement))
  md.block.ruler.before('table', 'mdx_expression', block(expressionLines), INTERRUPTS)
  md.inline.ruler.before('autolink', 'mdx_expression', inline('{', expression))
  if (!settings.math) md.inline.ruler.before('autolink', 'mdx_formula', inline('$', formula))
  if (settings.html) {
    md.block.ruler.before('table', 'mdx_tags', block(tagLine), INTERRUPTS)
    md.inline.ruler.before('html_inline', 'mdx_tag', inline('<', htmlTag))
  }

  md.use(blockPass('mdx_html', printJsxBlocks))
  md.core.ruler.before('text_join', 'mdx_paragraphs', toCoreRule(unwrapParagraphs))
}

function printJsxBlocks(tokens: Token[], page: PageState): void {
  for (const token of tokens) {
    if (!token.meta?.isJsx) continue
    page.source = page.sourceOf(token.map?.[0] ?? 0)
    token.content = `${printJsx(token.content, page.locationOf(token), page)}\n`
  }
  page.source = page.root
}
