import { documentHtml, type MarkdownDocument } from '../documents/document.ts'
import { useRootContext } from './context.ts'
import { unsafeHtml, type Html } from './markup.ts'
import { html } from './template.ts'

export function defineDocument(document: MarkdownDocument): () => Html {
  const render = (): Html => unsafeHtml(documentHtml(document, useRootContext()))
  return () => html`${render}`
}
