import { DEMO_KEY } from '../model/demo-id.ts'
import type { ComponentImport } from '../model/page.ts'

/**
 * Keeps each demo's module id from one edit to the next, in dev. The compiler numbers a page's demos, so a new demo
 * would otherwise take over the module of the one below it, and each later demo would lose its state.
 */
export class DemoIds {
  /** The demos that each page has had, the current ones first. */
  readonly #known = new Map<string, ComponentImport[]>()

  keep(page: string, components: ComponentImport[]): ComponentImport[] {
    const demos = components.filter(({ demo }) => demo)
    if (demos.length === 0) return components
    const known = this.#known.get(page) ?? []
    const unclaimed = new Set(known)
    const sources = new Map<ComponentImport, string>()
    // Unchanged demos claim their ids first. The ids that are left belong to the demos that have been edited.
    for (const needsSameCode of [true, false]) {
      for (const now of demos.filter((demo) => !sources.has(demo))) {
        const before = [...unclaimed].find(
          (old) => kindOf(old) === kindOf(now) && (!needsSameCode || old.demo?.code === now.demo?.code),
        )
        if (before && unclaimed.delete(before)) sources.set(now, before.source)
      }
    }
    const kept = components.map((component) => {
      if (!component.demo) return component
      const isTaken = known.some(({ source }) => source === component.source)
      const fresh = isTaken ? component.source.replace(DEMO_KEY, `$&-${known.length}`) : component.source
      return { ...component, source: sources.get(component) ?? fresh }
    })
    this.#known.set(page, [...kept.filter(({ demo }) => demo), ...unclaimed])
    return kept
  }
}

/** A demo can take over an id only from one in the same file, language and framework. */
function kindOf({ file, source }: ComponentImport): string {
  return file + source.replace(DEMO_KEY, '')
}
