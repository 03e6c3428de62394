import type { Token } from 'markdown-exit'
import { parseFenceInfo } from '../../highlight/blocks/fence-info.ts'
import { withoutMagicComments } from '../../highlight/blocks/magic-comments.ts'
import type { FenceInfo, HighlightedCode } from '../../highlight/blocks/types.ts'
import { escapeHtml, renderAttributes } from '../../html/escape.ts'
import { createDiagnostic, MarkdownError, reasonOf } from '../../model/diagnostic.ts'
import { pageOf, type PageState } from '../core/page-state.ts'
import { tokenAt, type Rule } from '../core/rule.ts'
import { findCommands } from './shell-prompts.ts'

/** What a fence token's `meta` holds. */
export interface FenceMeta {
  /** Set in a code group, where the fence's title labels its tab and is not shown again. */
  inGroup?: boolean
  /** The whole of the file that a `<<<` line shows. */
  snippet?: { file: string; text: string }
  highlighted?: HighlightedCode & { info: FenceInfo }
}

const GAP = /<span class="line skip" data-next="(\d+)">/g

/** Renders each fence as its highlighted code, with a title, a copy button and a caption. */
export const fences: Rule = (md, settings) => {
  // CommonMark reads escapes and entities in the language. A title keeps its backslashes, as a Windows path needs.
  md.core.ruler.before('inline', 'fence_language', ({ tokens }) => {
    for (const token of tokens) {
      if (token.type === 'fence' && /[\\&]/.test(token.info))
        token.info = token.info.replace(/^\s*[^\s[{]+/, md.utils.unescapeAll)
    }
  })

  const renderPlain = md.renderer.rules.fence
  md.renderer.rules.fence = (tokens, index, options, env, self) => {
    const page = pageOf({ env, md })
    // markdown-exit renders a fence that was not highlighted: in `compileUncolored`, or in a plugin's `md.render()`.
    const html = renderFence(tokenAt(tokens, index), page)
    if (html === undefined) return renderPlain?.(tokens, index, options, env, self) ?? ''
    // A plugin may wrap this rule and edit its result, so with plugins the HTML is not hidden behind a mark.
    return settings.hasPlugins ? html : page.marks.add({ type: 'html', html })
  }
}

/** Highlighting is asynchronous and rendering is not, so each fence gets its HTML in between parsing and rendering. */
export async function highlightFences(tokens: Token[], page: PageState): Promise<void> {
  await Promise.all(tokens.filter(({ type }) => type === 'fence').map((token) => highlight(token, page)))
}

async function highlight(token: Token, page: PageState): Promise<void> {
  const { settings } = page
  const written = parseFenceInfo(token.info)
  const { isMdx } = page.sourceOf(token.map?.[0] ?? 0)
  if (isMdx && written.text) written.title ??= written.text
  const block = {
    info: { ...written, lineNumbers: written.lineNumbers ?? (settings.lineNumbers && 1) },
    code: token.content.endsWith('\n') ? token.content.slice(0, -1) : token.content,
  }
  const { code, info } = isMdx ? withoutMagicComments(block) : block

  try {
    const highlighted = { ...(await settings.highlighter.highlight({ code, info })), info }
    token.meta = { ...token.meta, highlighted } satisfies FenceMeta
  } catch (cause) {
    const message = `The code could not be highlighted: ${reasonOf(cause)}`
    const diagnostic = createDiagnostic('error', 'highlight', message, page.locationOf(token))
    throw new MarkdownError(diagnostic, { cause })
  }
}

function renderFence(token: Token, page: PageState): string | undefined {
  const { copyButton, labels } = page.settings
  const { highlighted, inGroup }: FenceMeta = token.meta ?? {}
  if (!highlighted) return undefined
  const { html, knownLanguage, stalled, info } = highlighted
  if (!knownLanguage && info.lang) {
    const hint = 'Correct the name, write "text", or add a grammar to the option shiki.langs.'
    page.warn('unknown-language', `Unknown language "${info.lang}": its code is plain text.`, token, hint)
  }
  if (stalled) {
    const message = `The grammar of "${info.lang}" took too long over this block: its code is plain text.`
    const hint =
      'Break up long or repetitive lines, write "text", or correct the grammar if it is from shiki.langs.'
    page.warn('highlight-stalled', message, token, hint)
  }
  page.features.add('code')
  const canCopy = copyButton && !info.noCopy
  if (canCopy) page.features.add('copy')

  const lang = escapeHtml(info.lang)
  const classes = `language-${lang || 'text'}${info.lineNumbers === false ? '' : ' line-numbers-mode'}`
  const title = info.title && !inGroup ? `<div class="code-title">${escapeHtml(info.title)}</div>` : ''
  const button = canCopy
    ? `<button type="button" class="copy"${renderAttributes({ 'aria-label': labels.copy, value: findCommands(info.lang, html) })}></button>`
    : ''
  const code = html.replace(
    GAP,
    // The label goes into an attribute, so that the block's text, which readers copy, is only the code.
    (gap, line: string) =>
      `${gap.slice(0, -1)} data-label="${escapeHtml(labels.skipTo.replaceAll('{line}', line))}">`,
  )
  const caption = info.caption ? `<div class="code-caption">${escapeHtml(info.caption)}</div>` : ''
  return `<div class="${classes}">${title}${button}<span class="lang">${lang}</span>${code}${caption}</div>\n`
}
