// Makes the reduced HTML of a page that Pagefind indexes.
import { renderAttributes } from '../../html/escape.ts'
import { createDiagnostic, type Diagnostic } from '../../model/diagnostic.ts'
import type { RenderedPage } from '../../render/page/render-page.ts'
import { hasUnspacedScript, spaceWords } from '../words.ts'

/** The colours of code are most of a page's tags, and Pagefind takes a quarter less time without them. */
const TOKEN = /<span class=\w+>([^<]*)<\/span>/g

/** Pagefind names its files by language, and its script looks them up by the page's `lang`. */
function isUsableLanguage(lang: string): boolean {
  return /^[\w-]{0,35}$/.test(lang)
}

export function languageFault({ lang, locate }: RenderedPage): Diagnostic[] {
  if (isUsableLanguage(lang)) return []
  const message = `The page's \`lang\` is ${JSON.stringify(lang)}, which is no language tag, so search takes it for English.`
  return [createDiagnostic('warning', 'search', message, locate('head'))]
}

export function indexLanguage({ lang }: RenderedPage): string {
  return isUsableLanguage(lang) ? lang : 'en'
}

export function indexedHtml(page: RenderedPage): string {
  const { section, scope } = page.search || {}
  const lang = indexLanguage(page)
  // The first pass unwraps the tokens of highlighted code, and the second the lines around them.
  const plain = page.content.replace(TOKEN, '$1').replace(TOKEN, '$1')
  const content = hasUnspacedScript(plain)
    ? plain.replace(/<[^>]*>|[^<]+/g, (piece) => (piece.startsWith('<') ? piece : spaceWords(piece, lang)))
    : plain
  const meta = [
    { 'data-pagefind-meta': 'title[content]', content: page.title },
    ...(section ? [{ 'data-pagefind-meta': 'section[content]', content: section }] : []),
    ...(scope ? [{ 'data-pagefind-filter': 'scope[content]', content: scope }] : []),
  ].map((attributes) => `<meta${renderAttributes(attributes)}>`)
  // Once one page marks its body, Pagefind drops every page that does not.
  return `<html${renderAttributes({ lang })}><head>${meta.join('')}</head><body data-pagefind-body>${content}</body></html>`
}
