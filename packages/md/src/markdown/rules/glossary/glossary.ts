import { posix } from 'node:path'
import type { Token } from 'markdown-exit'
import { flagOf } from '../../../model/frontmatter.ts'
import { readText } from '../../../system/read.ts'
import { encodePath } from '../../../util/url.ts'
import type { PageState } from '../../core/page-state.ts'
import { createToken, textPass, textToken, type Rule } from '../../core/rule.ts'
import { readTrustedDependency } from '../../files/dependency.ts'
import { listTermFiles } from '../../files/glossary-files.ts'
import { createGlossary, readTermPage, readGlossaryFile, type Glossary, type GlossaryTerm } from './terms.ts'

/** The raw elements in which no term is linked: their text is code, a heading, or already something to click. */
const SKIPPED_ELEMENT =
  /^<(\/?)(?:a|button|code|kbd|samp|pre|script|style|textarea|summary|label|h[1-6])[\s>]/i
const SKIPPED_TOKEN = /^(?:link|file_name|component)_(open|close)$/

/** Links the first mention of each term to the glossary. */
export const glossary: Rule = (md, settings) => {
  const file = settings.glossary ?? ''
  let known: { texts: string; glossary: Glossary; isFolder: boolean } | undefined

  function load(page: PageState): Glossary {
    // In a build no file changes, so a glossary folder is read only once.
    if (known?.isFolder && settings.filesAreFixed) return known.glossary
    const files = listTermFiles(file)
    // A folder's files are not recorded as dependencies, since each page's cost would grow with their number.
    const texts = files?.map(readText) ?? [readTrustedDependency(file, page.locate(0), page)]
    const key = [...(files ?? []), ...texts].join('\0')
    if (known?.texts !== key) {
      const entries = texts.flatMap((text, index) =>
        (files ? readTermPage : readGlossaryFile)(files?.[index] ?? file, text, page),
      )
      known = { texts: key, glossary: createGlossary(entries), isFolder: files !== undefined }
    }
    return known.glossary
  }

  const linkPage = textPass('glossary', (tokens, page, { inlineMode }) => {
    if (page.mode !== 'compile' || inlineMode || page.file === file) return
    if (flagOf(page.frontmatter, 'glossary') !== false) linkTerms(tokens, load(page), page)
  })
  md.use(linkPage)
}

function linkTerms(tokens: Token[], terms: Glossary, page: PageState): void {
  const linked = new Set<GlossaryTerm>()
  tokens.forEach((block, index) => {
    if (!block.children || /^(?:h\d|summary)$/.test(tokens[index - 1]?.tag ?? '')) return
    let depth = 0
    block.children = block.children.flatMap((token) => {
      const edge =
        token.type === 'html_inline' ? SKIPPED_ELEMENT.exec(token.content) : SKIPPED_TOKEN.exec(token.type)
      if (edge) depth = Math.max(0, depth + (edge[1] === '/' || edge[1] === 'close' ? -1 : 1))
      return token.type === 'text' && depth === 0 ? linkText(token, terms, linked, page) : token
    })
  })
}

function linkText(token: Token, terms: Glossary, linked: Set<GlossaryTerm>, page: PageState): Token[] {
  const result: Token[] = []
  let copied = 0
  for (const { term, mention, index } of terms.findIn(token.content)) {
    if (linked.has(term) || term.file === page.file) continue
    linked.add(term)
    const open = createToken('link_open', 'a', 1)
    open.attrSet('class', 'glossary-term')
    // The link is recorded as written in the term's file, so this relative URL works from every page and include.
    open.attrSet('href', `./${encodePath(posix.basename(term.file))}${term.slug && `#${term.slug}`}`)
    page.locations.set(open, { file: term.file, line: term.line })
    if (term.tip) open.attrs?.push(['data-tip', term.tip], ['aria-description', term.tip])
    const before = textToken(token.content.slice(copied, index))
    result.push(before, open, textToken(mention), createToken('link_close', 'a', -1))
    copied = index + mention.length
  }
  return copied === 0 ? [token] : [...result, textToken(token.content.slice(copied))]
}
