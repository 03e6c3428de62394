// The type of a rule, and the helpers that rules share.
import {
  Token,
  type MarkdownExit,
  type Nesting,
  type PluginSimple,
  type RuleBlock,
  type RuleCore,
  type Ruler,
  type StateBlock,
  type StateCore,
} from 'markdown-exit'
import { pageOf, type PageState } from './page-state.ts'
import type { Settings } from './settings.ts'

/** One feature of the language, as a markdown-it plugin. */
export type Rule = (md: MarkdownExit, settings: Settings) => void

/** A step over all the tokens of a page. It edits them in place, or returns the tokens that replace them. */
type Pass = (tokens: Token[], page: PageState, state: StateCore) => Token[] | void

export function toCoreRule(pass: Pass): RuleCore {
  return (state) => {
    state.tokens = pass(state.tokens, pageOf(state), state) ?? state.tokens
  }
}

/** A plugin that runs `pass` once the blocks are parsed, before their inline text is. */
export function blockPass(name: string, pass: Pass): PluginSimple {
  return (md) => md.core.ruler.before('inline', name, toCoreRule(pass))
}

/** A plugin that runs `pass` once the inline text is parsed too. */
export function textPass(name: string, pass: Pass): PluginSimple {
  return (md) => md.core.ruler.push(name, toCoreRule(pass))
}

/** A block rule for one line that starts with `first` and matches `pattern`. `read` gets the pattern's first group. */
export function lineRule(
  first: string,
  pattern: RegExp,
  read: (state: StateBlock, line: number, argument: string) => void,
): RuleBlock {
  return (state, line, _endLine, silent) => {
    const found = firstCharacter(state, line) === first && pattern.exec(lineText(state, line))
    if (!found) return false
    if (silent) return true
    read(state, line, found[1] ?? '')
    state.line = line + 1
    return true
  }
}

/** Sets how the tokens of these types are rendered. */
export function renderWith(
  md: MarkdownExit,
  types: string[],
  render: (token: Token, page: PageState) => string,
): void {
  for (const type of types)
    md.renderer.rules[type] = (tokens, index, _options, env) =>
      render(tokenAt(tokens, index), pageOf({ env, md }))
}

/** The options of a block rule whose block may start without a blank line before it. */
export const INTERRUPTS = { alt: ['paragraph', 'reference', 'blockquote', 'list'] }

/**
 * Returns an installed rule, so that it can be wrapped. This reads a private field of markdown-exit, which has no
 * public way to ask, so package.json pins that package to one version.
 */
export function installedRule<T extends (...args: never[]) => unknown>(ruler: Ruler<T>, name: string): T {
  const { __rules__: rules } = ruler as unknown as { __rules__: Array<{ name: string; fn: T }> }
  const found = rules.find((entry) => entry.name === name)
  if (!found) throw new Error(`markdown-exit has no rule named "${name}".`)
  return found.fn
}

export function createToken(type: string, tag = '', nesting: Nesting = 0, fields?: Partial<Token>): Token {
  return Object.assign(new Token(type, tag, nesting), fields)
}

export function textToken(content: string): Token {
  return createToken('text', '', 0, { content })
}

/** Puts `children` between the tokens `<type>_open`, which gets the fields, and `<type>_close`. */
export function wrapTokens(type: string, tag: string, children: Token[], fields: Partial<Token>): Token[] {
  const { block = false, level = 0 } = fields
  const close = createToken(`${type}_close`, tag, -1, { block, level })
  return [createToken(`${type}_open`, tag, 1, fields), ...children, close]
}

/** A token of Markdown text, which is parsed later with the page's other text. `line` is where its `map` starts. */
export function inlineToken(content: string, line: number, level: number): Token {
  return createToken('inline', '', 0, { content, map: [line, line + 1], children: [], block: true, level })
}

export function tokenAt(tokens: Token[], index: number): Token {
  const token = tokens[index]
  if (!token) throw new RangeError(`There is no token at ${index}.`)
  return token
}

export function lineStart(state: StateBlock, line: number): number {
  return (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0)
}

export function firstCharacter(state: StateBlock, line: number): string | undefined {
  return state.src[lineStart(state, line)]
}

/** A line without its indentation, and without the markers of the blocks around it. */
export function lineText(state: StateBlock, line: number): string {
  return state.src.slice(lineStart(state, line), state.eMarks[line]).trimEnd()
}

/** Columns past the start of the enclosing block. From four on, a line is code; below zero, it is outside. */
export function indentOf(state: StateBlock, line: number): number {
  return (state.sCount[line] ?? 0) - state.blkIndent
}

/** The text that a reader sees in inline tokens. */
export function plainText(tokens: Token[]): string {
  return tokens.map(textOfToken).join('').trim()
}

export function textOfToken({ type, content }: Token): string {
  if (type === 'softbreak' || type === 'hardbreak') return ' '
  return /^(?:text|text_special|code_inline|emoji|math_inline)$/.test(type) ? content : ''
}

/** Calls `run` as if the enclosing block were indented as far as this line, so that the line is not indented code. */
export function atOwnIndentation<Result>(state: StateBlock, line: number, run: () => Result): Result {
  const { blkIndent } = state
  state.blkIndent = state.sCount[line] ?? blkIndent
  try {
    return run()
  } finally {
    state.blkIndent = blkIndent
  }
}
