import { createRequire } from 'node:module'
import type GrayMatter from 'gray-matter'
import type * as Yaml from 'js-yaml'
import type { TomlError } from 'smol-toml'
import { MarkdownError } from '../../shared/diagnostic.ts'
import { keyOf } from '../../shared/frontmatter.ts'
import { LIMITS } from '../../shared/limits.ts'
import type { Frontmatter } from '../../shared/page.ts'
import { isRecord } from '../../shared/records.ts'
import { countLineBreaks } from '../../shared/text.ts'
import type { FrontmatterBlock } from './frontmatter-block.ts'
import { findTomlLine, loadToml } from './toml.ts'
import { findYamlLine, loadYaml } from './yaml.ts'

// Loaded on first use: a build that finds every page in its cache parses no frontmatter.
const require = createRequire(import.meta.url)

export function parseFrontmatter(block: FrontmatterBlock | undefined, file: string): Frontmatter {
  if (!block) return {}
  const { language, fence, text } = block
  const fail = (message: string, offset: number, hint?: string): never => {
    throw new MarkdownError({
      code: 'frontmatter',
      message,
      file,
      line: block.line + offset,
      ...(hint && { hint }),
    })
  }
  // gray-matter ends the block at any line that starts with the fence, and would drop the rest.
  const early = text.indexOf(`\n${fence}`)
  if (early >= 0) fail(`Frontmatter ends with exactly "${fence}".`, countLineBreaks(text, 0, early + 1))

  let data: unknown
  try {
    data = (language === 'yaml' ? loadYaml(text) : loadOtherLanguage(block)) ?? {}
  } catch (error) {
    const { reason, line, hint } = describeFault(error as Error, block)
    const lastLine = countLineBreaks(text.trimEnd())
    fail(`The frontmatter is not valid ${language.toUpperCase()}: ${reason}.`, Math.min(line, lastLine), hint)
  }
  if (!isRecord(data))
    return fail(
      'The frontmatter must be a mapping of keys to values.',
      1,
      'For a rule at the top, write "***".',
    )
  const excess = findExcess(data)
  return excess ? fail(`The frontmatter ${excess}, with its aliases expanded.`, 1) : toPlainData(data, text)
}

/** Not for YAML, where gray-matter would load a second parser, for version 1.1: `12:30` is a number there. */
function loadOtherLanguage({ language, fence, text }: FrontmatterBlock): unknown {
  const matter = require('gray-matter') as typeof GrayMatter
  // With options it keeps no cache of all pages.
  return matter(fence + language + text + fence, { delimiters: fence, engines: { toml: loadToml } }).data
}

/** Each parser has its own way to say where it stopped. The line counts from the block's opening one. */
function describeFault(
  error: Error,
  { language, text }: FrontmatterBlock,
): { reason: string; line: number; hint?: string } {
  if (language === 'json') {
    const position = Number(/position (\d+)/.exec(error.message)?.[1] ?? 1)
    return { reason: error.message, line: countLineBreaks(text, 0, position) }
  }
  if (language === 'toml') {
    return {
      reason: error.message.replace(/^Invalid TOML document: |\n[^]*/g, ''),
      line: ((error as Partial<TomlError>).line ?? 2) - 1,
      hint: 'TOML is written as key = "text". YAML stands between two lines "---".',
    }
  }
  const { reason = 'it is nested too deeply', mark } = error as Partial<Yaml.YAMLException>
  const hint = 'A value that holds ": ", or starts with a sign such as @ or `, needs quotes.'
  return { reason, line: mark?.line ?? 1, hint }
}

/** Only what JSON can hold, so that a cached page equals a fresh one. A title is text: `1.10` is not 1.1. */
function toPlainData(data: Frontmatter, yaml: string): Frontmatter {
  const key = keyOf(data, 'title')
  if (typeof data[key] === 'number' || typeof data[key] === 'boolean') {
    data[key] = new RegExp(String.raw`^${key}: +([\w.+-]+)`, 'm').exec(yaml)?.[1] ?? String(data[key])
  }
  const keepInfinite = (_: string, value: unknown): unknown =>
    typeof value === 'number' && !Number.isFinite(value) ? String(value) : value
  return JSON.parse(JSON.stringify(data, keepInfinite))
}

/** Aliases share their values, so a few lines can stand for gigabytes, or for a cycle. */
function findExcess(data: Frontmatter): string | undefined {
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

/** The line of the key or item at `path`, else of the nearest one above it that exists. */
export function findKeyLine(
  { language, text, line }: FrontmatterBlock,
  path: readonly PropertyKey[],
): number {
  // JSON is YAML too.
  return line + (language === 'toml' ? findTomlLine : findYamlLine)(text, path)
}
