import { textPass } from '../core/rule.ts'

/** Lets the keyboard focus tables and indented code. The theme makes them scroll, and some browsers need `tabindex`. */
export const scrollRegions = textPass('scroll_regions', (tokens) => {
  for (const token of tokens) {
    if (token.type === 'table_open' || token.type === 'code_block') token.attrSet('tabindex', '0')
  }
})
