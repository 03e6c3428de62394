import { DEFERRED_TAG } from '../../islands/placeholders.ts'
import { deferDocument, type MarkdownDocument } from '../documents/document.ts'
import { useRootContext } from './context.ts'
import { unsafeHtml, type Html } from './markup.ts'
import { html } from './template.ts'

export function defineDocument(document: MarkdownDocument): () => Html {
  const render = (): Html => {
    const key = deferDocument(document, useRootContext())
    return unsafeHtml(
      key
        ? `<${DEFERRED_TAG} data-key="${key}"></${DEFERRED_TAG}>`
        : `<div class="void-md">${document.html}</div>`,
    )
  }
  return () => html`${render}`
}
