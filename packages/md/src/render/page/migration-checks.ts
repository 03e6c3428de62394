// Notes what a site that migrated from another tool has yet to configure: its URLs and its language.
import { createDiagnostic, type Diagnostic } from '../../model/diagnostic.ts'
import type { Target } from '../../routing/dynamic-routes.ts'
import type { RenderConfig } from '../config.ts'
import type { LoadedPage } from './load-page.ts'

const OTHER_SCRIPTS = /[\u0900-\u0e7f\u0370-\u052f\u0590-\u06ff]|([\u3040-\u30ff\u4e00-\u9fff\uac00-\ud7af])/g
/** One Chinese, Japanese or Korean character carries about as much text as this many letters. */
const CHARACTER_WEIGHT = 3
const LEAST_LETTERS = 20

/** Notes the frontmatter keys with which other tools set a page's URLs, unless the site has those URLs anyway. */
export function checkUrlKeys(
  { redirects }: RenderConfig,
  { page, path }: Target,
  { frontmatter, locate }: LoadedPage,
): Diagnostic[] {
  const bare = (url: unknown): string => `/${String(url)}`.replace(/\.html$|\/$/, '').replace(/^\/+/, '/')
  const isHonoured = {
    slug: (value: unknown) => path.endsWith(bare(value)),
    permalink: (value: unknown) => path === (bare(value) || '/'),
    redirect_from: (value: unknown) =>
      [value].flat().every((source) => redirects.some(({ from }) => from.match(bare(source)))),
  }
  return Object.entries(isHonoured).flatMap(([key, check]): Diagnostic | [] => {
    const value = frontmatter[key]
    if (!value || page.routeKeys?.includes(key) || check(value)) return []
    const hint =
      key === 'redirect_from'
        ? `Add each to the option \`redirects\`, with the destination ${path}.`
        : `Return it from the option \`route\`: route: ({ frontmatter }) => frontmatter.${key}`
    const message = `Nothing reads \`${key}\`, so the page is only at ${path}.`
    return createDiagnostic('note', 'frontmatter-ignored', message, locate(key), hint)
  })
}

/** Notes a page whose language is English, but whose text is mostly not in Latin letters. */
export function checkLanguage(content: string, lang: string, file: string): Diagnostic[] {
  if (!/^en\b/i.test(lang) || content.search(OTHER_SCRIPTS) < 0) return []
  const prose = content.replace(
    /<(pre|code|script|style)\b[^]*?<\/\1>|<(\w+)\s[^>]*\blang=[^]*?<\/\2>|<[^>]*>|&\w+;/g,
    '',
  )
  let others = 0
  for (const [, character] of prose.matchAll(OTHER_SCRIPTS)) others += character ? CHARACTER_WEIGHT : 1
  if (others < Math.max(LEAST_LETTERS, prose.replace(/[^a-z]+/gi, '').length)) return []
  const message = `Most of this page is in another script than Latin, but its language is "${lang}".`
  const hint = 'Screen readers and search go by that. Set the option `locales`, or `lang` in the frontmatter.'
  return [createDiagnostic('note', 'other-language', message, { file, line: 1 }, hint)]
}
