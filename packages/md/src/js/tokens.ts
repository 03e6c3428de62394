// Splits code into tokens. Acorn's parser reads JavaScript and JSX. What it refuses (TypeScript, a typing mistake,
// prose in braces) is read again by its tokenizer alone, which knows no grammar and steps over what is no token.
import { createRequire } from 'node:module'
import type * as Acorn from 'acorn'
import type acornJsx from 'acorn-jsx'
import { matchAt } from '../util/text.ts'

export interface CodeToken {
  /** As written, so a string has its quotes. */
  text: string
  start: number
  end: number
}

/** A token or comment, with what is still open after it. */
export interface NestedToken extends CodeToken {
  /** Acorn's label, such as `string` or `{`; else `comment` or `invalid`. */
  type: string
  openBraces: number
  /** Counts brackets of all kinds, and one more inside a template literal or a JSX element. */
  depth: number
}

/** The members that acorn offers to plugins, and that its types leave out. */
interface PluginApi {
  input: string
  pos: number
  start: number
  type: { label: string }
  exprAllowed: boolean
  context: Array<{ token: string }>
  parse(): void
  next(): void
  nextToken(): void
  finishToken(type: { label: string }): void
  getTokenFromCode(code: number): void
  readRegexp(): void
  skipLineComment(markerLength: number): void
  skipBlockComment(): void
  jsx_parseExpressionContainer(): void
}
type ParserClass = new (options: Acorn.Options, input: string) => PluginApi

