import { componentUses, mapFragments } from '../../model/fragment.ts'
import type { ComponentImport, ComponentUse, Fragment } from '../../model/page.ts'
import type { ComponentModule, ModuleIds } from '../modules.ts'
import { isSameModule } from './context-hint.ts'

/** A component that a page uses, and whether it is needed for SSR and in the browser. */
export interface ComponentNeed {
  /** The tag's name, or the generated name of a compound component. */
  name: string
  imported: ComponentImport
  located: ComponentModule
  ssr: boolean
  browser: boolean
}

/** Finds the modules of the components in a body, and joins the tags that form compound components. */
export async function linkComponents(
  body: Fragment,
  imports: ComponentImport[],
  ids: Pick<ModuleIds, 'component' | 'compound'>,
): Promise<{ body: Fragment; needs: ComponentNeed[] }> {
  if (imports.length === 0) return { body, needs: [] }
  const needs = new Map<string, ComponentNeed>()
  const add = (name: string, imported: ComponentImport, located: ComponentModule): void =>
    void needs.set(name, { name, imported, located, ssr: false, browser: false })
  for (const imported of imports) add(imported.name, imported, await ids.component(imported))
  const needOf = (name: string): ComponentNeed => needs.get(name) as ComponentNeed

  const joins = (outer: ComponentUse, inner: ComponentUse): boolean =>
    outer.strategy === inner.strategy && isSameModule(needOf(outer.name).located, needOf(inner.name).located)
  const mayBeCompound = (use: ComponentUse): boolean =>
    needOf(use.name).located.composer !== undefined &&
    (use.elementSlots !== undefined ||
      Object.values(use.slots)
        .flat()
        .some((part) => typeof part !== 'string' && part.type === 'component' && joins(use, part)))

  const uses = componentUses(body)
  // The members of a compound are also loaded one by one, so that a missing export is reported at its import line.
  for (const { name, strategy } of uses) needOf(name).ssr ||= strategy !== 'only'
  // The builder is loaded on use, since it needs an HTML parser.
  const builder = uses.some(mayBeCompound) ? await import('./compound.ts') : undefined

  function link(use: ComponentUse): ComponentUse {
    const compound = mayBeCompound(use) && builder?.buildCompound(use, (inner) => joins(use, inner))
    const name = compound ? `<${compound.members.join()}>` : use.name
    if (compound && !needs.has(name)) {
      const members = Object.fromEntries(compound.members.map((member) => [member, needOf(member).located]))
      add(name, needOf(use.name).imported, ids.compound(members))
    }
    needOf(name).ssr ||= use.strategy !== 'only'
    needOf(name).browser ||= use.strategy !== null
    return mapFragments(compound ? { ...compound.use, compound: name } : use, linkAll)
  }

  function linkAll(fragment: Fragment): Fragment {
    return fragment.map((part) => (typeof part !== 'string' && part.type === 'component' ? link(part) : part))
  }

  return { body: linkAll(body), needs: [...needs.values()] }
}
