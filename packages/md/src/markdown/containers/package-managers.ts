import type { Token } from 'markdown-exit'
import { parseFenceInfo } from '../../highlight/blocks/fence-info.ts'
import { countLineBreaks } from '../../util/text.ts'
import type { PageState } from '../core/page-state.ts'
import { blockPass, createToken } from '../core/rule.ts'
import { CONTAINER_CLOSE, CONTAINER_OPEN } from './containers.ts'
import { convertCommands, PACKAGE_MANAGERS } from './npm-commands.ts'

/** A fence of npm commands marked `pm` becomes a code group, with a tab for each package manager. */
export const packageManagers = blockPass('package_managers', (tokens, page) => {
  if (!tokens.some(isMarked)) return tokens
  const parents: Token[] = []
  return tokens.flatMap((token) => {
    if (token.nesting === 1) parents.push(token)
    if (token.nesting === -1) parents.pop()
    if (!isMarked(token)) return token
    noteOwnFlags(token, page)
    return toGroup(token, parents.at(-1)?.info === 'code-group')
  })
})

function isMarked({ type, info }: Token): boolean {
  return type === 'fence' && info.includes('pm') && parseFenceInfo(info).words.includes('pm')
}

function noteOwnFlags({ content, map }: Token, page: PageState): void {
  convertCommands(content, 'pnpm', (flag, offset) => {
    const message = `This command is the same in every tab, since ${flag} has no sure equivalent outside npm.`
    const at = page.locate((map?.[0] ?? 0) + 1 + countLineBreaks(content, 0, offset))
    page.note(
      'unconverted-command',
      message,
      at,
      'Write a code group, with a fence for each package manager.',
    )
  })
}

function toGroup({ content, info, map, level, markup }: Token, isInGroup: boolean): Token[] {
  const tabs = PACKAGE_MANAGERS.map((manager) =>
    createToken('fence', 'code', 0, {
      content: convertCommands(content, manager),
      meta: { tab: manager },
      level: isInGroup ? level : level + 1,
      block: true,
      info,
      map,
      markup,
    }),
  )
  if (isInGroup) return tabs
  const open = createToken(CONTAINER_OPEN, 'div', 1, { info: 'code-group', block: true, level, map })
  open.attrSet('class', 'code-group')
  return [open, ...tabs, createToken(CONTAINER_CLOSE, 'div', -1, { block: true, level })]
}
