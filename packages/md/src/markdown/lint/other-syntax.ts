import type { Token } from 'markdown-exit'
import { tagsOf } from '../../html/tag.ts'
import type { Location } from '../../model/diagnostic.ts'
import { lineCounter } from '../../util/text.ts'
import type { PageState } from '../core/page-state.ts'
import { textPass } from '../core/rule.ts'

/** Syntax that other tools act on: its pattern, its name in the message, and what to write here instead. */
const IN_TEXT: Array<[pattern: RegExp, subject: string, hint: string]> = [
  [
    /^import\s(?:[^\n]*?\bfrom\s*)?["'][^"'\n]+["']/m,
    'An import',
    'Put it into a <script> at the top, or rename the file to .mdx.',
  ],
  [/\{\/\*/, 'An MDX comment', 'Write <!-- … -->, or rename the file to .mdx.'],
  [
    /\{%-?\s*[a-z][^\n]*?%\}|(?<!\$)\{\{-?\s*(?:(?:site|page|post|include|layout)\.\w|["'][^\n{}]*\|\s*\w)/,
    'Liquid',
    'Write what it stands for, or replace it in the option `transform`.',
  ],
  [
    /\{\{[<%]\s*[a-z]/,
    'A Hugo shortcode',
    'Write a component or a container, or replace it in the option `transform`.',
  ],
]
const MAY_HAVE_ONE = /^import\s|\{[%{/]|\s(?:v-bind)?:[a-z-]+=/m
const BINDING = /^(?:v-bind)?:[a-z]/

/** Notes the syntax of other tools in a `.md` file, which is shown as it is written. */
export const otherSyntax = textPass('other_syntax', (tokens, page) => {
  if (page.mode !== 'compile') return
  if (!page.sources.some(({ isMdx, text }) => !isMdx && MAY_HAVE_ONE.test(text))) return
  let line = 0
  for (const token of tokens) {
    line = token.map?.[0] ?? line
    if (page.sourceOf(line).isMdx) continue
    if (token.children || token.type === 'html_block') checkText(token, page.locate(line), page)
    for (const html of token.children ?? [token]) if (html.type.startsWith('html_')) checkBindings(html, page)
  }
})

function checkText({ content }: Token, { file, line }: Location, page: PageState): void {
  // The source is searched, since the tokens have lost the stars of `{/* */}` to emphasis. Code, HTML comments and
  // escapes are blanked out, since their text is meant literally.
  const text = content.replace(
    /(`+)[^]*?\1|<(pre|code|script|style)\b[^]*?<\/\2>|<!--[^]*?-->|\\./g,
    (code) => code.replace(/[^\n]/g, ' '),
  )
  for (const [index, written] of text.split('\n').entries()) {
    const [, subject, hint] = IN_TEXT.find(([pattern]) => pattern.test(written)) ?? []
    if (!subject) continue
    const message = `${subject} has no effect here, and is shown as text.`
    page.note('other-syntax', message, { file, line: line + index }, hint)
  }
}

function checkBindings(token: Token, page: PageState): void {
  const html = token.content
  const { file, line } = page.locationOf(token)
  const lineAt = lineCounter(html, line)
  for (const tag of tagsOf(html)) {
    for (const { name, start } of tag.attributes.filter((attribute) => BINDING.test(attribute.name))) {
      const hint = `Write the value itself: ${name.replace(/^[^:]*:/, '')}="…". A path needs no import and no base.`
      const at = { file, line: lineAt(start) }
      page.note('other-syntax', `The binding ${name} has no effect here.`, at, hint)
    }
  }
}
