import type { Rule } from '../core/rule.ts'

/** The theme lets tables and indented code scroll, and not every browser lets a keyboard reach them unasked. */
export const scrollRegions: Rule = {
  name: 'scroll-regions',
  install(md, settings) {
    if (!settings.scrollRegions) return
    md.core.ruler.push('scroll_regions', ({ tokens }) => {
      for (const token of tokens) {
        if (token.type === 'table_open' || token.type === 'code_block') token.attrSet('tabindex', '0')
      }
    })
  },
}
