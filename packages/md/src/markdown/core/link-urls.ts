import type { Rule } from './rule.ts'

const NEEDS_NO_ENCODING = /^(?:https?:\/\/[a-z\d][a-z\d.-]{0,62}(?=\/|$)|(?!\/\/))[\w/.#?=&~+-]*$/

/** Speeds up `normalizeLink`, which parses and encodes each URL, by skipping the many URLs that it would not change. */
export const linkUrls: Rule = (md) => {
  const normalize = md.normalizeLink.bind(md)
  md.normalizeLink = (url) => (NEEDS_NO_ENCODING.test(url) ? url : normalize(url))
}
