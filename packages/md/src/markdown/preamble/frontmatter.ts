import { createRequire } from 'node:module'
import type GrayMatter from 'gray-matter'
import type * as Yaml from 'js-yaml'
import { fail } from '../../model/diagnostic.ts'
import { keyOf } from '../../model/frontmatter.ts'
import { LIMITS } from '../../model/limits.ts'
import type { Frontmatter } from '../../model/page.ts'
import { isRecord } from '../../util/records.ts'
import { countLineBreaks } from '../../util/text.ts'
import type { FrontmatterBlock } from './frontmatter-block.ts'
import { findTomlErrorLine, findTomlLine, parseToml } from './toml.ts'
import { findYamlLine, parseYaml } from './yaml.ts'

// gray-matter is loaded on first use, since a build that finds every page in its cache parses no frontmatter.
const require = createRequire(import.meta.url)

/** These replace gray-matter's own parsers, which read YAML 1.1, where `12:30` is a number, and evaluate JavaScript. */
const ENGINES = {
  yaml: (text: string) => parseYaml(text) as object,
  toml: parseToml,
  json: (text: string) => JSON.parse(text) as object,
  javascript(): never {
    throw new Error('frontmatter is data, and is never evaluated')
  },
}
const LONG_BLANK_RUN = /\n\s{100}/

export function parseFrontmatter(block: FrontmatterBlock | undefined, file: string): Frontmatter {
  if (!block) return {}
  const { language, fence, text } = block
  const refuse = (message: string, offset: number, hint?: string): never =>
    fail('frontmatter', message, { file, line: block.line + offset }, hint)
  // gray-matter ends the block at any line that starts with the fence, and would drop the rest.
  const early = text.indexOf(`\n${fence}`)
  if (early >= 0) refuse(`Frontmatter ends with exactly "${fence}".`, countLineBreaks(text, 0, early + 1))

  let data: unknown
  try {
    data = readData(block) ?? {}
  } catch (error) {
    const { reason, line, hint } = describeError(error as Error, block)
    const lastLine = countLineBreaks(text.trimEnd())
    refuse(
      `The frontmatter is not valid ${language.toUpperCase()}: ${reason}.`,
      Math.min(line, lastLine),
      hint,
    )
  }
  if (!isRecord(data))
    return refuse(
      'The frontmatter must be a mapping of keys to values.',
      1,
      'For a rule at the top, write "***".',
    )
  const excess = findExceededLimit(data)
  return excess ? refuse(`The frontmatter ${excess}, with its aliases expanded.`, 1) : toPlainData(data, text)
}

function readData({ language, fence, text }: FrontmatterBlock): unknown {
  // gray-matter's check for an empty block takes quadratic time on a run of blank lines: minutes for a million.
  if (LONG_BLANK_RUN.test(text) && text.trim()) return ENGINES[language](text)
  const matter = require('gray-matter') as typeof GrayMatter
  // Without an `excerpt` function, gray-matter would act on a key `excerpt_separator` in the data.
  const options = { language, delimiters: fence, engines: ENGINES, excerpt: () => '' }
  // gray-matter drops the line break before the closing fence, which YAML's `|+` must keep, so it gets a spare one.
  return matter(`${fence}${text}\n${fence}`, options).data
}

/** Reads the reason and the place from the error of any parser. Line 0 is the opening line of the block. */
function describeError(
  error: Error,
  { language, text }: FrontmatterBlock,
): { reason: string; line: number; hint?: string } {
  if (language === 'json') {
    const position = Number(/position (\d+)/.exec(error.message)?.[1] ?? 1)
    return { reason: error.message, line: countLineBreaks(text, 0, position) }
  }
  if (language === 'toml') {
    return {
      reason: error.message.replace(/^./, (letter) => letter.toLowerCase()),
      line: findTomlErrorLine(error, text),
      hint: 'TOML is written as key = "text". YAML stands between two lines "---".',
    }
  }
  const { reason = 'it is nested too deeply', mark } = error as Partial<Yaml.YAMLException>
  const hint = 'A value that holds ": ", or starts with a sign such as @ or `, needs quotes.'
  return { reason, line: mark?.line ?? 1, hint }
}

/** Keeps only what JSON can hold. The cache stores pages as JSON, and a cached page must equal a fresh one. */
function toPlainData(data: Frontmatter, yaml: string): Frontmatter {
  const key = keyOf(data, 'title')
  // A title is text, so `title: 1.10` keeps its spelling and does not become 1.1.
  if (typeof data[key] === 'number' || typeof data[key] === 'boolean') {
    data[key] = new RegExp(String.raw`^${key}: +([\w.+-]+)`, 'm').exec(yaml)?.[1] ?? String(data[key])
  }
  const keepInfinite = (_: string, value: unknown): unknown =>
    typeof value === 'number' && !Number.isFinite(value) ? String(value) : value
  return JSON.parse(JSON.stringify(data, keepInfinite))
}

/** Says which limit the data exceeds. With YAML's aliases, a few lines can expand to gigabytes, or form a cycle. */
function findExceededLimit(data: Frontmatter): string | undefined {
  let values = 0
  let characters = 0
  const pending: Array<[unknown, number]> = [[data, 0]]
  for (const [value, depth] of pending) {
    if (typeof value === 'string') characters += value.length
    if (characters > LIMITS.sourceLength) return `is longer than ${LIMITS.sourceLength} characters`
    if (typeof value !== 'object' || value === null) continue
    if (depth > LIMITS.nesting) return `is nested more than ${LIMITS.nesting} deep`
    for (const [key, child] of Object.entries(value)) {
      if (++values > LIMITS.frontmatterValues) return `has more than ${LIMITS.frontmatterValues} values`
      characters += key.length
      pending.push([child, depth + 1])
    }
  }
  return undefined
}

/** The file's line for the key or item at `path`. If there is none, the line of its nearest parent. */
export function findKeyLine(
  { language, text, line }: FrontmatterBlock,
  path: readonly PropertyKey[],
): number {
  // JSON is valid YAML, so the YAML parser finds its lines too.
  return line + (language === 'toml' ? findTomlLine : findYamlLine)(text, path)
}
