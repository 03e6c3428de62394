import type { PluginWithOptions, StateCore, Token } from 'markdown-exit'
import anchor from 'markdown-it-anchor'
import type { Labels } from '../../parsing/options.ts'
import { pageOf, type PageState } from '../../parsing/page-state.ts'
import { installedRule, plainText, tokenAt, type Rule } from '../../parsing/rule.ts'
import { createSlugger, type Slugger } from './slug.ts'

/** markdown-it-anchor searches the tokens from their start after each heading, which takes quadratic time. */
const HEADINGS_PER_CALL = 1000

/** The slugger of each page that is being parsed. */
const sluggers = new WeakMap<StateCore, Slugger>()

/** Gives each heading an id and a permalink, with markdown-it-anchor, and collects the outline. */
export const headings: Rule = {
  name: 'headings',
  install(md, { slugify, labels }) {
    md.use(anchor as unknown as PluginWithOptions<object>, anchorOptions(labels))
    const addAnchors = installedRule(md.core.ruler, 'anchor')
    md.core.ruler.at('anchor', (state) => {
      if (state.inlineMode) return
      const { tokens, env } = state
      const page = pageOf(env)
      const indexes = findHeadings(tokens)
      const openings = indexes.map((index) => tokenAt(tokens, index))
      const slugger = createSlugger(
        slugify,
        openings.flatMap((open) => open.attrGet('id') || []),
      )
      sluggers.set(state, slugger)
      renameDuplicateIds(openings, slugger, page)
      page.headings = []
      // The library is not shown the headings in footnotes, and is shown a page with very many headings in parts.
      for (let done = 0; done < indexes.length; done += HEADINGS_PER_CALL) {
        const part = indexes.slice(done, done + HEADINGS_PER_CALL)
        state.tokens = tokens.slice(part[0], Math.max(...part) + 3)
        addAnchors(state)
      }
      state.tokens = tokens
      // The library lists the ids there. A site that adds its own markdown-it-anchor would get an error for each.
      delete env.markdownItAnchor
      page.tagIds = page.tagIds.map((text) => slugger(text))
    })
  },
}

function anchorOptions(labels: Labels): object {
  const addLink = anchor.permalink.linkInsideHeader({
    // The link is empty, so that it adds nothing to the heading's text. The theme draws its sign.
    symbol: '',
    space: false,
    placement: 'before',
    renderAttrs: (slug, { env }) => ({
      'aria-label': labels.permalink.split('{title}').join(pageOf(env).headings.at(-1)?.text || slug),
    }),
  }) as unknown as (slug: string, options: object, state: StateCore, index: number) => void

  return {
    tabIndex: false,
    getTokensText: plainText,
    // Our slugger also numbers repeats. The library would allow an empty id, or take one that a later heading sets.
    slugifyWithState: (text: string, state: StateCore) => sluggers.get(state)?.(text),
    permalink(slug: string, options: object, state: StateCore, index: number) {
      const page = pageOf(state.env)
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
      page.warn(
        'duplicate-id',
        `Another heading has the id "${id}", so this one gets "${slug}".`,
        page.locationOf(open),
      )
    }
    written.add(id)
  }
}

/** The index of each heading's opening token. Headings in footnotes are left out, since they are not in the outline. */
function findHeadings(tokens: Token[]): number[] {
  const found = []
  for (let index = 0; index < tokens.length; index++) {
    const open = tokenAt(tokens, index)
    if (open.type === 'footnote_block_open') break
    if (open.type === 'heading_open') found.push(index)
  }
  return found
}
