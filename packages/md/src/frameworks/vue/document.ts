import { defineComponent, h, onBeforeUnmount, onMounted, shallowRef, type Component } from 'vue'
import { DEFERRED_TAG } from '../../islands/placeholders.ts'
import type { Unmount } from '../../islands/renderer.ts'
import { deferDocument, type MarkdownDocument } from '../documents/document.ts'
import { useRootContext } from './context.ts'

export function defineDocument(document: MarkdownDocument): Component {
  return defineComponent({
    name: 'Markdown',
    setup() {
      const context = useRootContext()
      const key = deferDocument(document, context)
      if (key) return () => h(DEFERRED_TAG, { 'data-key': key })
      const ref = shallowRef<HTMLElement>()
      let stop: Unmount | undefined
      onMounted(() => (stop = ref.value && document.activate?.(ref.value, context)))
      onBeforeUnmount(() => stop?.())
      return () => h('div', { ref, class: 'void-md', innerHTML: document.html })
    },
  })
}
