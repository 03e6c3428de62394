import type { Nesting, Parser, StateCore, StateInline, Token } from 'markdown-exit'
import type { Location } from '../../model/diagnostic.ts'
import { lineCounter } from '../../util/text.ts'
import { pageOf, type PageState, type SourceText } from './page-state.ts'
import type { Rule } from './rule.ts'

interface Reference {
  href: string
  title: string
  at?: Location
}

interface LocatedState extends StateInline {
  /** The line that an offset in the inline text is on, numbered as in a token's `map`. */
  lineAt(offset: number): number
}

/** The place of what an inline rule is looking at. */
export function inlineLocation(state: StateInline): Location {
  return pageOf(state).locate((state as LocatedState).lineAt(state.pos))
}

/** Replaces the core rule `inline` by one that also records the file and line of each link, image and raw HTML tag. */
export const locations: Rule = (md) => {
  md.inline.State = locatedState(md.inline.State as typeof StateInline) as unknown as typeof md.inline.State
  // `strip_references` would drop the tokens of link definitions, whose lines `takeReferences` still needs.
  md.core.ruler.disable('strip_references')
  md.core.ruler.at('inline', parseInlines)
}

function locatedState(State: typeof StateInline<Parser>): typeof StateInline<Parser> {
  return class extends State implements LocatedState {
    readonly #page = pageOf(this)
    readonly #firstLine = this.#page.inlineLine
    #counter?: (offset: number) => number
    #link?: Token

    lineAt(offset: number): number {
      return (this.#counter ??= lineCounter(this.src, this.#firstLine))(offset)
    }

    override push(type: string, tag: string, nesting: Nesting): Token {
      const token = super.push(type, tag, nesting)
      if (type === 'link_open') this.#link = token
      // A link is located when it closes, since its URL stands at its end, which can be lines below its start.
      const located =
        type === 'link_close' ? this.#link : type === 'image' || type === 'html_inline' ? token : null
      if (located) this.#page.locations.set(located, inlineLocation(this))
      return token
    }
  }
}

function parseInlines(state: StateCore): void {
  const { md, env } = state
  const page = pageOf(state)
  const referencesOf = takeReferences(state)
  const shared = env.references
  // For metadata, only the text of headings is parsed. With plugins all text is, since one could make headings of it.
  const headingsOnly = page.mode !== 'compile' && page.mode !== 'detached' && !page.settings.hasPlugins
  let line = 0
  let parent = ''
  // A raw heading can give the title or join the outline. Markdown may split its text into paragraphs, so those are
  // parsed too.
  let inRawHeading = false
  for (const token of state.tokens) {
    // Table cells have no map, but their row has.
    line = token.map?.[0] ?? line
    const mayHaveId = page.mode === 'outline' && /\{[^{}]*(?:#|id=)/.test(token.content)
    inRawHeading ||= page.mode === 'scan' && token.type !== 'fence' && /<h[1-6][\s>]/i.test(token.content)
    if (
      token.type === 'inline' &&
      token.children &&
      (!headingsOnly || parent === 'heading_open' || inRawHeading || mayHaveId || state.inlineMode)
    ) {
      page.inlineLine = line
      page.source = page.sourceOf(line)
      const references = referencesOf(page.source)
      if (references) env.references = references
      md.inline.parse(token.content, md, env, token.children)
      if (references) moveToDefinitions(token.children, references, page)
    }
    inRawHeading &&= !/<\/h[1-6](?![^]*<h[1-6])/i.test(token.content)
    parent = token.type
  }
  page.source = page.root
  if (shared) env.references = shared
}

/** Locates each `[text][label]` at the definition of its label, since that is where its URL is written. */
function moveToDefinitions(tokens: Token[], references: Record<string, Reference>, page: PageState): void {
  for (const token of tokens) {
    const label: unknown =
      token.type === 'link_open' || token.type === 'image' ? token.meta?.label : undefined
    const at = typeof label === 'string' ? references[label]?.at : undefined
    if (at) page.locations.set(token, at)
  }
}

/** Takes the link definitions out of the tokens. Each file can use those of all files, but its own come first. */
function takeReferences(state: StateCore): (source: SourceText) => Record<string, Reference> | undefined {
  const all: Record<string, Reference> | undefined = state.env.references
  if (!all) return () => undefined
  const page = pageOf(state)
  const own = new Map<SourceText, Record<string, Reference>>()
  state.tokens = state.tokens.filter(({ type, map, meta }) => {
    if (type !== 'reference_definition' || !map) return true
    page.definitions.push(map)
    const { label, href, title } = meta as Reference & { label: string }
    const reference = { href, title, at: page.locate(map[0]) }
    const source = page.sourceOf(map[0])
    const references: Record<string, Reference> = own.get(source) ?? Object.create(all)
    own.set(source, references)
    if (!Object.hasOwn(references, label)) references[label] = reference
    if (!all[label]?.at || (source === page.root && references[label] === reference)) all[label] = reference
    return false
  })
  return (source) => own.get(source) ?? all
}
