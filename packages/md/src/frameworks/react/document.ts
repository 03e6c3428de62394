import { createElement, useContext, useEffect, useRef, type ReactNode } from 'react'
import { DEFERRED_TAG } from '../../islands/placeholders.ts'
import { deferDocument, type MarkdownDocument } from '../documents/document.ts'
import { RootKey } from './context.ts'

export function defineDocument(document: MarkdownDocument): () => ReactNode {
  // Create this object once: React sets innerHTML again for each new one, which would destroy the islands inside.
  const dangerouslySetInnerHTML = { __html: document.html }
  return function Markdown() {
    const context = useContext(RootKey)
    const ref = useRef<HTMLElement>(null)
    useEffect(() => (ref.current ? document.activate?.(ref.current, context) : undefined), [context])
    const key = deferDocument(document, context)
    if (key) return createElement(DEFERRED_TAG, { 'data-key': key })
    return createElement('div', {
      ref,
      className: 'void-md',
      suppressHydrationWarning: true,
      dangerouslySetInnerHTML,
    })
  }
}
