import { createHash } from 'node:crypto'
import type { Token } from 'markdown-exit'
import { parseFenceInfo } from '../../highlight/blocks/fence-info.ts'
import { escapeHtml } from '../../html/escape.ts'
import type { PageState } from '../core/page-state.ts'
import { blockPass, createToken, renderWith, type Rule } from '../core/rule.ts'
import { CONTAINER_OPEN } from './containers.ts'

interface Group {
  open: Token
  /** The name of its radio buttons. */
  name: string
  tabs: Token[]
}

/**
 * Lays out `::: code-group` and `::: tabs`. Each tab is a radio button just before its panel, so the keyboard and CSS
 * switch panels without a script. What follows a fence belongs to the fence's panel.
 */
export const codeGroups: Rule = (md) => {
  md.use(blockPass('code_groups', withTabs))
  renderWith(md, ['code_tab'], ({ content, info, meta }) => {
    const label = escapeHtml(content)
    const input = `<input type="radio" name="${info}" value="${escapeHtml(meta.value ?? content)}"${meta.isFirst ? ' checked' : ''}>`
    return `<label class="code-tab">${input}${meta.icon ?? ''}${label}</label>\n`
  })
}

function opensGroup({ type, info }: Token): boolean {
  return type === CONTAINER_OPEN && (info === 'code-group' || info === 'tabs')
}

function withTabs(tokens: Token[], page: PageState): Token[] {
  if (page.wantsMetadataOnly || !tokens.some(opensGroup)) return tokens
  // The prefix differs by page: two imported pages can share one document, where equal names would join their groups.
  const prefix = createHash('sha1').update(page.root.text).digest('hex').slice(0, 6)
  const result: Token[] = []
  const groups: Group[] = []
  const closePanel = (): number => result.push(createToken('code_panel_close', 'div', -1, { block: true }))
  let count = 0
  for (const token of tokens) {
    const group = groups.at(-1)
    if (group && token.nesting === -1 && token.level === group.open.level) {
      groups.pop()
      if (group.tabs.length > 0) closePanel()
      finish(group, page)
    } else if (group && startsTab(token, group.open)) {
      const isFirst = group.tabs.length === 0
      if (!isFirst) closePanel()
      const isOwn = token.type === 'tab_start'
      const tab = createToken('code_tab', '', 0, {
        content: isOwn ? token.content : chooseLabel(token, group.open, page),
        info: group.name,
        meta: { isFirst, icon: isOwn ? token.meta?.icon : undefined },
      })
      group.tabs.push(tab)
      const panel = createToken('code_panel_open', 'div', 1, {
        block: true,
        attrs: [['class', 'code-panel']],
      })
      result.push(tab, panel)
      page.features.add('tabs')
      if (isOwn) continue
      token.meta = { ...token.meta, inGroup: !token.meta?.tab }
    }
    if (opensGroup(token)) groups.push({ open: token, name: `tabs-${prefix}-${++count}`, tabs: [] })
    result.push(token)
  }
  return result
}

function startsTab({ type, level }: Token, group: Token): boolean {
  return (
    level === group.level + 1 &&
    (group.info === 'tabs' ? type === 'tab_start' : type === 'fence' || type === 'diagram')
  )
}

function finish({ open, tabs }: Group, page: PageState): void {
  if (tabs.length === 0) {
    const message =
      open.info === 'tabs'
        ? 'These tabs have no label, such as "== Label".'
        : 'This code group holds no fence or snippet.'
    return page.warn('empty-code-group', message, open)
  }
  const synced = open.meta?.sync ? undefined : page.settings.syntax.syncTabs?.(tabs.map((tab) => tab.content))
  if (open.meta?.sync || synced) open.attrSet('data-sync', synced?.key ?? open.meta.sync)
  tabs.forEach((tab, index) => (tab.meta.value = synced?.values[index]))
}

function chooseLabel({ info, meta, map }: Token, group: Token, page: PageState): string {
  // In MDX and in a tag such as `<CodeGroup>`, all the words after the language are the label, as in other tools.
  const takesText = group.meta?.isTag || page.sourceOf(map?.[0] ?? 0).isMdx
  const { title, text, words, lang } = parseFenceInfo(info)
  return (
    meta?.tab ?? (title || (takesText && text) || words.find((word) => word !== 'twoslash') || lang || 'text')
  )
}
