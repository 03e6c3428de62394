import { slug as githubSlug } from 'github-slugger'
import type { Slugify } from '../../core/options.ts'

export const SLUG_PRESETS = {
  github: (text: string) => githubSlug(text.normalize('NFC')),
  void: (text: string) =>
    encodeURIComponent(
      text
        .trim()
        .toLowerCase()
        .replace(/\s+/g, '-')
        .replace(/\p{Cs}/gu, ''),
    ),
  vitepress: (text: string) =>
    text
      .normalize('NFKD')
      .replace(/[\u0300-\u036f]/g, '')
      .replace(/[\s!-/:-@[-`{-~“”‘’]+/g, '-')
      .replace(/^-|-$/g, '')
      .toLowerCase()
      .replace(/^\d/, '_$&'),
}

/** Gives the id for a text. With `isSlug`, the text is an id already, and only gets a number. */
export type Slugger = (text: string, isSlug?: boolean) => string

/** Makes the ids of one page: each is distinct from the others and from `reserved`, and none is empty. */
export function createSlugger(slugify: Slugify, reserved: Iterable<string>): Slugger {
  const toSlug = typeof slugify === 'function' ? slugify : SLUG_PRESETS[slugify]
  const taken = new Set(reserved)
  // Each id's last number is kept, since counting from 1 each time would be quadratic for many equal headings.
  const repeats = new Map<string, number>()
  return (text, isSlug) => {
    const base = (isSlug ? text : toSlug(text)) || 'section'
    let count = repeats.get(base) ?? 0
    let slug = base
    while (taken.has(slug)) slug = `${base}-${++count}`
    repeats.set(base, count)
    taken.add(slug)
    return slug
  }
}
