import type { ComponentRef } from '../../islands/renderer.ts'
import type { ComponentUse } from '../../model/page.ts'

export interface UsedComponent {
  use: ComponentUse
  component: ComponentRef
}

export function isSameModule(a: Pick<ComponentRef, 'id' | 'framework'>, b: typeof a): boolean {
  return a.id === b.id && a.framework === b.framework
}

/** The hint for a component that fails: why it cannot see the context of those `around` it (outermost first). */
export function contextHint({ use, component }: UsedComponent, around: UsedComponent[]): string | undefined {
  const sibling = around.findLast((outer) => isSameModule(outer.component, component))
  const outer =
    sibling ?? around.findLast((candidate) => candidate.component.framework === component.framework)
  if (!outer) return undefined
  const start = `<${use.name}> does not see the context of <${outer.use.name}>,`
  if (!sibling)
    return `${start} since they are from different modules. If it needs that, export both from one module and import them together.`
  if (sibling.use.strategy !== use.strategy)
    return `${start} since they have different strategies. If it needs that, give both the same one.`
  return `${start} since a component from a different module, or an element that must stay HTML, stands between them.`
}
