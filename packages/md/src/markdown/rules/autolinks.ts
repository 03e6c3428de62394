import type { RuleInline, StateInline } from 'markdown-exit'
import { matchAt } from '../../util/text.ts'
import type { Rule } from '../core/rule.ts'

/** Where markdown-exit's own text rule stops, by character code. */
const ENDS_TEXT = Uint8Array.from({ length: 128 }, (_, code) =>
  Number('\n!#$%&*+-:<=>@[\\]^_`{}~'.includes(String.fromCharCode(code))),
)
const LETTER_W = 0x77
const SCHEME_BEFORE = /(?<![a-z])(?:https?|ftp)$/i
const DOMAIN = /[\p{L}\p{N}_-]+(?:\.[\p{L}\p{N}_-]+)*/uy
// Unlike in GFM, CJK punctuation ends a link too, since CJK text has no space after it.
const PATH = /[^\s<、。，！？：；（）「」『』]*/y
const MAILBOX_BEFORE = /(?:mailto:|xmpp:)?[a-z\d][\w.+-]*$/i
const MAIL_DOMAIN = /@[\w-]+(?:\.[\w-]+)+/y
const XMPP_RESOURCE = /\/[a-z\d@.]*[a-z\d@]/iy
const LONGEST_MAILBOX = 72

/** GFM's bare links: `www.example.org`, `https://example.org` and `name@example.org`, but not `README.md`. */
export const autolinks: Rule = (md) => {
  md.inline.ruler.at('text', plainText)
  md.inline.ruler.at('linkify', bareLink)
}

/** Replaces markdown-exit's rule for plain text by one that also stops before `www.`, so that `bareLink` sees it. */
const plainText: RuleInline = (state, silent) => {
  const { src, posMax } = state
  let end = state.pos
  for (; end < posMax; end++) {
    const code = src.charCodeAt(end)
    if (code < 128 && (ENDS_TEXT[code] || (code === LETTER_W && src.startsWith('www.', end)))) break
  }
  if (end === state.pos) return false
  if (!silent) state.pending += state.src.slice(state.pos, end)
  state.pos = end
  return true
}

/**
 * A link that is recognised part-way, at its `:` or `@`. `before` has already been parsed as text, `rest` is still to
 * be read, and `scheme` is what its URL needs in front.
 */
interface BareLink {
  before: string
  rest: string
  scheme: string
}

const bareLink: RuleInline = (state, silent) => {
  const first = state.src[state.pos]
  // While silent, the parser is looking for the end of a link's text, which a bare link must not swallow.
  if ((first !== ':' && first !== 'w' && first !== '@') || silent || state.linkLevel > 0) return false
  const found = first === '@' ? findAddress(state) : findUrl(state)
  if (!found || state.pos + found.rest.length > state.posMax || !takeBack(state, found.before)) return false

  const text = found.before + found.rest
  const marks = { markup: 'linkify', info: 'auto' }
  Object.assign(state.push('link_open', 'a', 1), marks).attrSet(
    'href',
    state.md.normalizeLink(found.scheme + text),
  )
  state.push('text', '', 0).content = text
  Object.assign(state.push('link_close', 'a', -1), marks)
  state.pos += found.rest.length
  return true
}

function findUrl({ src, pos }: StateInline): BareLink | undefined {
  const isWww = src[pos] === 'w'
  const before = isWww
    ? ''
    : src.startsWith('://', pos) && SCHEME_BEFORE.exec(src.slice(Math.max(0, pos - 6), pos))?.[0]
  if (typeof before !== 'string' || (isWww && !/^[\s*_~(]?$/.test(src[pos - 1] ?? ''))) return undefined

  const hostStart = isWww ? 0 : '://'.length
  // The longest name that DNS allows bounds the work for text that only looks like a link.
  const domain =
    matchAt(DOMAIN, src.slice(pos + hostStart, pos + hostStart + 256), 0)?.[0].replace(/_+$/, '') ?? ''
  const labels = domain.split('.')
  if (!domain || (isWww && labels.length < 2) || labels.slice(-2).join('').includes('_')) return undefined
  const rest = trimEnd(matchAt(PATH, src, pos)?.[0] ?? '')
  return { before, rest, scheme: isWww ? 'http://' : '' }
}

/** Takes off closing punctuation, brackets that the link did not open, and what looks like an entity. */
function trimEnd(url: string): string {
  const surplus = (open: string, close: string): number => url.split(close).length - url.split(open).length
  const unopened: Record<string, number> = { ')': surplus('(', ')'), ']': surplus('[', ']') }
  let end = url.length
  for (;;) {
    const last = url[end - 1] ?? ''
    const count = unopened[last] ?? 0
    if (count > 0) unopened[last] = count - 1
    if (last === ';') end -= /&[a-z\d]+;$/i.exec(url.slice(Math.max(0, end - 34), end))?.[0].length ?? 1
    else if (count > 0 || /[?!.,:*_~'"]/.test(last)) end--
    else return url.slice(0, end)
  }
}

function findAddress({ src, pos }: StateInline): BareLink | undefined {
  let rest = matchAt(MAIL_DOMAIN, src, pos)?.[0]
  const before = rest && MAILBOX_BEFORE.exec(src.slice(Math.max(0, pos - LONGEST_MAILBOX), pos))?.[0]
  if (!rest || !before) return undefined
  const previous = src[pos - before.length - 1]
  if (previous === '_') rest = rest.replace(/_{1,3}$/, '')
  // `vite@5.0.0` is a version, and `/pkg@a.b` a path.
  if (!/[a-z]$/i.test(rest) || previous === '/') return undefined
  if (before.startsWith('xmpp:')) rest += matchAt(XMPP_RESOURCE, src, pos + rest.length)?.[0] ?? ''
  return { before, rest, scheme: before.includes(':') ? '' : 'mailto:' }
}

/** Removes `text` from the end of what has been parsed. With an `_` in it, that text already spans several tokens. */
function takeBack(state: StateInline, text: string): boolean {
  let parsed = state.pending
  let first = state.tokens.length
  while (parsed.length < text.length && state.tokens[first - 1]?.type === 'text') {
    parsed = (state.tokens[--first]?.content ?? '') + parsed
  }
  if (!parsed.endsWith(text)) return false
  state.tokens.length = first
  while ((state.delimiters.at(-1)?.token ?? -1) >= first) state.delimiters.pop()
  state.pending = parsed.slice(0, parsed.length - text.length)
  return true
}
