import type { RuleBlock, RuleInline } from 'markdown-exit'
import type Temml from 'temml'
import { fail, type Location } from '../../model/diagnostic.ts'
import { requireOptional } from '../../system/packages.ts'
import { countLineBreaks, matchAt } from '../../util/text.ts'
import { inlineLocation } from '../core/locations.ts'
import { pageOf } from '../core/page-state.ts'
import { firstCharacter, indentOf, INTERRUPTS, lineText, renderWith, type Rule } from '../core/rule.ts'

/** `$x$` may have no space just inside its dollars and no digit after them, so that `$5 or $6` stays money. */
const INLINE = /\$\$((?:\\[^]|[^\\$`])+)\$\$|\$(?!\s)((?:\\[^]|[^\\$`])+)(?<!\s)\$(?![\d{(])/y

/** `$x$` and `$$x$$` become MathML. */
export const math: Rule = (md, { root, packageFolders }) => {
  md.inline.ruler.after('escape', 'math_inline', inlineMath)
  md.block.ruler.before('table', 'math_block', blockMath, INTERRUPTS)

  let temml: typeof Temml | undefined
  renderWith(md, ['math_inline', 'math_block'], (token, page) => {
    const at = page.locationOf(token)
    temml ??= loadTemml([root, ...packageFolders], at)
    try {
      const html = temml.renderToString(token.content, {
        displayMode: token.markup === '$$',
        throwOnError: true,
      })
      return token.block ? `<div class="math-block" tabindex="0">${html}</div>\n` : html
    } catch (error) {
      const { message, position = 0 } = error as Error & { position?: number }
      const line = at.line + countLineBreaks(token.content, 0, position)
      return fail('math', `The formula is not valid TeX: ${message.trim()}`, { file: at.file, line })
    }
  })
}

function loadTemml(folders: string[], at: Location): typeof Temml {
  return (
    requireOptional<typeof Temml>('temml', ...folders) ??
    fail('missing-package', 'Math needs the package "temml".', at, 'Install it: npm install -D temml')
  )
}

const inlineMath: RuleInline = (state, silent) => {
  const [all, display, inline] = (state.src[state.pos] === '$' && matchAt(INLINE, state.src, state.pos)) || []
  if (!all || state.pos + all.length > state.posMax) return false
  if (!silent) {
    const token = state.push('math_inline', 'math', 0)
    Object.assign(token, { content: display ?? inline, markup: display ? '$$' : '$' })
    pageOf(state).locations.set(token, inlineLocation(state))
  }
  state.pos += all.length
  return true
}

/** A `$$` formula on lines of its own is read by a block rule, since those lines may look like lists or headings. */
const blockMath: RuleBlock = (state, line, endLine, silent) => {
  if (firstCharacter(state, line) !== '$' || indentOf(state, line) >= 4) return false
  const first = lineText(state, line)
  if (!first.startsWith('$$')) return false
  let last = line
  let text = first.slice(2)
  while (!text.includes('$$')) {
    if (++last >= endLine || (!state.isEmpty(last) && indentOf(state, last) < 0)) return false
    // A formula may hold a blank line only if its opening `$$` is alone on its line, where it cannot be prose.
    if (state.isEmpty(last) && first !== '$$') return false
    text = lineText(state, last)
  }
  if (text.indexOf('$$') !== text.length - 2) return false
  if (silent) return true
  const written = state.getLines(line, last + 1, state.blkIndent, false)
  const content = written.trim().slice(2, -2)
  Object.assign(state.push('math_block', 'math', 0), { content, markup: '$$', map: [line, last + 1] })
  state.line = last + 1
  return true
}
