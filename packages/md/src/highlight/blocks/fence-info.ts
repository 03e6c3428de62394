import { matchAt } from '../../util/text.ts'
import type { FenceInfo } from './types.ts'

const LANGUAGE = /^[^\s{[:,="']*/
const SEPARATORS = /[\s,]*/y
const LINE_NUMBERS = /:(no-)?line-numbers(?:=(\d{1,9}))?(?![\w=-])/y
const ATTRIBUTE_NAME = /([\w-]+)=(?=["'])/y
const WORD = /(?:(?!:(?:no-)?line-numbers)[^\s,{[])+|[^]/y
const RANGE = /^(\d{1,9})(?:-(\d{1,9}))?$/
const FIRST_NUMBER = /^=(\d{1,9})$/
const NAME = /^[a-z][\w#+.-]*$/i
const NAME_BEFORE_BRACES = /([\w-]+)=(?=\{)|(showLineNumbers)(?=\{)/y
const SWITCH = /^(?:showLineNumbers|no-?copy)$/i
const FILE_NAME = /^(?:[\w@.+$()~-]+\/)*(?:[\w@+$~-]*(?:\.[\w-]+)*\.[a-z]\w*|Dockerfile|Makefile)$/i
/** Bare words that are switches, of ours or of other tools, and so are not part of a block's `text`. */
const FLAG = /^(?:twoslash|pm|copy|wrap|expandable|lines|live|noInline|npm2yarn)$/

/**
 * Parses the info string of a fence, such as `ts {1,3} [app.ts]`. It never fails: unknown options stay in `meta`. If
 * the string does not start with a language, a name in braces is the language, as in a snippet's `{2 js}`.
 */
export function parseFenceInfo(text: string): FenceInfo {
  const source = text.trim()
  const leading = LANGUAGE.exec(source)?.[0] ?? ''
  const lang = source[leading.length] === '=' ? '' : leading
  const meta = source.slice(lang.length).trim()
  const info: FenceInfo = { lang: lang.toLowerCase(), markedLines: [], words: [], meta }
  if (FILE_NAME.test(lang) && lang.includes('.'))
    Object.assign(info, { lang: languageOfFile(lang), title: lang })
  if (meta === '') return info

  const closers = pairBrackets(meta)
  let position = 0
  const take = (pattern: RegExp): RegExpExecArray | null => {
    const match = matchAt(pattern, meta, position)
    if (match) position = pattern.lastIndex
    return match
  }
  const takeUpTo = (end: number): string => {
    const inside = meta.slice(position + 1, end)
    position = end + 1
    return inside
  }

  const plain: string[] = []
  for (take(SEPARATORS); position < meta.length; take(SEPARATORS)) {
    const closer = closers.get(position)
    if (closer !== undefined) {
      if (meta[position] === '[') setTitle(info, takeUpTo(closer))
      else readBraces(info, takeUpTo(closer))
      continue
    }
    const lineNumbers = take(LINE_NUMBERS)
    if (lineNumbers) {
      setLineNumbers(info, lineNumbers)
      continue
    }
    const start = position
    const braced = take(NAME_BEFORE_BRACES)
    const end = closers.get(position)
    if (braced && end !== undefined) {
      readOption(info, braced[1] ?? braced[2] ?? '', takeUpTo(end).replace(/^(["'])(.*)\1$/, '$2'))
      continue
    }
    position = start
    const attribute = take(ATTRIBUTE_NAME)
    if (attribute) {
      const quote = meta.indexOf(meta.charAt(position), position + 1)
      const value = takeUpTo(quote === -1 ? meta.length : quote)
      readOption(info, attribute[1] ?? '', value)
      continue
    }
    const word = take(WORD)?.[0] ?? ''
    const [, name = SWITCH.exec(word)?.[0], value] = /^([\w-]+)=(.*)$/.exec(word) ?? []
    if (name) readOption(info, name, value)
    else if (!FLAG.test(word)) plain.push(meta[position] === ',' ? `${word},` : word)
    if (!name && /^[\p{L}\p{N}][^=:]*$/u.test(word)) info.words.push(word)
  }
  if (plain.length > 0) info.text = plain.join(' ')
  if (info.text && FILE_NAME.test(info.text)) setTitle(info, info.text)
  return info
}

/** Maps the offset of each `[` and `{` to that of its closing bracket. Titles can nest: `[pages/[id].tsx]`. */
function pairBrackets(text: string): Map<number, number> {
  const closers = new Map<number, number>()
  const squares: number[] = []
  const braces: number[] = []
  for (const { 0: mark, index } of text.matchAll(/[[\]{}]/g)) {
    const open = mark === '[' || mark === ']' ? squares : braces
    if (mark === '[' || mark === '{') open.push(index)
    else if (open.length > 0) closers.set(open.pop()!, index)
  }
  return closers
}

function readBraces(info: FenceInfo, inside: string): void {
  const spaced = inside.split(/[\s,]+|(?=:(?:no-)?line-numbers)/).join(' ')
  for (const item of spaced.replace(/(?<=\d) ?- ?(?=\d)/g, '-').split(' ')) {
    const range = RANGE.exec(item)
    const first = FIRST_NUMBER.exec(item)
    const lineNumbers = matchAt(LINE_NUMBERS, item, 0)
    if (range) {
      const from = Number(range[1])
      const to = Number(range[2] ?? from)
      info.markedLines.push([Math.min(from, to), Math.max(from, to)])
    } else if (first) info.lineNumbers = Number(first[1])
    else if (lineNumbers) setLineNumbers(info, lineNumbers)
    else if (info.lang === '' && NAME.test(item)) info.lang = item.toLowerCase()
  }
}

/** Applies an option written as `name=value`, the form that other site generators use. */
function readOption(info: FenceInfo, name: string, value: string | undefined): void {
  const ranges = (): FenceInfo['markedLines'] => {
    const read: FenceInfo = { ...info, markedLines: [] }
    if (/^[\d\s,-]+$/.test(value ?? '')) readBraces(read, value ?? '')
    return read.markedLines
  }
  if (name === 'title' || name === 'filename') setTitle(info, value ?? '')
  else if (name === 'caption' && value?.trim()) info.caption = value.trim()
  else if (/^no-?copy$/i.test(name) && value !== 'false') info.noCopy = true
  else if (/^(?:highlight|mark|focus|hl_lines)$/.test(name)) info.markedLines.push(...ranges())
  else if (name === 'ins' || name === 'add') info.addedLines = [...(info.addedLines ?? []), ...ranges()]
  else if (name === 'del' || name === 'remove')
    info.removedLines = [...(info.removedLines ?? []), ...ranges()]
  else if (/^(?:showLineNumbers|startLineNumber)$/i.test(name))
    info.lineNumbers =
      value === 'false' ? false : /^\d{1,9}$/.test(value ?? '') ? Number(value) : info.lineNumbers || 1
}

/** The language of a file, which is the suffix of its name. */
export function languageOfFile(path: string): string {
  const name = path.slice(path.lastIndexOf('/') + 1)
  const suffix = name.slice(name.lastIndexOf('.') + 1)
  return name.startsWith('.env') ? 'dotenv' : suffix.replace(/\s/g, '').toLowerCase()
}

function setTitle(info: FenceInfo, title: string): void {
  if (title.trim() !== '') info.title ??= title.trim()
}

function setLineNumbers(info: FenceInfo, [, off, first]: RegExpExecArray): void {
  if (off) info.lineNumbers = false
  else if (first !== undefined) info.lineNumbers = Number(first)
  else if (typeof info.lineNumbers !== 'number') info.lineNumbers = 1
}
