import type { Plugin } from 'vite'
import { hash } from '../../cache/hash.ts'

const PREFIX = 'virtual:void-md/'

/** The virtual modules that the plugin writes. An id holds a hash of the code, so a module never goes stale. */
export class GeneratedModules {
  readonly #code = new Map<string, string>()

  /** Registers a module and returns its id. `name` becomes the name of its chunk. */
  define(name: string, lines: string[]): string {
    const code = `${lines.join('\n')}\n`
    const id = `${PREFIX}${name.replace(/[^\w-]+/g, '_')}/${hash(code).slice(0, 12)}`
    this.#code.set(id, code)
    return id
  }

  plugin(): Plugin {
    return {
      name: 'void-md:generated',
      resolveId: {
        filter: { id: /^virtual:void-md\// },
        handler: (id) => (this.#code.has(id) ? resolvedId(id) : undefined),
      },
      // oxlint-disable-next-line no-control-regex
      load: { filter: { id: /^\0virtual:void-md\// }, handler: (id) => this.#code.get(id.slice(1)) },
    }
  }
}

/** The id under which Vite knows a module, generated or not. */
export function resolvedId(id: string): string {
  return id.startsWith(PREFIX) ? `\0${id}` : id
}

export function chunkName(id: string): string | undefined {
  return id.startsWith(PREFIX) ? id.slice(PREFIX.length, id.lastIndexOf('/')) : undefined
}
