import type { Token } from 'markdown-exit'
import { blockPass, createToken } from '../core/rule.ts'

const MARKER = /^\[([ \txX])\](?=\s)/

/** Turns the `[x]` or `[ ]` at the start of a list item into a disabled checkbox. */
export const taskLists = blockPass('task_lists', (tokens, { settings: { labels } }) => {
  const lists: Token[] = []
  tokens.forEach((token, index) => {
    if (token.tag === 'ul' || token.tag === 'ol') return token.nesting === 1 ? lists.push(token) : lists.pop()
    if (token.type !== 'list_item_open' || tokens[index + 1]?.type !== 'paragraph_open') return
    const inline = tokens[index + 2]
    const [marker, sign = ''] = MARKER.exec(inline?.content ?? '') ?? []
    if (!marker || !inline) return

    const checkbox = createToken('task_checkbox', 'input')
    const isDone = sign.toLowerCase() === 'x'
    checkbox.attrs = [
      ['class', 'task-list-item-checkbox'],
      ['type', 'checkbox'],
      ['disabled', ''],
      ['aria-label', isDone ? labels.taskDone : labels.taskOpen],
    ]
    if (isDone) checkbox.attrSet('checked', '')
    inline.content = inline.content.slice(marker.length)
    inline.children = [checkbox]
    token.attrJoin('class', 'task-list-item')
    lists.at(-1)?.attrSet('class', 'contains-task-list')
  })
})
