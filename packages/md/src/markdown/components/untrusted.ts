import { MarkdownExit } from 'markdown-exit'
import type { Location } from '../../model/diagnostic.ts'
import type { PageState } from '../core/page-state.ts'

const LOCAL_URL = /\s(?:href|src)="(?![a-z][a-z\d+.-]*:|\/\/)/i
let plain: MarkdownExit | undefined

/**
 * Renders text that the site's author did not write, as CommonMark with tables and without HTML or our own syntax. Its
 * h1 and h2 become h3, to stay below the page's own headings.
 */
export function renderUntrusted(
  { untrusted, at }: { untrusted: string; at: () => Location },
  page: PageState,
): string {
  const html = (plain ??= new MarkdownExit({ html: false, linkify: true }))
    .render(untrusted)
    .replace(/<(\/?)h[12]>/g, '<$1h3>')
    .replace(/<(pre|table)>/g, '<$1 tabindex="0">')
  // Calling `at()` can be slow, and only the link check needs the location, so text without local URLs goes without.
  return LOCAL_URL.test(html)
    ? page.marks.add({ type: 'location', at: at(), raw: false, untrusted: true }) + html
    : html
}
