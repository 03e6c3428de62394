import { componentUses, mapFragments } from '../../model/fragment.ts'
import type { ComponentImport, ComponentUse, Fragment } from '../../model/page.ts'
import type { ComponentModule, ModuleIds } from '../modules.ts'
import { isSameModule } from './context-hint.ts'

/** A component of a page, and where it runs. */
export interface ComponentNeed {
  /** What a use names it by. */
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
  for (const imported of imports)
    needs.set(imported.name, {
      name: imported.name,
      imported,
      located: await ids.component(imported),
      ssr: false,
      browser: false,
    })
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
  // Members are loaded one by one too, so that a missing export is reported at its import.
  for (const { name, strategy } of uses) needOf(name).ssr ||= strategy !== 'only'
  // Loaded on use, since it needs an HTML parser.
  const builder = uses.some(mayBeCompound) ? await import('./compound.ts') : undefined

  function link(use: ComponentUse): ComponentUse {
    const compound = mayBeCompound(use)
      ? builder?.buildCompound(use, (inner) => joins(use, inner))
      : undefined
    if (!compound) {
      needOf(use.name).browser ||= use.strategy !== null
      return mapFragments(use, linkAll)
    }
    const name = `<${compound.members.join()}>`
    const members = Object.fromEntries(compound.members.map((member) => [member, needOf(member).located]))
    const need = needs.get(name) ?? {
      name,
      imported: needOf(use.name).imported,
      located: ids.compound(members),
      ssr: false,
      browser: false,
    }
    needs.set(name, need)
    need.ssr ||= use.strategy !== 'only'
    need.browser ||= use.strategy !== null
    return mapFragments({ ...compound.use, compound: name }, linkAll)
  }

  function linkAll(fragment: Fragment): Fragment {
    return fragment.map((part) => (typeof part !== 'string' && part.type === 'component' ? link(part) : part))
  }

  return { body: linkAll(body), needs: [...needs.values()] }
}
