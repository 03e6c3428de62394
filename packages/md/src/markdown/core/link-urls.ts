import type { Rule } from './rule.ts'

const NEEDS_NO_ENCODING = /^(?:https?:\/\/[a-z\d][a-z\d.-]{0,62}(?=\/|$)|(?!\/\/))[\w/.#?=&~+-]*$/

/** Most URLs are plain, and need not be taken apart and put together again. */
export const linkUrls: Rule = (md) => {
  const normalize = md.normalizeLink.bind(md)
  md.normalizeLink = (url) => (NEEDS_NO_ENCODING.test(url) ? url : normalize(url))
}
