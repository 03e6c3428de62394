import type { StateCore, Token } from 'markdown-exit'
import { flagOf } from '../../model/frontmatter.ts'
import type { PageState } from '../core/page-state.ts'
import { toCoreRule, type Rule } from '../core/rule.ts'

/** Other tools' frontmatter fences, such as `;;;`, and mistyped or autocorrected ones, such as `--` and `—`. */
const FENCE = /^(?:-{2,}|\+{2,}|[;=.]{3,}|[–—][–—-]*|= ?[a-z]+ ?=)/
const JSON_START = /^\{\s*(?:["']|\w+:|$)/
const KEY = /^[{\s]*["']?[\p{L}_][\p{L}\p{N}_.-]*["']?\s*[:=](?!\/\/)/u
/** Lines of YAML, TOML or JSON that hold no key: blank lines, directives, brackets, strings and list items. */
const FILLER = /^(?:$|[%[\]{}"]|- )/
const COMMON_KEY = /(?:^|[{,])\s*["']?(?:title|description|date|layout|tags|draft)["']?\s*[:=]/i
const DRAFT_VALUE = /(?:^|[{,])\s*["']?draft["']?\s*[:=]\s*["']?(\w+)["']?\s*(?:[,}#]|$)/i
const COMMENT = /^(?:<!--|\{\/\*)/
const MESSAGE = 'This looks like frontmatter, but it is shown as text, and its keys have no effect.'
const HINT =
  'Frontmatter comes once, before any text or comment, and is not indented. Put YAML between two lines "---", TOML between two lines "+++", or JSON between "---json" and "---".'

/**
 * Reports text that looks like frontmatter but was not read as such. If it says `draft: true`, a draft gets published.
 */
export const strayFrontmatter: Rule = (md) =>
  md.core.ruler.after('block', 'stray_frontmatter', toCoreRule(checkBlocks))

function checkBlocks(tokens: Token[], page: PageState, { src, inlineMode }: StateCore): void {
  if (page.mode !== 'compile' || inlineMode) return
  const lines = src.split('\n')
  let isFirst = true
  let checked = 0
  for (const token of tokens) {
    if (token.level > 0 || !token.map || token.type === 'reference_definition') continue
    const [start, end] = token.map
    if (isFirst && COMMENT.test(visible(lines[start]))) continue
    const last = mayBeMeantAsData(token, isFirst) ? end : start
    for (let line = Math.max(start, checked); line < last; line = Math.max(line + 1, checked)) {
      const isAtTop = isFirst && line === start
      if (!isAtTop && !FENCE.test(lines[line] ?? '')) continue
      const run = readRun(lines, line, isAtTop)
      const severity = chooseSeverity(run, isAtTop)
      if (severity) page[severity]('unread-frontmatter', MESSAGE, page.at(line), HINT)
      checked = severity ? run.end + 1 : run.end
    }
    isFirst = false
  }
}

/**
 * Whether misplaced frontmatter could have become this block. Indented code counts only at the top: later it is an
 * example.
 */
function mayBeMeantAsData({ type, markup }: Token, isFirst: boolean): boolean {
  if (type === 'code_block') return isFirst
  return type === 'hr' || type === 'paragraph_open' || (type === 'heading_open' && !markup.startsWith('#'))
}

/** Consecutive lines that could be frontmatter. */
interface Run {
  /** The fence or brace before the first key, or `''`. */
  opening: string
  keyLines: string[]
  isClosed: boolean
  /** The index of the line that stopped the run: its closing fence, or the first line that cannot be data. */
  end: number
}

function readRun(lines: string[], start: number, isAtTop: boolean): Run {
  const run: Run = { opening: '', keyLines: [], isClosed: false, end: start }
  let hasGap = false
  for (; run.end < lines.length; run.end++) {
    const line = visible(lines[run.end])
    const fence = FENCE.exec(line)?.[0]
    if (fence && (run.opening || run.keyLines.length > 0)) return { ...run, isClosed: true }
    if (run.keyLines.length === 0) run.opening ||= fence ?? (JSON_START.test(line) ? '{' : '')
    const text = line.slice(fence?.length)
    hasGap ||= line === ''
    if (hasGap && !run.opening) break
    // A code block after a horizontal rule is an example, even if it holds keys.
    const isCode = /^(?:```|~~~)/.test(line) || (!isAtTop && /^(?: {4}|\t)/.test(lines[run.end] ?? ''))
    if (isCode && run.opening.startsWith('-') && run.keyLines.length === 0) break
    // At the top of the page `#` may start a YAML comment. Further down it starts a heading.
    const isFiller =
      /^\s/.test(lines[run.end] ?? '') || FILLER.test(text) || (isAtTop && text.startsWith('#'))
    if (KEY.test(text)) run.keyLines.push(text)
    else if (!isFiller && (hasGap || !run.opening)) break
  }
  return run
}

/**
 * Prose can look like frontmatter, as a horizontal rule before "Note: …" does. So only strong signs give a warning:
 * `draft: true`, or a fence at the top of the page with a common key such as `title`. Weaker signs give a note.
 */
function chooseSeverity({ opening, keyLines, isClosed }: Run, isAtTop: boolean): 'warn' | 'note' | undefined {
  if (keyLines.length === 0 || !(isAtTop || isClosed)) return undefined
  if (keyLines.some((line) => flagOf({ draft: DRAFT_VALUE.exec(line)?.[1] }, 'draft'))) return 'warn'
  const hasCommonKey = keyLines.some((line) => COMMON_KEY.test(line))
  if (!isAtTop || !opening) return hasCommonKey ? 'note' : undefined
  return hasCommonKey || /^[+;]/.test(opening) ? 'warn' : 'note'
}

/** Trims a line, and removes the zero-width characters that pasted text can hold. */
function visible(line = ''): string {
  return line.replace(/\p{Cf}/gu, '').trim()
}
