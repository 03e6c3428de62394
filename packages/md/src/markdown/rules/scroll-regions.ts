import { textPass } from '../core/rule.ts'

/** The theme lets tables and indented code scroll, and not every browser lets a keyboard reach them unasked. */
export const scrollRegions = textPass('scroll_regions', (tokens) => {
  for (const token of tokens) {
    if (token.type === 'table_open' || token.type === 'code_block') token.attrSet('tabindex', '0')
  }
})
