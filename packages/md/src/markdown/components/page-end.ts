import type { DiagnosticCode } from '../../model/diagnostic-codes.ts'
import { pageOf, type PageState } from '../core/page-state.ts'
import type { Rule } from '../core/rule.ts'
import type { Settings } from '../core/settings.ts'
import type { PageEnd } from '../core/syntax.ts'
import { frontmatterLine } from '../preamble/preamble.ts'
import { reserveId } from './stock-tags.ts'
import { createBlockTokens } from './tag-parts.ts'

/** Appends the blocks that an extension adds to the end of a page. */
export const pageEnd: Rule = {
  name: 'page-end',
  enabled: ({ html, syntax }) => html && syntax.pageEnd !== undefined,
  install(md, settings) {
    md.core.ruler.before('inline', 'page_end', ({ tokens, env }) => {
      const page = pageOf(env)
      const before = page.mode === 'compile' && endOf(page, settings)?.parts()
      if (!before) return
      const [blocks] = createBlockTokens({ before }, { map: [0, 1], level: 0 }, { md, page, settings })
      for (const token of blocks) tokens.push(token)
    })
  },
}

export function endOf(page: PageState, { syntax, labels }: Settings): PageEnd | undefined {
  const { file, frontmatter, root, preamble } = page
  return syntax.pageEnd?.({
    file,
    frontmatter,
    labels,
    text: root.text,
    id: (text) => reserveId(text, page),
    warn: (code, message, key, hint) =>
      page.warn(
        code as DiagnosticCode<'warning'>,
        message,
        { file, line: frontmatterLine(preamble, [key]) },
        hint,
      ),
    dependOn: (other) => void page.dependencies.add(other),
  })
}
