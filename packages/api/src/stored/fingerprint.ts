import { createHash } from 'node:crypto'
import type { Token } from 'markdown-exit'
import { markdown } from './markers.ts'

export function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 12)
}

/**
 * Hashes Markdown so that formatting it does not change the hash, but an edit does. Formatters also add and drop
 * punctuation in code blocks, so that punctuation is ignored.
 */
export function fingerprint(text: string): string {
  const essence = ({ type, content, info, attrs, children }: Token): string => {
    const urls = attrs?.flatMap(([name, value]) => (name === 'style' ? [] : value)).join() ?? ''
    if (children) return urls + children.map(essence).join('')
    if (type === 'fence' || type === 'code_block')
      return `<code>${info}${content.replace(/["'`;,()|\\]/g, '')}`
    return (/^(?:text|softbreak|html_block|paragraph_)/.test(type) ? '' : `<${type}>`) + urls + content
  }
  // A keep zone between two list items splits the list, so adjacent lists count as one.
  const parsed = markdown
    .parse(text, {})
    .map(essence)
    .join('')
    .replace(/\s+|<(\w+_list)_close><\1_open>\d*/g, '')
  // Link definitions and surplus table cells produce no token, so the letters of the source are hashed too.
  return digest(parsed + text.replace(/\P{L}+/gu, ''))
}
