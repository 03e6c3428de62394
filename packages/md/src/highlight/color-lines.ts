import type { IGrammar, StateStack } from 'shiki/textmate'
import { escapeText } from './code-html.ts'
import type { Scope } from './scope-styles.ts'

/** Longer lines are left plain, as in VS Code. A limit in time would make the output vary. */
export const MAX_LINE_LENGTH = 20_000

/** Writes each line's HTML straight from TextMate's tokens, with as few spans as show the same. */
export function colorLines(code: string, grammar: IGrammar, scopeOf: (names: string[]) => Scope): string {
  let state: StateStack | null = null
  const lines = code.split(/\r?\n/).map((line) => {
    if (line === '' || line.length >= MAX_LINE_LENGTH) return escapeText(line)
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state, 0)
    state = ruleStack

    let html = ''
    let run: Scope | undefined
    let runStart = 0
    const endRun = (end: number): void => {
      const text = escapeText(line.slice(runStart, end))
      html += run?.tag ? `${run.tag}${text}</span>` : text
      runStart = end
    }
    for (const { startIndex, endIndex, scopes } of tokens) {
      if (startIndex >= line.length) break
      const scope = scopeOf(scopes)
      if (scope.tag === (run?.tag ?? '')) continue
      if (!scope.decorated && !run?.decorated && isBlank(line, startIndex, endIndex)) continue
      endRun(startIndex)
      run = scope
    }
    endRun(line.length)
    return html
  })
  return lines.join('\n')
}

function isBlank(line: string, start: number, end: number): boolean {
  for (let index = start; index < end && index < line.length; index++) {
    if (line[index] !== ' ' && line[index] !== '\t') return false
  }
  return true
}
