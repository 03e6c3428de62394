import type { Token } from 'markdown-exit'
import { attributeOf, nextTag, parseTag } from '../../html/tag.ts'
import type { Heading } from '../../model/page.ts'
import { countLineBreaks } from '../../util/text.ts'
import { createEnv, PageState, type Env } from '../core/page-state.ts'
import { splitPreamble } from '../preamble/preamble.ts'

export interface Outline {
  page: PageState
  env: Env
  tokens: Token[]
  /** The file's headings, each with its line and the index of its opening token in `tokens`. */
  headings: Array<Heading & { line: number; index: number }>
}

/** The blocks and headings of a file that `reader` refers to, with the ids that they have on a page of their own. */
export function parseOutline(file: string, text: string, reader: PageState): Outline {
  const page = new PageState(reader.md, 'outline', file, text, splitPreamble(text, file).end)
  page.dependencies = reader.dependencies
  page.names.syntax = reader.names.syntax
  const env = createEnv(page)
  const tokens = page.md.parse(page.root.text, env)
  const indexes = tokens.flatMap(({ type }, index) => (type === 'heading_open' ? index : []))
  const headings = page.headings.map((heading, position) => {
    const index = indexes[position] ?? 0
    return { ...heading, index, line: (tokens[index]?.map?.[0] ?? 0) + 1 }
  })
  return { page, env, tokens, headings }
}

/** The `map` of the block that has this id: from `{#id}`, or as an element that starts a block of HTML. */
export function findBlockLines(id: string, { tokens, page }: Outline): [number, number] | undefined {
  for (const token of tokens) {
    if (!token.map) continue
    if (token.attrGet('id') === id) return token.map
    const opening = token.type === 'html_block' ? parseTag(token.content.trimStart(), 0) : undefined
    if (!opening || attributeOf(opening, 'id')?.value !== id) continue
    const [first] = token.map
    const rest = page.root.text.split('\n').slice(first).join('\n').trimStart()
    let depth = 0
    for (let tag = nextTag(rest, 0); tag; tag = nextTag(rest, tag.end)) {
      if (tag.name === opening.name && !tag.selfClosing) depth += tag.closing ? -1 : 1
      if (depth === 0) return [first, first + countLineBreaks(rest, 0, tag.end) + 1]
    }
    return token.map
  }
  return undefined
}
