import { basename } from 'node:path'
import { languageOfFile } from '../../highlight/blocks/fence-info.ts'
import { fail, type Location } from '../../model/diagnostic.ts'
import { suggest } from '../../util/nearest.ts'
import { pageOf } from '../core/page-state.ts'
import { INTERRUPTS, lineRule, type Rule } from '../core/rule.ts'
import { readDependency, resolveDependency } from '../files/dependency.ts'
import {
  dedent,
  regionNames,
  selectRange,
  selectRegion,
  toLines,
  withoutRegionMarkers,
  type Line,
} from '../files/excerpt.ts'
import type { FenceMeta } from './fences.ts'

/** `<<<<<<< HEAD` is no snippet, and neither is `<<< prose`. */
const DIRECTIVE = /^<<<\s*(?=[^\s<])(?=\S*[./\\]|\S+$)(.{1,2000})$/
/** A path may hold spaces and brackets, so it runs to the first thing that can only be an option. */
const OPTIONS_START =
  /\{|\s\[|\s[\w-]+=|\s?:(?:no-)?line-numbers|(?<=\.\w{1,10}(?:#\S{1,200})?)\s(?![^[{=]*[./])|$/

/** `<<< ./file.ts#region {2} [title]` becomes a fence. */
export const snippets: Rule = (md) => md.block.ruler.before('fence', 'snippet', snippetLine, INTERRUPTS)

const snippetLine = lineRule('<', DIRECTIVE, (state, line, directive) => {
  const page = pageOf(state)
  if (page.wantsMetadataOnly) return

  const optionsStart = directive.search(OPTIONS_START)
  const [, path = '', part] = /^(.*?)(?:#([^#/]*))?$/.exec(directive.slice(0, optionsStart).trim()) ?? []
  const at = page.at(line)
  const file = resolveDependency(path, at, page)
  const text = readDependency(file, at, page)
  const lines = toLines(text)

  const token = state.push('fence', 'code', 0)
  token.content = dedent(withoutRegionMarkers(select(lines, part, file, at), lines))
    .map(({ text }) => `${text}\n`)
    .join('')
  token.info = fenceInfo(file, directive.slice(optionsStart))
  token.meta = { snippet: { file, text } } satisfies FenceMeta
  token.markup = '```'
  token.map = [line, line + 1]
  page.source.insertions.set(line, token)
})

function select(lines: Line[], part: string | undefined, file: string, at: Location): Line[] {
  if (part === undefined) return lines
  const [range, from, to = from] = /^L(\d+)(?:-L?(\d+))?$/.exec(part) ?? []
  if (range) return selectRange(lines, Number(from), Number(to), at)
  const names = regionNames(lines)
  if (!names.includes(part)) {
    fail('missing-region', `${basename(file)} has no region "${part}".`, at, suggest(part, names, 'regions'))
  }
  return selectRegion(lines, part, file)
}

/** The info string of a snippet's fence. The file's suffix gives the language, unless braces name one: `{2 js}`. */
function fenceInfo(file: string, options: string): string {
  let language = languageOfFile(file)

  const rest = options.replace(
    /^((?:[^{["]|\[[^\]]*\]|"[^"]*")*)\{([^}]*)\}/,
    (_, before: string, inside: string) => {
      const start = inside.search(/[a-z:]|$/i)
      const [marked, words] = [inside.slice(0, start).trim(), inside.slice(start).trim()]
      const [named = ''] = /^[^\s:]*/.exec(words) ?? []
      language = named || language
      return `${before} ${marked && `{${marked}}`} ${words.slice(named.length)} `
    },
  )
  return `${language} ${rest.trim()}`.trim()
}
