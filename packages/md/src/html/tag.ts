// Reads HTML tags with the offsets of their parts, so that a caller can edit one and leave the rest as it is written.
import { matchAt } from '../util/text.ts'

export interface Attribute {
  name: string
  /** As written, without its quotes or braces; null for a bare name. */
  value: string | null
  braced: boolean
  /** The offset of the name. */
  start: number
  end: number
}

export interface Tag {
  name: string
  closing: boolean
  selfClosing: boolean
  attributes: Attribute[]
  start: number
  /** After the `>`. */
  end: number
}

/** Gives the offset of the brace that closes the one at `start`, or -1. */
export type BraceFinder = (text: string, start: number) => number

const TAG_NAME = /<(\/?)([A-Za-z][^\s/>]*)/y
const SEPARATOR = /[\s/]*/y
const ATTRIBUTE_NAME = /([^\s/>][^\s/>=]*)(\s*=\s*)?/y
const UNQUOTED_VALUE = /[^\s>]*/y
const RAW_TEXT_ELEMENT = /^(?:script|style|textarea)$/i

/**
 * Reads the tag at `start` as leniently as a browser does, so it fails only where no tag starts or the text ends
 * first. With `findClosingBrace` it is read as a component's tag, where a value may also be JavaScript in braces. The
 * caller brings that function, so that the built server, which reads only HTML, holds no JavaScript parser.
 */
export function parseTag(text: string, start: number, findClosingBrace?: BraceFinder): Tag | undefined {
  const [opening, slash, name] = matchAt(TAG_NAME, text, start) ?? []
  if (!opening || !name) return undefined
  const attributes: Attribute[] = []
  let offset = start + opening.length
  for (;;) {
    const separator = matchAt(SEPARATOR, text, offset)?.[0] ?? ''
    offset += separator.length
    if (text[offset] === '>') {
      return {
        name,
        closing: slash === '/',
        selfClosing: separator.endsWith('/'),
        attributes,
        start,
        end: offset + 1,
      }
    }
    const attribute = parseAttribute(text, offset, findClosingBrace)
    if (!attribute) return undefined
    attributes.push(attribute)
    offset = attribute.end
  }
}

function parseAttribute(text: string, start: number, findClosingBrace?: BraceFinder): Attribute | undefined {
  const [all, name, equals] = matchAt(ATTRIBUTE_NAME, text, start) ?? []
  if (!all || !name) return undefined
  const from = start + all.length
  if (!equals) return { name, value: null, braced: false, start, end: from }

  const first = text[from]
  const braced = findClosingBrace !== undefined && first === '{'
  if (braced || first === '"' || first === "'") {
    const last = braced ? findClosingBrace(text, from) : text.indexOf(first, from + 1)
    return last < 0 ? undefined : { name, value: text.slice(from + 1, last), braced, start, end: last + 1 }
  }
  let value = matchAt(UNQUOTED_VALUE, text, from)?.[0] ?? ''
  if (findClosingBrace && value.endsWith('/')) value = value.slice(0, -1)
  return { name, value, braced, start, end: from + value.length }
}

/** The name of the opening or closing tag at `start`. */
export function tagNameAt(text: string, start: number): string | undefined {
  return matchAt(TAG_NAME, text, start)?.[2]
}

const ANY_TAG = /<(?:!--|\/?[A-Za-z])/g

export interface TagSearch {
  /** A global pattern for the starts of the tags that are wanted, and of comments. Default: all tags. */
  starts?: RegExp
  /** Reads each tag, in place of `parseTag`. */
  parse?(html: string, start: number): Tag | undefined
}

/** The next tag in raw HTML that is not in a comment. To find the one after it, search from its `endOfContent`. */
export function nextTag(html: string, from: number, search?: TagSearch): Tag | undefined {
  const starts = search?.starts ?? ANY_TAG
  for (let found = matchAt(starts, html, from); found; found = matchAt(starts, html, from)) {
    const { index } = found
    if (found[0] !== '<!--') return (search?.parse ?? parseTag)(html, index)
    from = html.indexOf('-->', index + 2)
    if (from < 0) break
  }
  return undefined
}

/** Where markup goes on after a tag: past the content of `<script>` and its like, which is only text. */
export function endOfContent(html: string, tag: Tag): number {
  if (tag.closing || !RAW_TEXT_ELEMENT.test(tag.name)) return tag.end
  return matchAt(new RegExp(`</${tag.name}`, 'gi'), html, tag.end)?.index ?? html.length
}

/** The tags of raw HTML, in order, apart from those in comments and in `<script>` and its like. */
export function* tagsOf(html: string, search?: TagSearch): Generator<Tag> {
  for (let tag = nextTag(html, 0, search); tag; tag = nextTag(html, endOfContent(html, tag), search))
    yield tag
}

/** The HTML, with each tag for which `edit` gives a text replaced by that. */
export function replaceTags(
  html: string,
  edit: (tag: Tag) => string | undefined,
  search?: TagSearch,
): string {
  let result = ''
  let copied = 0
  for (const tag of tagsOf(html, search)) {
    const edited = edit(tag)
    if (edited === undefined) continue
    result += html.slice(copied, tag.start) + edited
    copied = tag.end
  }
  return result + html.slice(copied)
}

export function attributeOf(tag: Tag, name: string): Attribute | undefined {
  return tag.attributes.find((attribute) => attribute.name.toLowerCase() === name)
}
