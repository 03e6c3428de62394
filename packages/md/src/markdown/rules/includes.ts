import { basename, relative } from 'node:path'
import type { StateCore, StateInline, Token } from 'markdown-exit'
import { fail, type Location } from '../../model/diagnostic.ts'
import { LIMITS } from '../../model/limits.ts'
import type { PropValue } from '../../model/page.ts'
import { normalizePath } from '../../system/paths.ts'
import { suggest } from '../../util/nearest.ts'
import { lineCounter } from '../../util/text.ts'
import { pageOf, type PageState } from '../core/page-state.ts'
import { blockPass, INTERRUPTS, lineRule, toCoreRule, type Rule } from '../core/rule.ts'
import { readDependency, resolveDependency } from '../files/dependency.ts'
import { dedent, regionNames, selectRange, selectRegion, toLines, type Line } from '../files/excerpt.ts'
import { findBlockLines, parseOutline, type Outline } from '../files/outline.ts'
import { splitPreamble } from '../preamble/preamble.ts'

const DIRECTIVE = /^<!--\s*@include:((?:(?!-->).)*)-->$/
const TARGET = /^(.*?)(?:#([^#/{]*))?(?:\{ *(\d*) *, *(\d*) *\})?$/

/** A file that is included by a tag, such as an imported `<Snippet />` in MDX, and not by a comment. */
export interface TagInclude {
  file: string
  constants: Map<string, PropValue>
  /** Whether the tag has no children. */
  isEmpty: boolean
  part?: string
  /** Whether its headings stay out of the outline. */
  isQuoted?: boolean
}

export const includeLine = lineRule('<', DIRECTIVE, (state, line, target) => {
  Object.assign(state.push('include', '', 0), { info: target.trim(), map: [line, line + 1], hidden: true })
})

/** `<!--@include: ./part.md#section-->` is replaced by the tokens of that text, which keep their own lines. */
export const includes: Rule = (md) => {
  md.block.ruler.before('html_block', 'include', includeLine, INTERRUPTS)
  md.use(blockPass('includes', (tokens, page, state) => expand(tokens, [page.file], state)))
  md.core.ruler.before('text_join', 'misplaced_includes', toCoreRule(warnOfMisplaced))
}

function warnOfMisplaced(tokens: Token[], page: PageState, { src }: StateCore): void {
  if (page.sources.length === 1 && !src.includes('@include')) return
  for (const token of tokens.flatMap((block) => block.children ?? block)) {
    const comments = token.type.startsWith('html_')
      ? token.content.matchAll(/<!--(\s*@include:)?[^]*?(?:-->|$)/g)
      : []
    const { file, line } = page.locationOf(token)
    const lineAt = lineCounter(token.content, line)
    for (const { 1: directive, index } of comments) {
      if (!directive) continue
      const message = 'An include must stand alone on its line. This one is only a comment.'
      page.warn('misplaced-include', message, { file, line: lineAt(index) })
    }
  }
}

/** Replaces each `include` token by the tokens of its file. `chain` lists the includes around them, outermost first. */
function expand(tokens: Token[], chain: string[], state: StateCore): Token[] {
  const page = pageOf(state)
  if (page.mode === 'outline' || !tokens.some(({ type }) => type === 'include')) return tokens
  return tokens.flatMap((token) => {
    if (token.type !== 'include' || !token.map) return token
    const at = page.locationOf(token)
    const byTag: TagInclude | null = token.meta
    const [, path = '', part = byTag?.part, from, to] = TARGET.exec(token.info) ?? []
    const file = byTag?.file ?? resolveDependency(path.trim(), at, page)
    // The entry in `chain` names the section or range too, since a file may include another part of itself.
    const link = file + (byTag?.part ? `#${byTag.part}` : token.info.slice(path.length))
    checkLimits(at, page, [...chain, link])

    const text = readDependency(file, at, page)
    const range = from === undefined ? undefined : ([Number(from || 1), to ? Number(to) : undefined] as const)
    const source = page.addSource(file, select({ file, text, part: part?.trim(), range }, at, page))
    if (byTag) source.constants = new Map(byTag.constants)
    const parent = page.sourceOf(token.map[0])
    for (let line = token.map[0] + 1; byTag?.isEmpty && line < token.map[1]; line++)
      parent.omitted.add(line - parent.offset)
    parent.insertions.set(token.map[0] - parent.offset, source)

    const included: Token[] = []
    page.source = source
    state.md.block.parse(`${source.text}\n`, state.md, state.env, included)
    page.source = page.root
    for (const child of included) {
      child.level += token.level
      child.map &&= [child.map[0] + source.offset, child.map[1] + source.offset]
    }
    const expanded = expand(included, [...chain, link], state)
    for (const child of byTag?.isQuoted ? expanded : []) {
      child.type = child.type.replace(/^heading_/, 'quoted_$&')
      page.unlistedBlocks.add(child)
    }
    return expanded
  })
}

/** Includes a file for a tag that stands inside a line of text. The file must hold exactly one paragraph. */
export function includeAmongText({ file, constants }: TagInclude, state: StateInline, at: Location): void {
  const page = pageOf(state)
  if (page.mode === 'outline') return
  page.inlineIncludes.push(file)
  checkLimits(at, page, [page.file, ...page.inlineIncludes])
  const { source: outer, inlineLine } = page
  const text = readDependency(file, at, page)
  const source = page.addSource(file, toLines(text, splitPreamble(text, file).end))
  source.constants = new Map(constants)
  page.source = source
  const blocks: Token[] = []
  state.md.block.parse(`${source.text}\n`, state.md, state.env, blocks)
  const [first, inline, , more] = blocks
  if (first?.type !== 'paragraph_open' || !inline || more) {
    const message = `${basename(file)} holds more than one paragraph, so it cannot stand among text.`
    fail('blocks-among-text', message, at, 'Put its tag on a line of its own.')
  }
  page.inlineLine = source.offset + (inline.map?.[0] ?? 0)
  const children: Token[] = []
  state.md.inline.parse(inline.content, state.md, state.env, children)
  for (const child of children)
    page.locations.set(
      Object.assign(state.push(child.type, child.tag, child.nesting), child),
      page.locations.get(child) ?? at,
    )
  Object.assign(page, { source: outer, inlineLine })
  page.inlineIncludes.pop()
}

function checkLimits(at: Location, page: PageState, chain: string[]): void {
  if (new Set(chain).size < chain.length) {
    const names = chain.map((link) => normalizePath(relative(page.settings.root, link)))
    fail('include-cycle', `These includes form a cycle: ${names.join(' -> ')}`, at)
  }
  if (chain.length > LIMITS.nesting)
    fail('limit', `Includes are nested more than ${LIMITS.nesting} deep.`, at)
  if (page.sources.length > LIMITS.includes)
    fail('limit', `The page has more than ${LIMITS.includes} includes.`, at)
}

interface Selection {
  file: string
  text: string
  part: string | undefined
  range: readonly [number, number | undefined] | undefined
}

function select({ file, text, part, range }: Selection, at: Location, page: PageState): Line[] {
  const { end, script } = splitPreamble(text, file)
  if (script && file !== page.file) {
    const hint = 'Import its components in the page that includes it.'
    const message = 'The script of an included file is left out.'
    page.warn('included-script', message, { file, line: script.line }, hint)
  }
  const body = toLines(text, end)
  if (part === undefined && !range) return body

  const outline = parseOutline(file, text, page)
  let lines = part === undefined ? body : selectPart(body, part, outline, file, at)
  if (range) lines = selectRange(lines, ...range, at)
  // The part may use links and footnotes that are defined outside it.
  const [first, last] = [lines[0]?.number ?? 0, lines.at(-1)?.number ?? 0]
  const definitions = outline.page.definitions
    .filter(([from]) => from + 1 < first || from + 1 > last)
    .flatMap(([from, to]) => [{ text: '', number: from }, ...between(body, from + 1, to + 1)])
  return [...dedent(lines), ...definitions]
}

function selectPart(body: Line[], name: string, outline: Outline, file: string, at: Location): Line[] {
  const { headings } = outline
  const regions = regionNames(body)
  if (regions.includes(name)) return selectRegion(body, name, file)
  const start = headings.find(({ slug }) => slug === name)
  const block = start ? undefined : findBlockLines(name, outline)
  if (block) return between(body, block[0] + 1, block[1] + 1)

  if (!start) {
    const hint = suggest(name, [...headings.map(({ slug }) => slug), ...regions], 'sections and regions')
    fail('missing-section', `${basename(file)} has no section or region "${name}".`, at, hint)
  }
  const next = headings.find(({ line, depth }) => line > start.line && depth <= start.depth)
  return between(body, start.line, next?.line)
}

/** From the line numbered `first` up to, but without, the one numbered `end`. */
function between(body: Line[], first: number, end = Infinity): Line[] {
  const offset = body[0]?.number ?? 1
  return body.slice(first - offset, end - offset)
}
