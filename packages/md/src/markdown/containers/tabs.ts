import type { RuleBlock, Token } from 'markdown-exit'
import { escapeHtml } from '../../html/escape.ts'
import { firstCharacter, INTERRUPTS, lineText, renderWith, type Rule } from '../core/rule.ts'
import { CONTAINER_CLOSE, CONTAINER_OPEN } from './containers.ts'

/** `== Label` starts a panel of `::: tabs`. The rule for code groups lays them out. */
export const tabs: Rule = (md) => {
  md.block.ruler.before('table', 'tab_start', tabLine, INTERRUPTS)
  // A label that is outside any group of tabs is shown as bold text.
  renderWith(md, ['tab_start'], ({ content }) => `<p><strong>${escapeHtml(content)}</strong></p>\n`)
}

const tabLine: RuleBlock = (state, line, _endLine, silent) => {
  const label = firstCharacter(state, line) === '=' && /^==+\s+(\S.*)/.exec(lineText(state, line))?.[1]
  const group = label ? innermostContainer(state.tokens) : undefined
  if (!label || !group || !/^\s*tabs(?![\w-])/i.test(group.info)) return false
  if (silent) return true
  if (state.level !== group.level + 1) return false
  Object.assign(state.push('tab_start', '', 0), { content: label, map: [line, line + 1] })
  state.line = line + 1
  return true
}

function innermostContainer(tokens: Token[]): Token | undefined {
  let closed = 0
  return tokens.findLast(({ type }) => {
    if (type === CONTAINER_CLOSE) closed++
    return type === CONTAINER_OPEN && closed-- === 0
  })
}
