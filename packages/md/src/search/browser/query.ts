import { baseUrl } from '../../islands/route.ts'
import { corrections, titleWordsFile } from '../spelling.ts'
import { joinWords, spaceWords } from '../words.ts'

/** A page, or a section of one, that matches a search. */
export interface SearchHit {
  /** The link to the match, including the site's base. */
  url: string
  /** The title of the page or section, as plain text. */
  title: string
  /** The text around the match, as HTML: it is escaped, and has `<mark>` around the words that matched. */
  excerpt: string
}

/** A page that `search()` found. */
export interface SearchResult extends SearchHit {
  /** Up to three of the page's sections that match, the best first. Their URLs end in the heading's id. */
  sections: SearchHit[]
  /** The name of the part of the site that the page is in, as plain text. Set by a frame, such as `@void/docs`. */
  section?: string
}

/** The options of `search()`. */
export interface SearchOptions {
  /** The most pages to return. Each costs one small request. Default: `10`. */
  limit?: number
  /** Search only the pages to which a frame, such as `@void/docs`, has given this scope. Default: all pages. */
  scope?: string
}

/** The part of Pagefind's browser module that is used here. Its package has no types for it. */
interface Pagefind {
  init(): Promise<void>
  options(options: object): Promise<void>
  destroy(): Promise<void>
  search(
    query: string,
    options: { filters?: { scope: string } },
  ): Promise<{ results: Array<{ data(): Promise<IndexedPage> }> }>
}

interface IndexedPage {
  raw_url: string
  excerpt: string
  content: string
  meta: { title?: string; section?: string }
  sub_results: Array<{
    title: string
    excerpt: string
    anchor?: { id: string; element: string }
    weighted_locations: Array<{ balanced_score: number }>
  }>
}

const MAX_SECTIONS = 3

function loadPagefind(): Promise<Pagefind> {
  // Import a full URL, since Vite's dev server would rewrite a path.
  const url = new URL(`${baseUrl()}pagefind/pagefind.js`, location.href)
  return import(/* @vite-ignore */ url.href)
}

let titleWords: Promise<string[]> | undefined

/** Loads the words that typos are corrected to. Search works without them, so a failure only leads to a retry. */
function loadTitleWords(lang: string): Promise<string[]> {
  return (titleWords ??= fetch(baseUrl() + titleWordsFile(lang.toLowerCase()))
    .then((response) => (response.ok ? response.json() : []))
    .catch(() => {
      titleWords = undefined
      return []
    }))
}

/** Fetches the index ahead of the first query. */
export async function prepareSearch(): Promise<void> {
  const pagefind = await loadPagefind()
  // The dev server makes a new index after each edit, and the old one's files are gone.
  if (import.meta.env.DEV) {
    // `init()` returns before Pagefind's worker is ready, and destroying it then is an error. `options()` waits for it.
    await pagefind.options({})
    await pagefind.destroy()
  }
  await pagefind.init()
}

/** Searches the pages in the current page's language, best match first. Needs the plugin's option `search`. */
export async function search(
  query: string,
  { limit = 10, scope }: SearchOptions = {},
): Promise<SearchResult[]> {
  if (!query.trim()) return []
  const pagefind = await loadPagefind()
  const { lang } = document.documentElement
  const find = async (text: string): Promise<IndexedPage[]> => {
    const { results } = await pagefind.search(spaceWords(text, lang), scope ? { filters: { scope } } : {})
    return Promise.all(results.slice(0, limit).map(({ data }) => data()))
  }
  try {
    const [pages, words] = await Promise.all([find(query), loadTitleWords(lang)])
    let correctedQuery = query.toLowerCase()
    // For an unknown word, Pagefind returns pages that share only its first letters, so check for the word itself.
    for (const [typed, word] of corrections(query, words))
      if (!pages.some(({ content }) => content.toLowerCase().includes(typed)))
        correctedQuery = correctedQuery.replace(typed, word)
    const corrected = correctedQuery === query.toLowerCase() ? [] : await find(correctedQuery)
    return (corrected.length > 0 ? corrected : pages).map(toResult)
  } catch (error) {
    // Reset Pagefind for the next query: the network may be back by then, or the site may have a new index.
    await pagefind.destroy()
    throw error
  }
}

function toResult({ raw_url: url, meta, excerpt, sub_results: parts }: IndexedPage): SearchResult {
  const sections = parts
    .toSorted((a, b) => sectionScore(b) - sectionScore(a))
    .flatMap(({ anchor, title, excerpt: text }) =>
      anchor && anchor.element !== 'h1'
        ? {
            url: `${url}#${encodeURIComponent(anchor.id)}`,
            title: joinWords(title),
            excerpt: excerptHtml(text),
          }
        : [],
    )
  return {
    url,
    title: meta.title ?? url,
    excerpt: excerptHtml(excerpt),
    sections: sections.slice(0, MAX_SECTIONS),
    ...(meta.section && { section: meta.section }),
  }
}

function sectionScore(section: IndexedPage['sub_results'][number]): number {
  return section.weighted_locations.reduce((sum, word) => sum + word.balanced_score, 0)
}

/** Pagefind escapes angle brackets but not ampersands, so a page that shows `&copy;` would be quoted as ©. */
function excerptHtml(excerpt: string): string {
  return joinWords(excerpt).replace(/&(?![lg]t;)/g, '&amp;')
}
