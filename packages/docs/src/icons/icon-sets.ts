// Finds icons in Iconify's packages, each of which is read when it is first needed.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import type { Location } from '@void/md/extension'
import type { IconSetting } from '../settings/types.ts'
import { LUCIDE_FOR } from './font-awesome.ts'
import type { Icon } from './icon.ts'

interface Box {
  width?: number
  height?: number
  left?: number
  top?: number
}

interface IconSet extends Box {
  icons: Record<string, Box & { body: string }>
  aliases?: Record<string, { parent: string }>
}

const SCOPE = '@iconify-json'
const OWN_SETS = ['lucide', 'fa6-brands']
const IMAGE = /^(?:https?:|\.{0,2}\/)|\.(?:svg|png|jpe?g|gif|webp|avif|ico)$/i

export const ICON_HINT = `Names are those of Lucide, and of any ${SCOPE}/* package that the project has installed, such as ${SCOPE}/fa6-solid.`

export class IconSets {
  readonly #requires: NodeJS.Require[]
  readonly #sets = new Map<string, IconSet | undefined>()
  #installed: string[] | undefined

  constructor(root: string) {
    this.#requires = [`${root}/package.json`, import.meta.url].map((from) => createRequire(from))
  }

  /** Reads an icon's name, an image's path or an emoji. Returns `undefined` for a name that no set has. */
  icon(setting: IconSetting, at: Location): Icon | undefined {
    const name = typeof setting === 'string' ? setting : setting.name
    if (IMAGE.test(name)) return { image: name, at }
    if (!/[a-z]/i.test(name)) return { text: name }
    const svg = this.svg(name)
    return svg === undefined ? undefined : { svg }
  }

  /** `written` is `set:name`, or a name to look for in all sets. */
  svg(written: string): string | undefined {
    const [, prefix, name = ''] = /^(?:([a-z\d-]+):)?([\w-]+)$/i.exec(written) ?? []
    const plain = name.replace(/(?<=[a-z])(?=[A-Z])/g, '-').toLowerCase()
    if (prefix) return this.#find(prefix, plain)
    const inLucide = this.#find(
      'lucide',
      Object.hasOwn(LUCIDE_FOR, plain) ? String(LUCIDE_FOR[plain]) : plain,
    )
    if (inLucide) return inLucide
    this.#installed ??= this.#listSets()
    for (const set of this.#installed) {
      const svg = this.#find(set, plain)
      if (svg) return svg
    }
    return undefined
  }

  #listSets(): string[] {
    const folders =
      this.#requires[0]?.resolve.paths(`${SCOPE}/any`)?.map((folder) => `${folder}/${SCOPE}`) ?? []
    const found = folders.flatMap((folder) => (existsSync(folder) ? readdirSync(folder) : []))
    return [...new Set([...OWN_SETS, ...found.sort()])]
  }

  #find(prefix: string, name: string): string | undefined {
    if (!this.#sets.has(prefix)) this.#sets.set(prefix, this.#read(prefix))
    const set = this.#sets.get(prefix)
    const icon = set?.icons[set.aliases?.[name]?.parent ?? name]
    if (!icon?.body) return undefined
    const { left = 0, top = 0, width = 16, height = 16 } = { ...set, ...icon }
    return `<svg class="vd-icon" viewBox="${left} ${top} ${width} ${height}" aria-hidden="true">${icon.body}</svg>`
  }

  #read(prefix: string): IconSet | undefined {
    for (const require of this.#requires) {
      try {
        return JSON.parse(readFileSync(require.resolve(`${SCOPE}/${prefix}/icons.json`), 'utf8'))
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error
      }
    }
    return undefined
  }
}
