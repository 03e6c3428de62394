import { documentHtml, type MarkdownDocument } from '../documents/document.ts'
import { rawBlock, useRootContext, type Block } from './context.ts'

/** Uses a raw snippet, which adopts the SSR element as it is. `{@html}` would compare the HTML and warn. */
export function defineDocument(document: MarkdownDocument): Block {
  return (target) => {
    const context = useRootContext()
    const html = documentHtml(document, context)
    rawBlock(html, (element) => document.activate?.(element as HTMLElement, context))(target)
    return {}
  }
}
