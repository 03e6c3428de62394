import { endOfContent, tagsOf } from '../../html/tag.ts'
import { fail } from '../../model/diagnostic.ts'
import { countLineBreaks, lineCounter } from '../../util/text.ts'
import { blockPass } from '../core/rule.ts'
import { isSetupScript, setupScriptWarning } from '../preamble/preamble.ts'

const ISLAND_IMPORT = /(?<=['"]\s{0,9})with\s*\{\s*['"]?island['"]?\s*:/

/**
 * A `<script>` in the content is plain HTML, apart from two kinds that no browser could run: `<script setup>` is
 * dropped with a warning, and a script that imports an island is an error.
 */
export const scripts = blockPass('scripts', (tokens, page) => {
  for (const token of tokens) {
    if (token.type !== 'html_block' || !/<script/i.test(token.content)) continue
    const html = token.content
    const { file, line } = page.locationOf(token)
    const lineAt = lineCounter(html, line)
    let kept = ''
    let copied = 0
    for (const tag of tagsOf(html)) {
      if (tag.closing || tag.name.toLowerCase() !== 'script') continue
      const end = endOfContent(html, tag)
      const island = html.slice(tag.end, end).search(ISLAND_IMPORT)
      if (isSetupScript(tag)) {
        page.diagnostics.push(setupScriptWarning({ file, line: lineAt(tag.start) }))
        kept += html.slice(copied, tag.start) + '\n'.repeat(countLineBreaks(html, tag.start, end))
        copied = html.indexOf('>', end) + 1 || html.length
      } else if (island >= 0) {
        const hint = 'Move the import to a <script> or <script lang="ts"> before all content. A page has one.'
        const at = { file, line: lineAt(tag.end + island) }
        fail('late-script', 'An island is imported outside the page script.', at, hint)
      }
    }
    token.content = kept + html.slice(copied)
    if (token.content.trim() === '') token.content = ''
  }
})
