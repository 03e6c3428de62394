// Finds where a page's frontmatter starts and ends, without parsing it.
import { fail, type Location } from '../../model/diagnostic.ts'
import { matchAt } from '../../util/text.ts'

export interface FrontmatterBlock {
  language: 'yaml' | 'json' | 'toml'
  /** `---` or `+++`. */
  fence: string
  /** The text between the fences. It starts with the opening line's line break, so its line 0 is the opening line. */
  text: string
  /** The line of the opening fence in the file. */
  line: number
}

const OPENING_FENCE = /(---|\+\+\+)[ \t]*(?:([a-z]+)[ \t]*)?(?=\n)/iy
const CLOSING_DASHES = /(?<=\n)---[ \t]*(?:\n|$)/g
const CLOSING_PLUSES = /(?<=\n)\+\+\+[ \t]*(?:\n|$)/g
/** YAML may also end with `...`. If a line `---` comes straight after the dots, that line is the closing one. */
const CLOSING_DASHES_OR_DOTS = /(?<=\n)(?:---|\.\.\.(?!\s*\n---[ \t]*(?:\n|$)))[ \t]*(?:\n|$)/g
const FIRST_STATEMENT = /^[ \t]*[^\s#].*/m
const YAML_KEY = /^[^:]+:(?:\s|$)/
const TOML_KEY_OR_TABLE = /^(?:(?:["']|[\w-]+\s*\.).*=|[\w-]+\s*=|\[.*\]\s*(?:#|$))/
const CODE_LANGUAGE = /^(?:js|javascript|ts|typescript|coffee|coffeescript|cson)$/i
const LANGUAGES = new Map<string, FrontmatterBlock['language']>([
  ['---', 'yaml'],
  ['---yaml', 'yaml'],
  ['---yml', 'yaml'],
  ['---json', 'json'],
  ['---toml', 'toml'],
  ['+++', 'toml'],
  ['+++toml', 'toml'],
])

/**
 * Gives the frontmatter block that opens at `start`, and the offset after it. gray-matter cannot be asked for this: it
 * takes a whole page that opens with the rule `---` for frontmatter, and does not know the closing line `...`.
 */
export function findFrontmatter(
  text: string,
  start: number,
  at: Location,
): { block: FrontmatterBlock; end: number } | undefined {
  const [opening, fence = '', name = ''] = matchAt(OPENING_FENCE, text, start) ?? []
  if (!opening) return undefined
  if (fence === '---' && CODE_LANGUAGE.test(name)) {
    const message = `Frontmatter is data, and is never evaluated: "---${name}" is not supported.`
    fail('frontmatter', message, at)
  }
  const language = LANGUAGES.get(fence + name.toLowerCase())
  if (!language) return undefined

  const from = start + opening.length
  // Prose can have lines `+++` and `...` too, so they are fences only if the first line inside looks like data.
  const first = FIRST_STATEMENT.exec(text.slice(from))?.[0].trim() ?? ''
  if (fence === '+++' && first !== fence && !TOML_KEY_OR_TABLE.test(first)) return undefined
  const dashes = language === 'yaml' && YAML_KEY.test(first) ? CLOSING_DASHES_OR_DOTS : CLOSING_DASHES
  const closing = matchAt(fence === '+++' ? CLOSING_PLUSES : dashes, text, from)
  if (!closing) return undefined
  const block = { language, fence, text: text.slice(from, closing.index), line: at.line }
  return { block, end: closing.index + closing[0].length }
}
