import type { StateBlock, Token } from 'markdown-exit'
import container from 'markdown-it-container'
import { suggest } from '../../util/nearest.ts'
import { parseToClosingLine } from '../core/open-blocks.ts'
import type { Labels } from '../core/options.ts'
import { pageOf, type PageState } from '../core/page-state.ts'
import {
  createToken,
  inlineToken,
  installedRule,
  INTERRUPTS,
  lineText,
  tokenAt,
  wrapTokens,
  type Rule,
} from '../core/rule.ts'
import type { TagContainer } from '../core/syntax.ts'
import { parseContainerLine, type ContainerLine } from './container-line.ts'
import { endWithInnerContainer, findEndLimit, limitUnclosedNesting } from './unclosed-containers.ts'

const CALLOUTS = ['tip', 'info', 'note', 'important', 'warning', 'caution', 'danger', 'details'] as const
/** These containers are not callouts: each has a rule of its own that lays out its content. */
const LAYOUTS = ['code-group', 'tabs', 'file-tree']

export type Callout = (typeof CALLOUTS)[number]

export const CONTAINER_OPEN = 'container_block_open'
export const CONTAINER_CLOSE = 'container_block_close'

/** Reads blocks from a line such as `::: tip Title` to a line `:::`. The opening token's `info` is the name, `tip`. */
export const containers: Rule = (md) => {
  container(md, 'block', {
    validate: (params) => parseContainerLine(params) !== undefined,
    // The default renderer would add the class `block`.
    render: (tokens, index, options, env, renderer) => renderer.renderToken(tokens, index, options, env),
  })
  const openContainer = installedRule(md.block.ruler, 'container_block')
  md.block.ruler.disable('container_block')

  // This rule takes any name, so it must run after the containers that plugins add, which go before `fence`.
  md.block.ruler.after(
    'fence',
    'container',
    (state, line, endLine, silent) => {
      const first = state.tokens.length
      // markdown-it-container ends a container at the first `:::`, even if that line closes an inner container or
      // stands in a code fence, and no option changes that. Only parsing the content tells such lines apart, so the
      // library is given the opening line alone, and `parseContent` fills the container that it makes.
      if (!openContainer(state, line, line + 1, silent)) return false
      if (silent) return true
      const written = describeContainer(state, first)
      parseContent(state, first, written, endLine)
      return true
    },
    INTERRUPTS,
  )
}

/** Gives the container whose opening token is at `index` its classes and title. Returns its name as written. */
function describeContainer(state: StateBlock, index: number): string {
  const open = tokenAt(state.tokens, index)
  const close = tokenAt(state.tokens, state.tokens.length - 1)
  const line = open.map?.[0] ?? 0
  const page = pageOf(state)
  const { labels, html } = page.settings
  const { name: written = '', title: label = '', attributes = [] } = parseContainerLine(open.info) ?? {}
  const name = (open.info = written.toLowerCase())
  const title = label || (attributes.find(([key]) => key === 'title')?.[1] ?? '')

  if (name === 'demo' && html) {
    // The rule for demos reads the title and the options itself.
    open.attrSet('class', name)
    open.meta = { name, title, attributes } satisfies ContainerLine
    const others = attributes.filter(([key]) => !/^(?:island|framework|open)$/.test(key))
    addAttributes(open, others, page, line)
    return written
  }
  if (isCallout(name) || LAYOUTS.includes(name)) nameContainer(name, open, close)
  else {
    open.attrSet('data-container', name)
    const hint = suggest(name, [...CALLOUTS, ...LAYOUTS, ...(html ? ['demo'] : [])], 'containers')
    const message = `Unknown container "${written}": its content is shown plainly.`
    page.warn('unknown-container', message, page.at(line), hint)
  }
  addAttributes(open, attributes, page, line)
  if (name === 'tabs') open.meta = { sync: title.replace(/^key:/, '') }
  else if (title || isCallout(name))
    state.tokens.splice(index + 1, 0, ...titleTokens(name, title, labels, line, open))
  return written
}

