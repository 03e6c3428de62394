// The one way to read the frontmatter keys that mean something to us. The frontmatter itself stays as it was written.
import type { Frontmatter } from './page.ts'

const TRUE = /^(?:true|yes|y|on|1)$/i
const FALSE = /^(?:false|no|n|off|0)$/i

/** The key as the page spells it: `name` itself, or else `name` in another letter case. */
export function keyOf(frontmatter: Frontmatter, name: string): string {
  if (Object.hasOwn(frontmatter, name)) return name
  const wanted = name.toLowerCase()
  return Object.keys(frontmatter).find((key) => key.toLowerCase() === wanted) ?? name
}

/** The value of a frontmatter key in any letter case: `fieldOf(frontmatter, 'order')` also finds `Order: 1`. */
export function fieldOf(frontmatter: Frontmatter, name: string): unknown {
  return frontmatter[keyOf(frontmatter, name)]
}

export function flagOf(frontmatter: Frontmatter, name: string): boolean | undefined {
  return asFlag(fieldOf(frontmatter, name))
}

/** Reads a string or a number as trimmed text. Blank text and all other values give `undefined`. */
export function asText(value: unknown): string | undefined {
  return (typeof value === 'string' || typeof value === 'number' ? String(value) : '').trim() || undefined
}

/**
 * Reads `true`, `yes`, `y`, `on` and `1` as `true`, and `false`, `no`, `n`, `off` and `0` as `false`, quoted or not
 * and in any letter case. All other values give `undefined`.
 */
export function asFlag(value: unknown): boolean | undefined {
  const word = typeof value === 'object' ? '' : String(value).trim()
  return TRUE.test(word) ? true : FALSE.test(word) ? false : undefined
}

/** Reads a number, also one that is quoted or written as `1_000`. All other values give `undefined`. */
export function asNumber(value: unknown): number | undefined {
  const number = typeof value === 'string' && /\d/.test(value) ? Number(value.replaceAll('_', '')) : value
  return typeof number === 'number' && !Number.isNaN(number) ? number : undefined
}
