import type { Store } from './store.ts'

const MAX_ENTRIES = 5000

/** The dev server's store. It spares highlighting a page's other code blocks again after each edit. */
export function memoryStore(): Store {
  const entries = new Map<string, string>()
  return {
    get: (key) => entries.get(key),
    set(key, value) {
      if (entries.size >= MAX_ENTRIES) entries.clear()
      entries.set(key, value)
    },
    close: () => entries.clear(),
  }
}
