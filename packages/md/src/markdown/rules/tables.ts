import { blockPass } from '../core/rule.ts'

/** Aligns cells with `align`, as GFM does: a strict content security policy refuses `style`. */
export const tables = blockPass('table_alignment', (tokens) => {
  for (const token of tokens) {
    const style = token.attrs && (token.tag === 'td' || token.tag === 'th') && token.attrGet('style')
    if (style) token.attrs = [['align', style.replace('text-align:', '')]]
  }
})
