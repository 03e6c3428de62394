import { decodeHTMLStrict } from 'entities/decode'
import { attributeOf, endOfContent, tagsOf } from '../html/tag.ts'
import { findRelativeImport } from '../js/imports.ts'
import type { Location } from '../model/diagnostic.ts'
import type { ComponentUse, Fragment } from '../model/page.ts'
import { lineCounter } from '../util/text.ts'
import { checkCapitalisedTag } from './components/unknown.ts'
import type { Mark } from './core/marks.ts'
import type { PageState } from './core/page-state.ts'
import { rewriteCss, rewriteTag } from './urls/rewrite-tag.ts'

/**
 * The starts of the tags that can hold a URL or an id, or need a check. For speed it skips lower-case tags without
 * attributes, which most are, and the permalinks of headings, which cannot be dead.
 */
const NOTABLE_TAG =
  /<(?!a class="header-anchor" href="#)(?:!--|[A-Z]|[a-z][\w:-]*[\s/]|script|style|textarea|\/?picture)/g
const NOTABLE_TAG_OR_PARAGRAPH = new RegExp(`${NOTABLE_TAG.source}|</?[pP]>`, 'g')

/**
 * Turns rendered HTML and its marks into a fragment. URLs and ids are taken from the tags themselves, so that
 * Markdown, raw HTML and the output of plugins are all treated alike.
 */
export function assemble(html: string, page: PageState): { body: Fragment; ids: string[] } {
  const body: Fragment = []
  const ids = new Set<string>()
  const open: Array<{ use: ComponentUse; outer: Fragment }> = []
  let fragment = body
  let origin: { at: Location; raw: boolean; untrusted?: boolean } = { at: page.locate(0), raw: false }
  let inParagraph = false
  let inPicture = false
  let isEager = page.settings.responsiveImages
  const search = { starts: page.names.components.size > 0 ? NOTABLE_TAG_OR_PARAGRAPH : NOTABLE_TAG }

  function append(part: Fragment[number]): void {
    const last = fragment.at(-1)
    if (origin.untrusted && typeof part !== 'string' && part.type === 'url') part.untrusted = true
    if (typeof part === 'string' && typeof last === 'string') fragment[fragment.length - 1] = last + part
    else if (part !== '') fragment.push(part)
  }

  function appendHtml(text: string): void {
    const { at, raw } = origin
    const lineAt = lineCounter(text, at.line)
    const locate = (offset: number): Location => (raw ? { file: at.file, line: lineAt(offset) } : at)
    let copied = 0
    const replace = (from: number, to: number, parts: Fragment | undefined): void => {
      if (!parts) return
      append(text.slice(copied, from))
      parts.forEach(append)
      copied = to
    }
    for (const tag of tagsOf(text, search)) {
      if (tag.name === 'p' || tag.name === 'P') inParagraph = !tag.closing
      if (tag.name === 'picture') inPicture = !tag.closing
      if (tag.closing) continue
      if (/^[A-Z]/.test(tag.name)) checkCapitalisedTag(tag, locate(tag.start), page)

      const id = attributeOf(tag, 'id')?.value
      const name = /^a$/i.test(tag.name) && attributeOf(tag, 'name')?.value
      if (id) ids.add(decodeHTMLStrict(id))
      if (name) ids.add(decodeHTMLStrict(name))

      replace(tag.start, tag.end, rewriteTag(tag, { html: text, inPicture, isEager, locate }, page))
      if (/^img$/i.test(tag.name)) isEager = false

      const { end } = tag
      const content = text.slice(end, endOfContent(text, tag))
      if (!content) continue
      if (/^style$/i.test(tag.name)) {
        const css = rewriteCss(content, 'element', (offset) => locate(end + offset))
        replace(end, end + content.length, css)
      } else if (attributeOf(tag, 'type')?.value === 'module')
        checkInlineModule(content, locate(tag.start), page)
    }
    append(text.slice(copied))
  }

  function enter(use: ComponentUse, slot: string): void {
    open.push({ use, outer: fragment })
    fragment = Object.hasOwn(use.slots, slot) ? (use.slots[slot] ?? []) : []
    use.slots = { ...use.slots, [slot]: fragment }
  }

  function leave(): void {
    const entry = open.pop()
    if (!entry) return
    fragment = entry.outer
    const { default: children, ...named } = entry.use.slots
    const isBlank = children?.every((part) => typeof part === 'string' && part.trim() === '')
    if (isBlank && open.at(-1)?.use !== entry.use) entry.use.slots = named
  }

  function follow(mark: Mark): void {
    const parent = open.at(-1)
    if (mark.type === 'location') origin = mark
    else if (mark.type === 'html') append(mark.html)
    else if (mark.type === 'end') leave()
    else if (mark.type === 'slot' && parent) enter(parent.use, mark.name)
    else if (mark.type === 'component') {
      const use = { ...mark.use, inline: mark.use.inline || inParagraph, inParagraph }
      append(use)
      if (!mark.empty) enter(use, 'default')
    }
  }

  for (const part of page.marks.split(html)) {
    if (typeof part !== 'string') follow(part)
    else if (part) appendHtml(part)
  }
  return { body, ids: [...ids] }
}

function checkInlineModule(code: string, at: Location, page: PageState): void {
  const path = findRelativeImport(code)
  if (!path) return
  const hint =
    'Move the code to the page script, or to a file that a <script type="module" src> names. Both are bundled.'
  const message = `This script is left as it is, so ${path}, which it imports, is not published.`
  page.warn('incomplete-copy', message, at, hint)
}
