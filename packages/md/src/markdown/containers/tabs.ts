import type { Token } from 'markdown-exit'
import { escapeHtml } from '../../html/escape.ts'
import { firstCharacter, INTERRUPTS, lineText, tokenAt, type Rule } from '../core/rule.ts'
import { CONTAINER_CLOSE, CONTAINER_OPEN } from './containers.ts'

/** `== Label` starts a panel of `::: tabs`. The rule for code groups lays them out. */
export const tabs: Rule = {
  name: 'tabs',
  install(md) {
    md.block.ruler.before(
      'table',
      'tab_start',
      (state, line, _endLine, silent) => {
        const label = firstCharacter(state, line) === '=' && /^==+\s+(\S.*)/.exec(lineText(state, line))?.[1]
        const group = label ? innermostContainer(state.tokens) : undefined
        if (!label || !group || !/^\s*tabs(?![\w-])/i.test(group.info)) return false
        if (silent) return true
        if (state.level !== group.level + 1) return false
        Object.assign(state.push('tab_start', '', 0), { content: label, map: [line, line + 1] })
        state.line = line + 1
        return true
      },
      INTERRUPTS,
    )
    // One that no group has taken.
    md.renderer.rules.tab_start = (tokens, index) =>
      `<p><strong>${escapeHtml(tokenAt(tokens, index).content)}</strong></p>\n`
  },
}

function innermostContainer(tokens: Token[]): Token | undefined {
  let closed = 0
  return tokens.findLast(({ type }) => {
    if (type === CONTAINER_CLOSE) closed++
    return type === CONTAINER_OPEN && closed-- === 0
  })
}
