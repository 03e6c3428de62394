// A pattern often has dozens of groups, of which its rule colours two. A regex comment at its start, such as
// `(?#wanted:1,4)`, tells our engine which groups to capture. Oniguruma ignores the comment.

const NOTE = /^\(\?#wanted:([\d,]*)\)/
const CAPTURES_OF = { match: 'captures', begin: 'beginCaptures', end: 'endCaptures', while: 'whileCaptures' }

type GrammarRule = Record<string, unknown>

/** Copies a grammar, or any part of one, and adds that comment to its patterns. */
export function noteWantedCaptures<T>(value: T): T {
  if (Array.isArray(value)) return value.map(noteWantedCaptures) as T
  if (typeof value !== 'object' || value === null || value instanceof RegExp) return value
  const rule: GrammarRule = {}
  for (const key in value) rule[key] = noteWantedCaptures(value[key])
  if (typeof rule.match !== 'string' && typeof rule.begin !== 'string') return rule as T

  const endQuotesBegin = /\\\d/.test(`${rule.end} ${rule.while}`)
  for (const [key, capturesKey] of Object.entries(CAPTURES_OF)) {
    const pattern = rule[key]
    if (typeof pattern !== 'string' || pattern === '' || (key === 'begin' && endQuotesBegin)) continue
    const captures = (rule[capturesKey] || rule.captures || {}) as Record<string, GrammarRule>
    if (nameQuotesCapture(rule) || Object.values(captures).some(nameQuotesCapture)) continue
    const numbers = Object.keys(captures).map((number) => Number.parseInt(number, 10))
    rule[key] = `(?#wanted:${numbers.filter((number) => number > 0)})${pattern}`
  }
  return rule as T
}

/** Splits the comment from a pattern. Without a comment, `wanted` is undefined and every group is captured. */
export function readWantedCaptures(annotated: string): { source: string; wanted: Set<number> | undefined } {
  const note = NOTE.exec(annotated)
  if (!note) return { source: annotated, wanted: undefined }
  return { source: annotated.slice(note[0].length), wanted: new Set(note[1]?.split(',').map(Number)) }
}

function nameQuotesCapture(rule: GrammarRule | null): boolean {
  return `${rule?.name} ${rule?.contentName}`.includes('$')
}
