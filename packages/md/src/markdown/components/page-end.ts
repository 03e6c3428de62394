import type { DiagnosticCode } from '../../model/diagnostic-codes.ts'
import type { PageState } from '../core/page-state.ts'
import { blockPass } from '../core/rule.ts'
import type { PageEnd } from '../core/syntax.ts'
import { frontmatterLine } from '../preamble/preamble.ts'
import { reserveId } from './stock-tags.ts'
import { createBlockTokens } from './tag-parts.ts'

/** Appends the blocks that an extension adds to the end of a page. */
export const pageEnd = blockPass('page_end', (tokens, page) => {
  const before = page.mode === 'compile' && requestPageEnd(page)?.parts()
  return before ? tokens.concat(createBlockTokens({ before }, { map: [0, 1], level: 0 }, page)[0]) : tokens
})

export function requestPageEnd(page: PageState): PageEnd | undefined {
  const { syntax, labels } = page.settings
  const { file, frontmatter, root, preamble } = page
  return syntax.pageEnd?.({
    file,
    frontmatter,
    labels,
    text: root.text,
    id: (text) => reserveId(text, page),
    warn(code, message, key, hint) {
      const at = { file, line: frontmatterLine(preamble, [key]) }
      page.warn(code as DiagnosticCode<'warning'>, message, at, hint)
    },
    dependOn: (other) => void page.dependencies.add(other),
  })
}
