import type { ComponentRef, Renderer } from '../../islands/renderer.ts'
import { fail, type Location } from '../../model/diagnostic.ts'
import { suggest } from '../../util/nearest.ts'
import { importModule } from '../module-errors.ts'
import type { ComponentModule, Exports, ModuleHost } from '../modules.ts'

/** Loads one page's components for SSR, and lists their modules, whose CSS the page must link. */
export class PageComponents {
  readonly modules: string[] = []
  readonly #host: ModuleHost

  constructor(host: ModuleHost) {
    this.#host = host
  }

  async load(
    located: ComponentModule,
    at: Location,
    isSsr = true,
  ): Promise<ComponentRef & { exports: Exports }> {
    const { id, framework, entry, exportName, members = [], module } = located
    const renderer = (await importModule(this.#host, located.renderer, `The ${framework} renderer`, at))
      .default as Renderer
    this.modules.push(located.renderer)
    if (!isSsr) return { id, framework, entry, renderer, component: undefined, exports: {} }

    const exports = await importModule(this.#host, module, id, at)
    this.modules.push(module)
    const component = requireExport(exports, [exportName, ...members], { id, module }, at)
    return { id, framework, entry, renderer, component, exports }
  }
}

/** Follows `path` through a module's exports, as `['Card', 'Title']` for `<Card.Title>`. Fails if a key is missing. */
export function requireExport(
  exports: Exports,
  path: string[],
  { id, module }: { id: string; module?: string },
  at: Location,
): unknown {
  let owner: unknown = exports
  for (const [depth, key] of path.entries()) {
    const value = (owner as Exports | null)?.[key]
    if (value === undefined) {
      const lacked = key === 'default' ? 'default export' : `export "${key}"`
      const message =
        depth === 0 ? `${id} has no ${lacked}.` : `The component from ${id} has no part "${key}".`
      const names = Object.keys(Object(owner)).filter((name) => depth === 0 || /^[A-Z]/.test(name))
      const hint =
        at.file === module
          ? 'Every component file among the pages is a page or a layout. If this one is neither, start its name, or that of its folder, with _.'
          : suggest(key, names, depth === 0 ? 'exports' : 'parts')
      fail('missing-export', message, at, hint)
    }
    owner = value
  }
  return owner
}
