// Notes which keys of the frontmatter islands and scripts have read, so that an edit of any other key needs no reload.
import type { PageContext } from '../../islands/renderer.ts'
import { CONTEXT_ID, WATCH_CONTEXT, type WatchingGlobal } from '../../islands/root-context.ts'
import type { Frontmatter } from '../../model/page.ts'
import { deserialize, serialize } from '../../model/serialize.ts'

const readKeys = new Set<string | symbol>()
let hasListedKeys = false
/** Each copy of the frontmatter that code has been given. */
const copies: Frontmatter[] = []

export function watchContextReads(): void {
  ;(globalThis as WatchingGlobal)[WATCH_CONTEXT] = (context) => {
    copies.push(context.frontmatter)
    const frontmatter = new Proxy(context.frontmatter, {
      get: (target, key) => readKeys.add(key) && Reflect.get(target, key),
      has: (target, key) => readKeys.add(key) && Reflect.has(target, key),
      ownKeys(target) {
        hasListedKeys = true
        return Reflect.ownKeys(target)
      },
    })
    return { ...context, frontmatter }
  }
}

/** Gives running code the context of the page `after`. Returns false if that code has already read what differs. */
export function updateContext(before: Element, after: Element): boolean {
  const [old, next] = [contextOf(before), contextOf(after)]
  if (!old || !next) return old === next
  const differs = (a: unknown, b: unknown): boolean => serialize({ value: a }) !== serialize({ value: b })
  const changed = Object.keys({ ...old.frontmatter, ...next.frontmatter }).filter((key) =>
    differs(old.frontmatter[key], next.frontmatter[key]),
  )
  if (differs(old.route, next.route) || changed.some((key) => hasListedKeys || readKeys.has(key)))
    return false
  for (const copy of copies) {
    for (const key of changed) {
      if (key in next.frontmatter) copy[key] = next.frontmatter[key]
      else delete copy[key]
    }
  }
  return true
}

function contextOf(page: Element): PageContext | undefined {
  const json = page.querySelector(`#${CONTEXT_ID}`)?.textContent
  return json ? (deserialize(json) as unknown as PageContext) : undefined
}
