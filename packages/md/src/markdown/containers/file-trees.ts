import type { Token } from 'markdown-exit'
import { createToken, plainText, textPass, textToken, wrapTokens } from '../core/rule.ts'
import { CONTAINER_OPEN } from './containers.ts'

/** `::: file-tree` around a list. A folder with children is a `<details>`, so it folds with no script. */
export const fileTrees = textPass('file_trees', (tokens, page) => {
  if (page.mode !== 'compile' || !tokens.some(opensTree)) return tokens
  const result: Token[] = []
  /** For each open list item, whether it is a `<details>`. */
  const folds: boolean[] = []
  let tree: { open: Token; hasRows: boolean } | undefined
  for (const [index, token] of tokens.entries()) {
    if (!tree && opensTree(token)) tree = { open: token, hasRows: false }
    else if (tree && token.nesting === -1 && token.level === tree.open.level) {
      if (!tree.hasRows) page.warn('empty-file-tree', 'This file tree holds no list.', tree.open)
      tree = undefined
    }
    if (tree && token.type === 'list_item_close' && folds.pop())
      result.push(createToken('fold_close', 'details', -1))
    result.push(token)
    if (!tree || token.type !== 'list_item_open') continue

    tree.hasRows = true
    const [open, inline, close] = tokens.slice(index + 1, index + 4)
    const isRow = open?.type === 'paragraph_open' && inline && close
    const folded = isRow ? hasNestedList(tokens, index) : false
    folds.push(folded)
    if (!isRow) continue
    layOutRow(token, inline, folded)
    const row = { tag: folded ? 'summary' : 'div', hidden: false }
    Object.assign(open, row, { type: 'file_row_open' }).attrSet('class', 'file-row')
    Object.assign(close, row, { type: 'file_row_close' })
    if (folded) result.push(createToken('fold_open', 'details', 1, { attrs: [['open', '']] }))
  }
  return result
})

function opensTree({ type, info }: Token): boolean {
  return type === CONTAINER_OPEN && info === 'file-tree'
}

function hasNestedList(tokens: Token[], item: number): boolean {
  for (let index = item + 1; tokens[index] && tokens[index]?.type !== 'list_item_close'; index++) {
    if (tokens[index]?.type === 'list_item_open') return true
  }
  return false
}

function layOutRow(item: Token, inline: Token, hasChildren: boolean): void {
  const [name, comment] = splitRow(
    inline.children?.filter(({ type, content }) => type !== 'text' || content) ?? [],
  )
  const text = plainText(name)
  const isPlaceholder = text === '...' || text === '…'
  const kind = hasChildren || text.endsWith('/') ? 'folder' : 'file'
  item.attrJoin('class', isPlaceholder ? 'placeholder' : kind)
  if (name[0]?.type === 'strong_open') item.attrJoin('class', 'highlighted')
  inline.children = [
    ...span('file-name', name),
    ...(comment.length > 0 ? [textToken(' '), ...span('file-comment', comment)] : []),
  ]
}

/** The name runs to the first space that is not inside code, emphasis or a link. */
function splitRow(tokens: Token[]): [name: Token[], comment: Token[]] {
  const parts = tokens.flatMap((token, index) => {
    // `__init__.py` is a name, not emphasis.
    const isPartOfName = token.markup === '__' && tokens[0]?.markup === '__' && index < 3
    return isPartOfName ? textToken('__') : token
  })
  let depth = 0
  for (const [index, { type, content, nesting }] of parts.entries()) {
    depth += nesting
    const space = depth > 0 ? -1 : type === 'softbreak' ? 0 : type === 'text' ? content.search(/\s/) : -1
    if (space < 0) continue
    const name = [...parts.slice(0, index), textToken(content.slice(0, space))]
    return [name, [textToken(content.slice(space).trimStart()), ...parts.slice(index + 1)]]
  }
  return [parts, []]
}

function span(name: string, children: Token[]): Token[] {
  return wrapTokens(name.replace('-', '_'), 'span', children, { attrs: [['class', name]] })
}