function nameContainer(name: string, open: Token, close: Token): void {
  open.attrSet('class', isCallout(name) ? `${name} custom-block` : name === 'tabs' ? 'code-group tabs' : name)
  if (name === 'details') open.tag = close.tag = 'details'
}

/** For a tag that stands for a container, such as `<Note>`: the tokens before its content, and those after it. */
export function containerTokens(
  { name, title = '', class: classes, sync }: TagContainer,
  { map, level }: Pick<Token, 'map' | 'level'>,
  labels: Labels,
): [Token[], Token[]] {
  const open = createToken(CONTAINER_OPEN, 'div', 1, {
    info: name,
    block: true,
    level,
    map: map && [...map],
    meta: { sync, isTag: true },
  })
  const close = createToken(CONTAINER_CLOSE, 'div', -1, { block: true, level, markup: ':::' })
  nameContainer(name, open, close)
  if (classes) open.attrJoin('class', classes)
  return [
    [open, ...(title || isCallout(name) ? titleTokens(name, title, labels, map?.[0] ?? 0, open) : [])],
    [close],
  ]
}

/** Sets `class`, `id` and `open`. Others, such as `icon`, are meant for another tool's theme, and get a note. */
function addAttributes(
  open: Token,
  attributes: ContainerLine['attributes'],
  page: PageState,
  line: number,
): void {
  for (const [name, value] of attributes) {
    if (name === 'class') open.attrJoin(name, value)
    else if (name === 'id') open.attrSet(name, value)
    else if (name === 'open' && open.tag === 'details') {
      if (value !== 'false') open.attrSet(name, '')
    } else if (name !== 'title') {
      const hint = 'A container takes .class, #id and title="…". Details also take open.'
      page.note('ignored-attribute', `"${name}" has no effect on a container.`, page.at(line), hint)
    }
  }
}

/**
 * Parses a container's content in between its opening token, at index `first`, and its closing token, which is the
 * last. The closing token's `markup` becomes the closing line, or `''` if there is none.
 */
function parseContent(state: StateBlock, first: number, written: string, endLine: number): void {
  const page = pageOf(state)
  const open = tokenAt(state.tokens, first)
  const close = tokenAt(state.tokens.splice(-1), 0)
  const line = open.map?.[0] ?? 0
  state.level++
  const isClosed = parseToClosingLine(state, open.markup, line + 1, findEndLimit(state, line, endLine))
  state.level--
  open.map = [line, state.line]
  close.markup = isClosed ? lineText(state, state.line - 1) : ''
  state.tokens.push(close)
  if (!isClosed) {
    const opening = `"${open.markup} ${written}"`
    const hint = `End it with a line "${open.markup}".`
    if (endWithInnerContainer(state.tokens, first)) {
      const message = `${opening} has no closing line of its own, so it ends with the container inside it.`
      page.note('shared-closing-line', message, page.at(line), hint)
    } else page.warn('unclosed-container', `${opening} is never closed.`, page.at(line), hint)
  }
  limitUnclosedNesting(state, close.markup)
}

export function isCallout(name: string): name is Callout {
  return CALLOUTS.some((callout) => callout === name)
}

/** The author's `title` is parsed as Markdown. Without one, a callout shows its label, such as "TIP", as plain text. */
export function titleTokens(
  name: string,
  title: string,
  labels: Labels,
  line: number,
  parent: Token,
): Token[] {
  const level = parent.level + 1
  const tag = parent.tag === 'details' ? 'summary' : 'p'
  const attrs: Token['attrs'] = name === 'details' ? null : [['class', 'custom-block-title']]
  const inline = inlineToken(title, line, level + 1)
  if (!title && isCallout(name))
    inline.children = [createToken('text_special', '', 0, { content: labels[name] })]
  return wrapTokens('container_title', tag, [inline], { block: true, level, attrs })
}
