// The specifications of a site, and how a page finds its operation.
import { existsSync } from 'node:fs'
import { posix } from 'node:path'
import {
  MarkdownError,
  nearest,
  normalizePath,
  type ExtensionProject,
  type KeyPath,
  type Location,
} from '@void/md/extension'
import { isLocalUrl } from '@void/md/extension/runtime'
import type { LoadedSettings } from '../settings/read.ts'
import { LIST_KEYS, type NavigationNode, type OpenApiSetting } from '../settings/types.ts'
import { REMOTE_HINT, SpecFiles } from './files.ts'
import { nameOf, specificationOf, type Operation, type Specification } from './operations.ts'

const USUAL_NAMES = ['openapi.json', 'openapi.yaml', 'openapi.yml']
/** A webhook's name may be any text, and a path starts with a slash. */
const REFERENCE = /^(?:(\S.*?)\s+)??(?:(webhook)\s+(\S.*)|([a-z][a-z-]*)\s+(\/.*))$/i

/** A specification that the settings name. */
export interface Named {
  specification: Specification
  directory: string
  /** The settings, or the node of the navigation, that names it. */
  owner: object
}

export type Found = { operation: Operation } | { problem: string; hint?: string }

export function namesOperation(text: string): boolean {
  const [, , webhook, , method] = REFERENCE.exec(text) ?? []
  return Boolean(webhook ?? (method && method === method.toUpperCase()))
}

export class Catalog {
  readonly named: Named[] = []
  readonly files: SpecFiles
  readonly project: ExtensionProject
  readonly #folder: string
  readonly #opened = new Map<string, Specification | MarkdownError>()
  readonly #indexes = new WeakMap<Specification, Map<string, Operation>>()

  constructor({ settings, folder, locate }: LoadedSettings, project: ExtensionProject) {
    this.project = project
    this.files = new SpecFiles(project)
    this.#folder = folder
    const add = (owner: { openapi?: OpenApiSetting }, path: KeyPath): void => {
      for (const [index, setting] of [owner.openapi ?? []].flat().entries()) {
        const { source, directory = 'api' } = typeof setting === 'string' ? { source: setting } : setting
        const at = (): Location =>
          locate([...path, 'openapi', ...(Array.isArray(owner.openapi) ? [index] : [])])
        const clean = normalizePath(directory).replace(/^\.?\/|\/$/g, '')
        if (/(?:^|\/)[._]|[[\]:?#*]/.test(clean))
          throw new MarkdownError({
            code: 'invalid-setting',
            message: `"${directory}" cannot be the folder of pages. Write a path such as "reference/api".`,
            ...at(),
          })
        this.named.push({
          specification: this.#open(this.#fileOf(source, [], at), at),
          directory: clean,
          owner,
        })
      }
    }
    const visit = (node: string | NavigationNode, path: KeyPath): void => {
      if (typeof node === 'string') return
      add(node, path)
      for (const key of LIST_KEYS) node[key]?.forEach((child, index) => visit(child, [...path, key, index]))
    }
    add(settings, [])
    const { navigation = [] } = settings
    if (Array.isArray(navigation)) navigation.forEach((node, index) => visit(node, ['navigation', index]))
    else visit(navigation, ['navigation'])
  }

  /** For `[file] GET /path` in the file `from`. It throws for a specification that cannot be read. */
  find(
    written: string,
    from: string,
    preferred: Specification[] = [],
  ): Found & { searched: Specification[] } {
    const [, source, webhook, name, method = 'webhook', path = name] = REFERENCE.exec(written.trim()) ?? []
    if (!path)
      return {
        searched: [],
        problem: `"${written}" names no operation.`,
        hint: 'Write a method and a path, as in "GET /users/{id}", or "webhook" and a name.',
      }
    const at = (): Location => ({ file: from, line: 1 })
    const folders = this.#foldersAbove(from)
    const files = source
      ? [this.#fileOf(source, folders, at)].filter((file) => existsSync(file))
      : folders
          .flatMap((folder) => USUAL_NAMES.map((usual) => `${folder}/${usual}`))
          .filter((file) => existsSync(file))
          .slice(0, 1)
    const named = source ? [] : this.named.map(({ specification }) => specification)
    const searched = [
      ...new Set([...(source ? [] : preferred), ...files.map((file) => this.#open(file, at)), ...named]),
    ]
    if (searched.length === 0)
      return {
        searched,
        problem: source ? `There is no specification ${source}.` : 'There is no specification for this page.',
        hint: 'Put an openapi.json or openapi.yaml into its folder, or name one in the setting `openapi`.',
      }
    const key = `${(webhook ?? method).toUpperCase()} ${path}`
    const operation = searched.map((specification) => this.#indexOf(specification).get(key)).find(Boolean)
    if (operation) return { searched, operation }
    const match = nearest(
      key,
      searched.flatMap((specification) => [...this.#indexOf(specification).keys()]),
    )
    return {
      searched,
      problem: `The specification has no operation ${key}.`,
      hint: match && `Did you mean "${match}"?`,
    }
  }

  /** Nothing for what is at fault, which its page reports as it is compiled. */
  operationOf(written: unknown, from: string, preferred?: Specification[]): Operation | undefined {
    try {
      const found = typeof written === 'string' ? this.find(written, from, preferred) : undefined
      return found && 'operation' in found ? found.operation : undefined
    } catch (error) {
      if (error instanceof MarkdownError) return undefined
      throw error
    }
  }

  /** The text that names this operation from any page. */
  referenceTo(operation: Operation): string {
    return `/${posix.relative(this.#folder, operation.specification.file)} ${nameOf(operation)}`
  }

  #indexOf(specification: Specification): Map<string, Operation> {
    const known = this.#indexes.get(specification)
    if (known) return known
    const index = new Map(
      specification.operations
        .toReversed()
        .map((operation) => [nameOf(operation).replace(/^\S+/, (method) => method.toUpperCase()), operation]),
    )
    this.#indexes.set(specification, index)
    return index
  }

  #foldersAbove(file: string): string[] {
    const { pagesDir, root } = this.project
    const folders: string[] = []
    for (let folder = posix.dirname(file); folder.length > pagesDir.length; folder = posix.dirname(folder))
      folders.push(folder)
    return [...folders, pagesDir, root]
  }

  /** From the folder of the settings, the pages folder or `public/`. A relative path may also start from one of `near`. */
  #fileOf(source: string, near: string[], at: () => Location): string {
    if (!isLocalUrl(source) && !/^[a-z]:[\\/]/i.test(source))
      throw new MarkdownError({
        code: 'invalid-openapi',
        message: `${source} is remote, and a build uses no network.`,
        hint: REMOTE_HINT,
        ...at(),
      })
    const { pagesDir, root } = this.project
    const name = normalizePath(source)
    const endings = /\.(?:json|ya?ml)$/i.test(name) ? [''] : ['.json', '.yaml', '.yml']
    const folders = [...(name.startsWith('/') ? [] : near), this.#folder, pagesDir, `${root}/public`]
    const places = folders.flatMap((folder) => endings.map((ending) => posix.join(folder, name + ending)))
    return places.find((file) => existsSync(file)) ?? places[0] ?? name
  }

  #open(file: string, at: () => Location): Specification {
    if (!this.#opened.has(file)) {
      try {
        this.#opened.set(file, specificationOf(file, this.files.open(file, at)))
      } catch (error) {
        if (!(error instanceof MarkdownError)) throw error
        this.#opened.set(file, error)
      }
    }
    const opened = this.#opened.get(file) as Specification | MarkdownError
    if (opened instanceof MarkdownError) throw opened
    return opened
  }
}
