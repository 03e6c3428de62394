import type { PluginWithOptions, StateCore, Token } from 'markdown-exit'
import anchor from 'markdown-it-anchor'
import type { Labels } from '../../core/options.ts'
import { pageOf, type PageState } from '../../core/page-state.ts'
import { installedRule, plainText, tokenAt, type Rule } from '../../core/rule.ts'
import { RAW_HEADING_WITH_ID, rawHeadings } from './raw-headings.ts'
import { createSlugger, type Slugger } from './slug.ts'

const TOKENS_PER_CALL = 4000

/** The slugger of each page that is being parsed. */
const sluggers = new WeakMap<StateCore, Slugger>()

/** Gives each heading an id and a permalink, with markdown-it-anchor, and collects the outline. */
export const headings: Rule = (md, { slugify, labels }) => {
  md.use(anchor as unknown as PluginWithOptions<object>, anchorOptions(labels))
  const addAnchors = installedRule(md.core.ruler, 'anchor')
  md.core.ruler.at('anchor', (state) => {
    if (state.inlineMode) return
    const { tokens, env } = state
    const page = pageOf(state)
    // Headings in footnotes get no id, and are not in the outline.
    const footnotes = tokens.findIndex(({ type }) => type === 'footnote_block_open')
    const body = footnotes < 0 ? tokens : tokens.slice(0, footnotes)
    const openings = body.filter(({ type }) => type === 'heading_open')
    const writtenIds = openings.flatMap((open) => open.attrGet('id') || [])
    const slugger = createSlugger(slugify, writtenIds)
    sluggers.set(state, slugger)
    renameDuplicateIds(openings, slugger, page)
    page.headings = []
    // markdown-it-anchor searches the tokens from their start after each heading, which takes quadratic time. So it
    // is given a very long page in parts.
    for (let start = 0, end = 0; start < body.length; start = end) {
      end = start + TOKENS_PER_CALL
      // A heading's text is in the token after its opening one.
      if (body[end - 1]?.type === 'heading_open') end++
      state.tokens = body.slice(start, end)
      addAnchors(state)
    }
    state.tokens = tokens
    // An include finds its section by the Markdown headings alone.
    if (page.mode !== 'outline') addRawHeadings(body, page)
    // markdown-it-anchor keeps the used ids in `env`. If a site adds that plugin again, it would throw for each id.
    delete env.markdownItAnchor
    page.tagIds = page.tagIds.map((text) => slugger(text))
  })
}

/** Adds the headings in raw HTML that have an id to the outline, each in its place among the others. */
function addRawHeadings(tokens: Token[], page: PageState): void {
  if (!page.sources.some(({ text }) => RAW_HEADING_WITH_ID.test(text))) return
  const listed = tokens.filter((token) => !page.unlistedBlocks.has(token))
  const indexes = listed.flatMap(({ type }, index) => (type === 'heading_open' ? index : []))
  const all = page.headings.map((heading, position) => ({ heading, index: indexes[position] ?? 0 }))
  for (const { depth, id, text, index } of rawHeadings(listed))
    if (id) all.push({ heading: { depth, slug: id, text }, index })
  page.headings = all.sort((a, b) => a.index - b.index).map(({ heading }) => heading)
}

function anchorOptions(labels: Labels): object {
  const addLink = anchor.permalink.linkInsideHeader({
    // The link is empty, so that it adds nothing to the heading's text. The theme draws its sign.
    symbol: '',
    space: false,
    placement: 'before',
    renderAttrs: (slug, state) => ({
      'aria-label': labels.permalink.split('{title}').join(pageOf(state).headings.at(-1)?.text || slug),
    }),
  }) as unknown as (slug: string, options: object, state: StateCore, index: number) => void

  return {
    tabIndex: false,
    getTokensText: plainText,
    // Our slugger also numbers repeats. The library would allow an empty id, or take one that a later heading sets.
    slugifyWithState: (text: string, state: StateCore) => sluggers.get(state)?.(text),
    permalink(slug: string, options: object, state: StateCore, index: number) {
      const page = pageOf(state)
      const depth = Number(tokenAt(state.tokens, index).tag.slice(1))
      page.headings.push({ depth, slug, text: plainText(tokenAt(state.tokens, index + 1).children ?? []) })
      if (!page.wantsMetadataOnly) addLink(slug, options, state, index)
    },
  }
}

/** Numbers an id that two headings set, with a warning. markdown-it-anchor would throw an error that names no line. */
function renameDuplicateIds(openings: Token[], slugger: Slugger, page: PageState): void {
  const written = new Set<string>()
  for (const open of openings) {
    const id = open.attrGet('id')
    if (id === null) continue
    if (id === '') open.attrs = open.attrs?.filter(([name]) => name !== 'id') ?? null
    else if (written.has(id)) {
      const slug = slugger(id, true)
      open.attrSet('id', slug)
      page.warn('duplicate-id', `Another heading has the id "${id}", so this one gets "${slug}".`, open)
    }
    written.add(id)
  }
}
