// The specifications of a site, and how a page finds its operation.
import { existsSync } from 'node:fs'
import { posix } from 'node:path'
import {
  fail,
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
import { generatedNames } from './generated-pages.ts'
import { operationKey, readSpecification, type Operation, type Specification } from './operations.ts'

const USUAL_NAMES = ['openapi.json', 'openapi.yaml', 'openapi.yml']
/**
 * Matches `[file] GET /path` and `[file] webhook name`. A webhook's name may be any text, and a path starts with a
 * slash.
 */
const REFERENCE = /^(?:(\S.*?)\s+)??(?:(webhook)\s+(\S.*)|([a-z][a-z-]*)\s+(\/.*))$/i

/** A specification that the settings name. */
export interface ConfiguredSpecification {
  specification: Specification
  directory: string
  /** The settings, or the node of the navigation, that names it. */
  owner: object
}

export type OperationResult = { operation: Operation } | { problem: string; hint?: string }

export function namesOperation(text: string): boolean {
  const [, , webhook, , method] = REFERENCE.exec(text) ?? []
  return Boolean(webhook ?? (method && method === method.toUpperCase()))
}

export class Catalog {
  readonly named: ConfiguredSpecification[] = []
  /** The name of each operation's generated page. */
  readonly pageNames: Map<Operation, string>
  readonly files: SpecFiles
  readonly project: ExtensionProject
  readonly #folder: string
  readonly #opened = new Map<string, Specification | MarkdownError>()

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
          fail(
            'invalid-setting',
            `"${directory}" cannot be the folder of pages. Write a path such as "reference/api".`,
            at(),
          )
        const places = this.#placesOf(source, [], at)
        this.named.push({
          specification: this.#open(places.find((file) => existsSync(file)) ?? places[0] ?? source, at),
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
    this.pageNames = generatedNames(this.named)
  }

  /**
   * Finds the operation that the page `from` names as `[file] GET /path`. It throws if a specification cannot be read.
   * `files` has every file that decides the result, also those that were looked for and do not exist.
   */
  find(
    written: string,
    from: string,
    preferred: Specification[] = [],
  ): OperationResult & { files: string[] } {
    const [, source, webhook, name, method = 'webhook', path = name] = REFERENCE.exec(written.trim()) ?? []
    if (!path)
      return {
        files: [],
        problem: `"${written}" names no operation.`,
        hint: 'Write a method and a path, as in "GET /users/{id}", or "webhook" and a name.',
      }
    const at = (): Location => ({ file: from, line: 1 })
    const folders = this.#foldersAbove(from)
    const candidates = source
      ? this.#placesOf(source, folders, at)
      : folders.flatMap((folder) => USUAL_NAMES.map((usual) => `${folder}/${usual}`))
    const file = candidates.find((candidate) => existsSync(candidate))
    const own = file ? [this.#open(file, at)] : []
    const named = this.named.map(({ specification }) => specification)
    const searched = source ? own : [...new Set([...preferred, ...own, ...named])]
    const absent = file ? candidates.slice(0, candidates.indexOf(file)) : candidates
    const files = [...absent, ...searched.flatMap((specification) => [...specification.files])]
    if (searched.length === 0)
      return {
        files,
        problem: source ? `There is no specification ${source}.` : 'There is no specification for this page.',
        hint: 'Put an openapi.json or openapi.yaml into its folder, or name one in the setting `openapi`.',
      }
    const key = `${(webhook ?? method).toUpperCase()} ${path}`
    const operation = searched.map(({ byKey }) => byKey.get(key)).find(Boolean)
    if (operation) return { files, operation }
    const keys = searched.flatMap(({ byKey }) => [...byKey.keys()])
    const match = nearest(key, keys)
    return {
      files,
      problem: `The specification has no operation ${key}.`,
      hint: match && `Did you mean "${match}"?`,
    }
  }

  /** Like `find()`, but any problem gives `undefined`. The page reports the problem when it is compiled. */
  findOperation(written: unknown, from: string, preferred?: Specification[]): Operation | undefined {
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
    return `/${posix.relative(this.#folder, operation.specification.file)} ${operationKey(operation)}`
  }

  #foldersAbove(file: string): string[] {
    const { pagesDir, root } = this.project
    const folders: string[] = []
    for (let folder = posix.dirname(file); folder.length > pagesDir.length; folder = posix.dirname(folder))
      folders.push(folder)
    return [...folders, pagesDir, root]
  }

  /**
   * Where a specification may be: in the folder of the settings, the pages folder or `public/`. A relative path is
   * first tried from each folder in `near`.
   */
  #placesOf(source: string, near: string[], at: () => Location): string[] {
    if (!isLocalUrl(source) && !/^[a-z]:[\\/]/i.test(source))
      fail('invalid-openapi', `${source} is remote, and a build uses no network.`, at(), REMOTE_HINT)
    const { pagesDir, root } = this.project
    const name = normalizePath(source)
    const suffixes = /\.(?:json|ya?ml)$/i.test(name) ? [''] : ['.json', '.yaml', '.yml']
    const folders = [...(name.startsWith('/') ? [] : near), this.#folder, pagesDir, `${root}/public`]
    return folders.flatMap((folder) => suffixes.map((suffix) => posix.join(folder, name + suffix)))
  }

  #open(file: string, at: () => Location): Specification {
    if (!this.#opened.has(file)) {
      try {
        this.#opened.set(file, readSpecification(file, this.files.open(file, at)))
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
