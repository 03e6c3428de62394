import { createComponent, onCleanup, onMount, type Component } from 'solid-js'
import { Dynamic } from 'solid-js/web'
import { DEFERRED_TAG } from '../../islands/placeholders.ts'
import type { Props } from '../../model/props.ts'
import { deferDocument, type MarkdownDocument } from '../documents/document.ts'
import { useRootContext } from './context.ts'

export function defineDocument(document: MarkdownDocument): Component {
  return () => {
    const context = useRootContext()
    const key = deferDocument(document, context)
    let element: HTMLElement | undefined
    onMount(() => {
      const stop = element && document.activate?.(element, context)
      if (stop) onCleanup(stop)
    })
    const props = key
      ? { component: DEFERRED_TAG, 'data-key': key }
      : {
          component: 'div',
          class: 'void-md',
          innerHTML: document.html,
          ref: (node: HTMLElement) => (element = node),
        }
    return createComponent(Dynamic as Component<Props>, props)
  }
}
