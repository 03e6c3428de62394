// V8 takes long to compile Unicode classes, and grammars are full of them. So patterns are compiled for a
// small alphabet instead: ASCII, and one stand-in for each kind of other character.

/** One bit for each letter of the alphabet. */
export type CharSet = bigint

/** Each kind of non-ASCII character, with a sample that represents it. */
const KINDS: ReadonlyArray<[RegExp, string]> = [
  [/\p{Ll}/u, 'é'],
  [/\p{Lu}/u, 'É'],
  [/\p{Lm}/u, 'ー'],
  [/\p{L}/u, '日'],
  [/\p{Mc}/u, '\u093e'],
  [/(?=\p{Alphabetic})\p{M}/u, '\u0941'],
  [/\p{M}/u, '\u0301'],
  [/\p{Nd}/u, '５'],
  [/\p{Z}/u, '\u2003'],
  [/\p{P}/u, '…'],
  [/\p{Sm}/u, '→'],
  [/\p{C}/u, '\u200b'],
  [/[^]/u, '✓'],
]

const FIRST_STAND_IN = 128
/** The letter that stands for no character: before the start of a line, and after its end. */
export const EDGE = FIRST_STAND_IN + KINDS.length
export const NOTHING: CharSet = 0n
export const ANY_CHARACTER: CharSet = letterRange(0, EDGE - 1)
export const ANYTHING: CharSet = letterRange(0, EDGE)
export const NOT_NEWLINE: CharSet = ANY_CHARACTER & ~letterRange(10, 10)
const UPPER_CASE = letterRange(65, 90)
const LOWER_CASE = letterRange(97, 122)
const SINGLES: readonly CharSet[] = Array.from({ length: EDGE }, (_, letter) => letterRange(letter, letter))

export function letterRange(first: number, last: number): CharSet {
  return (2n << BigInt(last)) - (1n << BigInt(first))
}

export function letterSet(letter: number, ignoreCase = false): CharSet {
  return ignoreCase ? inBothCases(SINGLES[letter]!) : SINGLES[letter]!
}

export function inBothCases(set: CharSet): CharSet {
  return set | ((set & UPPER_CASE) << 32n) | ((set & LOWER_CASE) >> 32n)
}

export function standInFor(character: string): number {
  return FIRST_STAND_IN + KINDS.findIndex(([kind]) => kind.test(character))
}

/** The real character that a letter of the alphabet is, or the sample of its kind. */
export function sampleOf(letter: number): string {
  return KINDS[letter - FIRST_STAND_IN]?.[1] ?? String.fromCharCode(letter)
}

/** Writes the set as a character class of a JavaScript regular expression. */
export function setSource(set: CharSet): string {
  const bits = set.toString(2)
  let source = ''
  let size = 0
  for (let end = bits.lastIndexOf('1'); end !== -1;) {
    const gap = bits.lastIndexOf('0', end)
    const first = bits.length - 1 - end
    source += end - gap === 1 ? escape(first) : `${escape(first)}-${escape(bits.length - 2 - gap)}`
    size += end - gap
    end = gap === -1 ? -1 : bits.lastIndexOf('1', gap)
  }
  return size === 1 ? source : `[${source}]`
}

function escape(letter: number): string {
  return `\\x${letter.toString(16).padStart(2, '0')}`
}
