import { MarkdownExit } from 'markdown-exit'
import type { Location } from '../../model/diagnostic.ts'
import type { PageState } from '../core/page-state.ts'

const LOCAL_URL = /\s(?:href|src)="(?![a-z][a-z\d+.-]*:|\/\/)/i
let plain: MarkdownExit | undefined

/** CommonMark with tables, and none of our rules. Its headings stay below those of the page. */
export function renderUntrusted(
  { untrusted, at }: { untrusted: string; at: () => Location },
  page: PageState,
): string {
  const html = (plain ??= new MarkdownExit({ html: false, linkify: true }))
    .render(untrusted)
    .replace(/<(\/?)h[12]>/g, '<$1h3>')
    .replace(/<(pre|table)>/g, '<$1 tabindex="0">')
  // Finding the place can take time, and only the link check needs it.
  return LOCAL_URL.test(html)
    ? page.marks.add({ type: 'location', at: at(), raw: false, untrusted: true }) + html
    : html
}
