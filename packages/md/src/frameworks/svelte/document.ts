import { DEFERRED_TAG } from '../../islands/placeholders.ts'
import { deferDocument, type MarkdownDocument } from '../documents/document.ts'
import { rawBlock, useRootContext, type Block } from './context.ts'

/** Uses a raw snippet, which adopts the SSR element as it is. `{@html}` would compare the HTML and warn. */
export function defineDocument(document: MarkdownDocument): Block {
  return (target) => {
    const context = useRootContext()
    const key = deferDocument(document, context)
    const html = key
      ? `<${DEFERRED_TAG} data-key="${key}"></${DEFERRED_TAG}>`
      : `<div class="void-md">${document.html}</div>`
    rawBlock(html, (element) => document.activate?.(element as HTMLElement, context))(target)
    return {}
  }
}
