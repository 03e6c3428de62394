import type { Token } from 'markdown-exit'
import type { Location } from '../../../model/diagnostic.ts'
import { asText, fieldOf, flagOf } from '../../../model/frontmatter.ts'
import { nameOf } from '../../../util/path.ts'
import { escapeRegExp, WORD_CHARACTER } from '../../../util/text.ts'
import { markdownStem } from '../../../util/url.ts'
import type { PageState } from '../../core/page-state.ts'
import { plainText } from '../../core/rule.ts'
import { parseOutline, type Outline } from '../../files/outline.ts'
import { parseFrontmatter } from '../../preamble/frontmatter.ts'
import { splitPreamble } from '../../preamble/preamble.ts'

export interface GlossaryTerm extends Location {
  /** The id of the term's heading, or `''` if the term has a page of its own. */
  slug: string
  /** The tooltip: the start of the term's first paragraph. */
  tip: string
}

export interface Glossary {
  findIn(text: string): Array<{ term: GlossaryTerm; mention: string; index: number }>
}

const TIP_LENGTH = 200
const ALIASES = /^[ \t]*\*\*Alias(?:es)?(?::\*\*|\*\*:)(.*)$/im

/** "(aka one, two)", at the start of a description or at the end of a name. */
const AKA = /^\s*\(a\.?k\.?a\.?:?\s+([^()]*)\)[\s:,.–—-]*|\s*\(a\.?k\.?a\.?:?\s+([^()]*)\)\s*$/i

interface Entry {
  names: string[]
  term: GlossaryTerm
}

/** Reads a glossary that is one file, in which each h2 is a term. */
export function readGlossaryFile(file: string, text: string, reader: PageState): Entry[] {
  const outline = parseOutline(file, text, reader)
  return outline.headings.flatMap(({ depth, slug, text: name, line, index }, position) => {
    const section = outline.tokens.slice(index, outline.headings[position + 1]?.index)
    return depth === 2 ? createEntry(outline, name, section, { file, line, slug }) : []
  })
}

/** Reads one file of a glossary folder. The term is its title, its h1 or its file name. A draft gives none. */
export function readTermPage(file: string, text: string, reader: PageState): Entry[] {
  const frontmatter = parseFrontmatter(splitPreamble(text, file).frontmatter, file)
  if (flagOf(frontmatter, 'draft')) return []
  const outline = parseOutline(file, text, reader)
  const name =
    asText(fieldOf(frontmatter, 'title')) ??
    outline.headings.find(({ depth }) => depth === 1)?.text ??
    markdownStem(nameOf(file)).replace(/[-_]+/g, ' ')
  return [createEntry(outline, name, outline.tokens, { file, line: 1, slug: '' })]
}

function createEntry(
  { env, page }: Outline,
  name: string,
  section: Token[],
  place: Omit<GlossaryTerm, 'tip'>,
): Entry {
  const toText = (markdown: string): string => {
    const children: Token[] = []
    page.md.inline.parse(markdown, page.md, env, children)
    return plainText(children)
  }
  const paragraphs = section
    .filter((_, at) => section[at - 1]?.type === 'paragraph_open')
    .map(({ content }) => content)
  const [first = '', second = ''] = paragraphs
    .map((paragraph) => toText(paragraph.replace(ALIASES, '')))
    .filter(Boolean)
  const [opening = '', inText = ''] = (first.startsWith('(') && AKA.exec(first)) || []
  const [ending = '', , inName = ''] = AKA.exec(name) ?? []
  const aliases = [
    ...paragraphs.flatMap((paragraph) => toText(ALIASES.exec(paragraph)?.[1] ?? '').split(',')),
    ...`${inText},${inName}`.split(/[,;]|\s(?:or|and)\s/).map((alias) => alias.replace(/["“”]/g, '')),
  ]
  return {
    names: [name.replace(ending, ''), ...aliases],
    term: { ...place, tip: shorten(first.slice(opening.length) || second) },
  }
}

/** Names match as whole words, in any letter case, the longest first. */
export function createGlossary(entries: Entry[]): Glossary {
  const terms = new Map<string, GlossaryTerm>()
  for (const { names, term } of entries)
    for (const key of names.map(toKey)) if (key && !terms.has(key)) terms.set(key, term)
  if (terms.size === 0) return { findIn: () => [] }

  const names = [...terms.keys()].sort((a, b) => b.length - a.length).map(escapeRegExp)
  const edge = `_|${WORD_CHARACTER}`
  const pattern = new RegExp(`(?<!${edge})(?:${names.join('|').replaceAll(' ', '\\s+')})(?!${edge})`, 'giu')
  return {
    findIn: (prose) =>
      [...prose.matchAll(pattern)].flatMap(({ 0: mention, index }) => {
        const term = terms.get(toKey(mention))
        return term ? { term, mention, index } : []
      }),
  }
}

function toKey(name: string): string {
  return name.trim().toLowerCase().replace(/\s+/g, ' ')
}

function shorten(text: string): string {
  const characters = [...text]
  if (characters.length <= TIP_LENGTH) return text
  const start = characters.slice(0, TIP_LENGTH - 1).join('')
  return `${start.trimEnd()}…`
}
