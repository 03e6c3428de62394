import { createHash } from 'node:crypto'
import type { Token } from 'markdown-exit'
import { parseFenceInfo } from '../../highlight/blocks/fence-info.ts'
import { escapeHtml } from '../../html/escape.ts'
import { pageOf, type PageState } from '../core/page-state.ts'
import { createToken, tokenAt, type Rule } from '../core/rule.ts'
import type { ExtensionSyntax } from '../core/syntax.ts'
import { CONTAINER_OPEN } from './containers.ts'

interface Group {
  open: Token
  /** The name of its radio buttons. */
  name: string
  tabs: Token[]
}

/**
 * `::: code-group` and `::: tabs`. Each tab is a radio button just before its panel, so keys and CSS do the switching with no
 * script. What follows a fence belongs to its panel.
 */
export const codeGroups: Rule = {
  name: 'code-groups',
  install(md, { syntax }) {
    md.core.ruler.before('inline', 'code_groups', (state) => {
      const page = pageOf(state.env)
      if (!page.wantsMetadataOnly && state.tokens.some(opensGroup))
        state.tokens = withTabs(state.tokens, page, syntax)
    })
    md.renderer.rules.code_tab = (tokens, index) => {
      const { content, info, meta } = tokenAt(tokens, index)
      const label = escapeHtml(content)
      const input = `<input type="radio" name="${info}" value="${escapeHtml(meta.value ?? content)}"${meta.isFirst ? ' checked' : ''}>`
      return `<label class="code-tab">${input}${meta.icon ?? ''}${label}</label>\n`
    }
  },
}

function opensGroup({ type, info }: Token): boolean {
  return type === CONTAINER_OPEN && (info === 'code-group' || info === 'tabs')
}

function withTabs(tokens: Token[], page: PageState, syntax: ExtensionSyntax): Token[] {
  // Two imported documents can share a browser page, and radio buttons of one name would be one group.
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
      finish(group, page, syntax)
    } else if (group && startsTab(token, group.open)) {
      const isFirst = group.tabs.length === 0
      if (!isFirst) closePanel()
      const isOwn = token.type === 'tab_start'
      const tab = createToken('code_tab', '', 0, {
        content: isOwn
          ? token.content
          : labelOf(token, group.open.meta?.isTag || page.sourceOf(token.map?.[0] ?? 0).isMdx),
        info: group.name,
        meta: { isFirst, icon: isOwn ? token.meta?.icon : undefined },
      })
      group.tabs.push(tab)
      result.push(
        tab,
        createToken('code_panel_open', 'div', 1, { block: true, attrs: [['class', 'code-panel']] }),
      )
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

function finish({ open, tabs }: Group, page: PageState, syntax: ExtensionSyntax): void {
  if (tabs.length === 0) {
    const message =
      open.info === 'tabs'
        ? 'These tabs have no label, such as "== Label".'
        : 'This code group holds no fence or snippet.'
    return page.warn('empty-code-group', message, page.locationOf(open))
  }
  const family = open.meta?.sync ? undefined : syntax.syncTabs?.(tabs.map(({ content }) => content))
  if (open.meta?.sync || family) open.attrSet('data-sync', family?.key ?? open.meta.sync)
  tabs.forEach((tab, index) => (tab.meta.value = family?.values[index]))
}

/** `takesText` is for the tools in which all the words after the language are the label. */
function labelOf({ info, meta }: Token, takesText: boolean): string {
  const { title, text, words, lang } = parseFenceInfo(info)
  return (
    meta?.tab ?? (title || (takesText && text) || words.find((word) => word !== 'twoslash') || lang || 'text')
  )
}
