// The one rule for who may see a page. The build, the sitemap, the feed, search, `llms.txt` and all lists ask it.
import { asText, fieldOf, flagOf } from './frontmatter.ts'
import type { Frontmatter } from './page.ts'

/** What is said about a page outside its frontmatter, as by a hidden group in an extension's navigation. */
export interface PageMarks {
  /** Has the effect of `hidden: true` in the page's frontmatter. */
  hidden?: boolean
  /** Has the effect of `noindex: true` in the page's frontmatter. */
  noindex?: boolean
}

/** Where a published page shows up. */
export interface Visibility {
  /**
   * Whether search engines may index it. Otherwise it has a robots tag, and neither the sitemap nor `hreflang` names
   * it.
   */
  isIndexed: boolean
  /** Whether it is in `@void/md/pages`, and has a Markdown copy. */
  isListed: boolean
  /** Whether it is kept from readers who do not have its URL, even where a written navigation names it. */
  isHidden: boolean
  /** Whether a navigation that is made from the folders has it. */
  inNavigation: boolean
  /** Whether the feed and `llms.txt` have it. */
  inDigests: boolean
  /** Whether the site's own search finds it. */
  inSearch: boolean
}

/** Where a page with this frontmatter shows up. `robots` is the content of a robots tag that its head has. */
export function visibilityOf(frontmatter: Frontmatter, marks: PageMarks = {}, robots?: string): Visibility {
  const flag = (name: string): boolean | undefined => flagOf(frontmatter, name)
  const isListed = !(marks.noindex || flag('noindex'))
  const isIndexed = isListed && !refusesIndexing(robots ?? robotsRules(frontmatter))
  const isHidden = Boolean(marks.hidden || flag('hidden'))
  const inDigests = isIndexed && !isHidden
  return {
    isIndexed,
    isListed,
    isHidden,
    inNavigation: isListed && !isHidden && flag('nav') !== false,
    inDigests,
    inSearch: inDigests && flag('search') !== false && flag('searchable') !== false,
  }
}

/** The frontmatter key `robots`, which may be a list, as the content of a robots tag. */
export function robotsRules(frontmatter: Frontmatter): string {
  return [fieldOf(frontmatter, 'robots')]
    .flat()
    .flatMap((rule) => asText(rule) ?? [])
    .join(', ')
}

/** The rules with a value are skipped, since `max-image-preview: none` says nothing about indexing. */
export function refusesIndexing(robots = ''): boolean {
  return /\b(?:noindex|none)\b(?!:)/i.test(robots.replace(/[\w-]+:\s*\w+/g, ''))
}

export interface DraftRules {
  /** The frontmatter keys that limit a page to some readers, which a static site cannot do. */
  restrictingKeys: readonly string[]
}

/** Whether a build leaves the page out. */
export function isDraft(frontmatter: Frontmatter, rules: DraftRules): boolean {
  return flagOf(frontmatter, 'draft') === true || findRestriction(frontmatter, rules) !== undefined
}

/** The key with which the page is limited to some readers. An empty list limits nothing. */
export function findRestriction(
  frontmatter: Frontmatter,
  { restrictingKeys }: DraftRules,
): string | undefined {
  return restrictingKeys.find((key) => [fieldOf(frontmatter, key)].flat().some(Boolean))
}

/** A cheap test that rules out most pages as drafts, so that a site need not parse every page to find them. */
export function mayBeDraft(
  source: string,
  { restrictingKeys, options }: DraftRules & { options: { transform?: unknown; schema?: unknown } },
): boolean {
  const key = new RegExp(`(?:${['draft', ...restrictingKeys].join('|')})["']?\\s*[:=]`, 'i')
  return Boolean(options.transform || options.schema) || key.test(source)
}
