// Decides whether hosts can be given a rule as a pattern, and spells it so that all of them read it alike.
import { SPLAT, type PathPattern, type PatternValues } from '../../routing/path-pattern.ts'
import { fillDestination, type ParsedRule } from '../../routing/redirect-rules.ts'
import { movedTo } from '../../routing/redirects.ts'
import { walk } from '../../util/graph.ts'
import { encodePath } from '../../util/url.ts'
import type { Site } from '../site.ts'

/** Why hosts cannot be given this pattern. It completes a sentence. `served` are the paths of all output files. */
export function whyNoPattern(rule: ParsedRule, patterns: ParsedRule[], served: string[]): string | undefined {
  const { from, to, ending } = rule
  // Cloudflare applies `_redirects` before it looks for a file.
  const hidden = served.find((path) => from.match(path))
  if (hidden) return `it also fits ${hidden}, which Cloudflare would then redirect`
  const isWholeSegment = (index: number): boolean =>
    String(from.parts[index - 1]).endsWith('/') && /^(?:\/|$)/.test(String(from.parts[index + 1]))
  if (from.parts.some((part, index) => typeof part !== 'string' && !isWholeSegment(index)))
    return 'hosts take only a whole segment as a parameter'
  const rest = from.parameters.find(({ isRest }) => isRest)
  if (rest && (from.parts.at(-2) !== rest || from.parts.at(-1) !== ''))
    return 'hosts take a wildcard only at the end'
  if (mayLoop(rule, patterns)) return 'a host could follow it without end'
  if (ending.endsWith('.html') && rule.localTo?.parameters.length)
    return 'hosts would take `.html` for a part of the last parameter'
  const hasColon = to.parts.some((part) => typeof part === 'string' && part.includes(`:${SPLAT}`))
  return hasColon ? `hosts would replace the text \`:${SPLAT}\` in its destination` : undefined
}

/** Whether a rule's destination can lead back to its source. One that shortens every path cannot do so for ever. */
function mayLoop(rule: ParsedRule, patterns: ParsedRule[]): boolean {
  const following = ({ localTo }: ParsedRule): ParsedRule[] =>
    localTo ? patterns.filter(({ from }) => mayOverlap(localTo, from)) : []
  const { from, localTo } = rule
  const shortens = localTo !== undefined && segmentsOf(localTo).length < segmentsOf(from).length
  return !shortens && walk(following(rule), following).includes(rule)
}

/** A pattern's segments, in which `:` stands for a parameter and `*` for a wildcard. */
function segmentsOf({ parts }: PathPattern): string[] {
  return parts
    .map((part) => (typeof part === 'string' ? part : part.isRest ? '*' : ':'))
    .join('')
    .split('/')
}

function mayOverlap(first: PathPattern, second: PathPattern): boolean {
  const [left, right] = [segmentsOf(first), segmentsOf(second)]
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const [a = '', b = ''] = [left[index], right[index]]
    if ((a + b).includes('*')) return true
    if (a !== b && !(a && b && (a + b).includes(':'))) return false
  }
  return true
}

/** The rule's sources and its destination as `_redirects` spells them, with the base. */
export function hostPattern(rule: ParsedRule, site: Site): { sources: string[]; location: string } {
  const { config } = site.parts
  const names = placeholderNames(rule)
  const path = rule.from.parts.map((part) => printPart(part, names)).join('')
  const source = config.base + path.slice(1)
  const takesSlash = rule.ending === '/' || config.trailingSlash || config.folders !== undefined
  const sources = takesSlash && !source.endsWith('*') ? [source, `${source}/`] : [source]
  return { sources, location: printDestination(rule, names, site) }
}

function printDestination(rule: ParsedRule, names: PatternValues, site: Site): string {
  const { config } = site.parts
  if (rule.to.parameters.length === 0)
    return movedTo(fillDestination(rule, {}), config, (path) => site.paths.known(path) !== undefined).location
  const url = rule.to.fill(names).replace(/[^!-~]+/g, encodeURI)
  if (!rule.localTo) return url
  const [, path = '', slash = '', suffix = ''] = /^\/?([^?#]*?)(\/?)([?#].*)?$/.exec(url) ?? []
  // A wildcard's value brings the slash of the old URL along.
  if (path.endsWith(`:${SPLAT}`)) return config.base + path + suffix
  const isFolder = config.folders ? slash !== '' : config.trailingSlash && !/\.[a-z]\w*$/i.test(path)
  return config.base + path + (isFolder && path ? '/' : '') + suffix
}

function printPart(part: PathPattern['parts'][number], names: PatternValues): string {
  if (typeof part === 'string') return encodeSource(part)
  return part.isRest ? '*' : (names[part.name] ?? '')
}

/** Encodes a source's text, in which a host would otherwise take a colon or a star for a parameter. */
export function encodeSource(path: string): string {
  return encodePath(path).replaceAll(':', '%3A').replaceAll('*', '%2A')
}

/** Hosts replace `:id` wherever that text stands, even in `:id2`. Where names could be confused, all are replaced. */
function placeholderNames({ from, to }: ParsedRule): PatternValues {
  const named = from.parameters.filter(({ isRest }) => !isRest).map(({ name }) => `:${name}`)
  const texts = [`:${SPLAT}`, ...to.parts.filter((part) => typeof part === 'string')]
  const isClear = named.every(
    (name, index) =>
      /^:(?!splat)[a-z]/i.test(name) &&
      ![...named.toSpliced(index, 1), ...texts].some((text) => text.includes(name)),
  )
  return Object.fromEntries(
    from.parameters.map(({ name, isRest }, index) => [
      name,
      isRest ? `:${SPLAT}` : isClear ? `:${name}` : `:p${index}_`,
    ]),
  )
}