/** Without a limit, each of many `/[` on one line would be read to the end of that line. */
const LONGEST_REGEX = 1000
/** Code that is nested deeper counts as unfinished, so that a search among many unclosed brackets ends early. */
const DEEPEST_NESTING = 500
const AFTER_REGEX = /[ \t]*(?:[\n\r.,;:?&|)\]}]|$|as\b|satisfies\b|\/[/*])/y
const ONLY_WORDS = /^[\w$\s{},*;]*$/
const INVALID = { label: 'invalid' }
/** Thrown to leave acorn, which has no other way to stop. It is made once, since a stack trace is slow to take. */
const STOP = new Error('The reading of tokens was stopped.')

const require = createRequire(import.meta.url)
let parsers: ReturnType<typeof createParsers> | undefined

/** Acorn takes some 20 ms to load, so only a site that has code to read loads it. */
export function loadAcorn(): typeof Acorn {
  return require('acorn')
}

function createParsers(): { Strict: ParserClass; Tolerant: ParserClass } {
  class Base extends (loadAcorn().Parser as unknown as ParserClass) {
    override readRegexp(): void {
      const { input } = this
      this.input = input.slice(0, this.pos + LONGEST_REGEX)
      try {
        super.readRegexp()
      } finally {
        this.input = input
      }
    }
  }

  class Tolerant extends Base {
    lastCommentEnd?: number

    raise(): never {
      throw STOP
    }
    // A flaw in a pattern or an escape does not change where its token ends.
    raiseRecoverable(): void {}
    validateRegExpPattern(): void {}
    readEscapedChar(): string {
      return this.input.slice(this.pos, (this.pos += 2))
    }

    override nextToken(): void {
      try {
        super.nextToken()
      } catch {
        const isInTemplate = this.context.at(-1)?.token === '`'
        if (isInTemplate) this.context.pop()
        this.pos = this.start + (isInTemplate ? 0 : 1)
        this.finishToken(INVALID)
      }
    }

    override getTokenFromCode(code: number): void {
      const before = this.exprAllowed ? ' ' : (this.input[this.pos - 1] ?? ' ')
      // The apostrophe in "it's" starts no string.
      if (this.input[this.pos] === "'" && /[\p{L}\p{N}]/u.test(before)) this.raise()
      super.getTokenFromCode(code)
      // TypeScript's `a!` ends an operand, so a slash after it divides.
      if (this.input.slice(this.start, this.pos) === '!' && /\S/.test(before)) this.exprAllowed = false
    }

    /** Refuses a regex with bad flags, or followed by what cannot follow a value: `</b></p>` and `{/a} />` are text. */
    override readRegexp(): void {
      super.readRegexp()
      const flags = this.input.slice(this.input.lastIndexOf('/', this.pos - 1) + 1, this.pos)
      if (/[^dgimsuvy]/.test(flags) || !matchAt(AFTER_REGEX, this.input, this.pos)) this.raise()
    }

    /** `//` starts no comment in a URL, nor on the input's last line, where it would hide the brace in `{a // b}`. */
    override skipLineComment(markerLength: number): void {
      if (/[:\\]/.test(this.input[this.pos - 1] ?? '') || !this.input.includes('\n', this.pos))
        this.pos += markerLength
      else super.skipLineComment(markerLength)
    }

    override skipBlockComment(): void {
      if (this.pos + 2 <= (this.lastCommentEnd ??= this.input.lastIndexOf('*/'))) super.skipBlockComment()
      else this.pos += 2
    }
  }

  const withJsx = (require('acorn-jsx') as typeof acornJsx)() as unknown as (base: ParserClass) => ParserClass
  return { Strict: withJsx(Base), Tolerant }
}

/**
 * Reads `code` up to the first token that `isLast` accepts, so any text may follow that. The code is a module, or an
 * expression in braces, or a text with code in it, such as Markdown. `last` is missing if no token was accepted.
 */
export function readTokens(
  code: string,
  goal: 'module' | 'braces' | 'text',
  isLast?: (token: NestedToken) => boolean,
): { tokens: NestedToken[]; last: NestedToken | undefined } {
  const { Strict, Tolerant } = (parsers ??= createParsers())

  let tokens: NestedToken[] = []
  let last: NestedToken | undefined

  function createParser(Parser: ParserClass, input: string): PluginApi {
    tokens = []
    let openBraces = 0
    let openBrackets = 0
    const add = (type: string, start: number, end: number): void => {
      // `Tolerant.nextToken` catches a `STOP` that is thrown for a comment, so it is thrown again at the next token.
      if (last) throw STOP
      if (type === 'eof') return
      openBraces += type === '{' || type === '${' ? 1 : type === '}' ? -1 : 0
      openBrackets += type === '(' || type === '[' ? 1 : type === ')' || type === ']' ? -1 : 0
      const isInText = /^[`<]/.test(parser.context.at(-1)?.token ?? '')
      const depth = openBraces + openBrackets + (isInText ? 1 : 0)
      const token = { type, text: input.slice(start, end), start, end, openBraces, depth }
      tokens.push(token)
      if (isLast?.(token)) last = token
      if (last || (isLast && depth > DEEPEST_NESTING)) throw STOP
    }
    const parser = new Parser(
      {
        ecmaVersion: 'latest',
        sourceType: 'module',
        onToken: ({ type, start, end }) => add(type.label, start, end),
        onComment: (_isBlock, _text, start, end) => add('comment', start, end),
      },
      input,
    )
    return parser
  }

  let tolerated = code
  try {
    if (goal !== 'text') {
      const parser = createParser(Strict, code)
      if (goal === 'module') parser.parse()
      else {
        parser.nextToken()
        parser.jsx_parseExpressionContainer()
      }
      return { tokens, last }
    }
  } catch (error) {
    if (error === STOP) return { tokens, last }
    // `code` may be only the first lines of a longer text, and end inside a template literal or comment. A brace in
    // there must not count as code, so the tokenizer reads no further than the line on which that opens.
    const { message, pos = 0 } = error as Error & { pos?: number }
    const lineEnd = /^Unterminated (?:template|comment)/.test(message) ? code.indexOf('\n', pos) : -1
    if (lineEnd >= 0) tolerated = code.slice(0, lineEnd)
  }
  const tokenizer = createParser(Tolerant, tolerated)
  try {
    tokenizer.nextToken()
    while (tokenizer.type.label !== 'eof') tokenizer.next()
  } catch (stop) {
    if (stop !== STOP) throw stop
  }
  return { tokens, last }
}

/** All tokens of a module or a part of one, without its comments. */
export function tokenize(code: string, goal: 'module' | 'text' = 'module'): CodeToken[] {
  // Most import clauses need no parser, nor does what is left of a script that only imports.
  if (ONLY_WORDS.test(code))
    return Array.from(code.matchAll(/[\w$]+|\S/g), ({ 0: text, index }) => ({
      text,
      start: index,
      end: index + text.length,
    }))
  return readTokens(`${code}\n`, goal).tokens.filter(({ type }) => type !== 'comment')
}
