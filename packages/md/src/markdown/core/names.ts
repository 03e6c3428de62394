import type { Location } from '../../model/diagnostic.ts'
import type { ComponentImport, ComponentUse, PageImport } from '../../model/page.ts'
import { isMedia } from '../../system/access.ts'
import type { ImportBinding } from '../preamble/imports.ts'
import { readStrategy } from '../preamble/strategy.ts'
import type { MarkdownOptions, SiteComponent } from './options.ts'
import type { ExtensionSyntax, StockTag } from './syntax.ts'

export type SiteBinding = Omit<ImportBinding, 'line'>

export function siteBindings(components: MarkdownOptions['components'] = {}): Map<string, SiteBinding> {
  return new Map(
    Object.entries(components).map(([name, given]) => {
      const component: SiteComponent = typeof given === 'string' ? { from: given } : given
      const { from, import: exportName = 'default', island } = component
      const strategy = island === undefined ? null : (readStrategy(island) ?? null)
      return [name, { name, source: from, exportName, strategy }]
    }),
  )
}

type Imported = ImportBinding & Location

const MEMBERS = /^(?:\.[\p{ID_Start}_$][\p{ID_Continue}$]*)+$/u

/** Resolves the names in a page's tags and props to its imports, and records which of them the page uses. */
export class PageNames {
  /** The components that the page uses, by the `name` of their `ComponentUse`. */
  readonly components = new Map<string, ComponentImport>()
  readonly values = new Map<string, PageImport>()
  /** The imports that a tag or a prop has used. */
  readonly used = new Set<string>()
  /** The imports of each file, the page's own first. An included file sees its own imports, and then the page's. */
  readonly #scopes = new Map<string, Map<string, Imported>>()
  syntax: ExtensionSyntax = {}
  /** The stock tags that the page imports, by the names that it gives them. */
  readonly #stockNames = new Map<string, string>()
  readonly #currentFile: () => string
  /** The components that every page can use. */
  siteWide: ReadonlyMap<string, SiteBinding> = new Map()

  constructor(currentFile: () => string) {
    this.#currentFile = currentFile
  }

  get isEmpty(): boolean {
    return this.siteWide.size === 0 && [...this.#scopes.values()].every(({ size }) => size === 0)
  }

  get all(): string[] {
    return [
      ...this.#imports().map(({ name }) => name),
      ...this.siteWide.keys(),
      ...Object.keys(this.syntax.tags ?? {}),
    ]
  }

  /** Adds imports to the file that is being parsed. */
  addImports(bindings: ImportBinding[]): void {
    const file = this.#currentFile()
    const scope = this.#scopes.get(file) ?? new Map<string, Imported>()
    this.#scopes.set(file, scope)
    for (const binding of bindings) {
      const stock = this.syntax.importedTag?.(binding.source, binding.exportName)
      if (stock === undefined) scope.set(binding.name, { ...binding, file })
      else this.#stockNames.set(binding.name, stock)
      // An import that counts as used is left out of the code for the browser, which could not load these.
      if (stock !== undefined || this.isFromAstro(binding.name)) this.used.add(binding.name)
    }
  }

  importOf(name: string): Imported | undefined {
    const [ofPage] = this.#scopes.values()
    return this.#scopes.get(this.#currentFile())?.get(name) ?? ofPage?.get(name)
  }

  /** Whether a name is imported from an `.astro` file, which only Astro can render. */
  isFromAstro(name: string): boolean {
    return this.importOf(name)?.source.endsWith('.astro') ?? false
  }

  isComponent(tag: string): boolean {
    return this.#bindingOf(tag) !== undefined
  }

  stockTag(tag: string): StockTag | undefined {
    const { tags = {} } = this.syntax
    const name = this.#stockNames.get(tag) ?? tag
    return Object.hasOwn(tags, name) && !this.isComponent(tag) && !this.isFromAstro(tag)
      ? tags[name]
      : undefined
  }

  /** Records that the page uses this component. Returns its key in `components`, and the strategy of its import. */
  useComponent(tag: string, at: Location): { name: string; strategy: string | null } {
    const binding = this.#bindingOf(tag)
    if (!binding) throw new Error(`<${tag}> is no component.`)
    const own = this.importOf(binding.name)
    const members = tag.split('.').slice(1)
    const exportName = binding.exportName === '*' ? (members.shift() ?? '') : binding.exportName
    const { file, line } = own ?? at
    const imported = {
      source: binding.source,
      exportName,
      file,
      line,
      ...(members.length > 0 && { members }),
      ...(!own && { siteWide: true as const }),
    }
    this.used.add(binding.name)
    return { name: register(this.components, tag, imported), strategy: binding.strategy }
  }

  /** If `name` is an imported JSON or media file, records that the page needs it, and returns its key in `values`. */
  useValue(name: string): string | undefined {
    const binding = this.importOf(name)
    const path = binding?.source.replace(/\?.*/, '') ?? ''
    if (!binding || !(/\.json$/i.test(path) || isMedia(path))) return undefined
    const { source, exportName, file, line } = binding
    this.used.add(name)
    return register(this.values, name, { source, exportName, file, line })
  }

  /** The components in the order of their imports, which decides the order of their CSS. Site-wide ones come first. */
  orderedComponents(): ComponentImport[] {
    const ranks = new Map(this.#imports().map(({ name }, index) => [name, index]))
    const rankOf = ({ name, siteWide }: ComponentImport): number =>
      siteWide ? -1 : (ranks.get(name.replace(/[. ].*/, '')) ?? ranks.size)
    return [...this.components.values()].sort((a, b) => rankOf(a) - rankOf(b))
  }

  unusedIslands(): Imported[] {
    return this.#imports().filter(({ name, strategy }) => strategy && !this.used.has(name))
  }

  #imports(): Imported[] {
    return [...this.#scopes.values()].flatMap((scope) => [...scope.values()])
  }

  #bindingOf(tag: string): SiteBinding | undefined {
    const dot = tag.indexOf('.')
    const name = dot < 0 ? tag : tag.slice(0, dot)
    const binding = this.importOf(name) ?? this.siteWide.get(name)
    if (!binding || this.isFromAstro(name)) return undefined
    const isTag =
      dot < 0
        ? binding.exportName !== '*' && (binding.strategy !== null || /^[A-Z]/.test(name))
        : MEMBERS.test(tag.slice(dot))
    return isTag ? binding : undefined
  }
}

/** A use of a component as a block. Its slots are filled when the page is assembled. */
export function createComponentUse(
  name: string,
  strategy: string | null,
  props: ComponentUse['props'],
  at: Location,
): ComponentUse {
  return { type: 'component', name, strategy, props, slots: {}, inline: false, inParagraph: false, ...at }
}

/** Adds an entry and returns its key. If another file of the page has taken that name, the key gets a number. */
function register<Entry extends ComponentImport>(
  entries: Map<string, Entry>,
  wanted: string,
  entry: Omit<Entry, 'name'>,
): string {
  for (let number = 1; ; number++) {
    const name = number === 1 ? wanted : `${wanted} ${number}`
    const other = entries.get(name)
    if (!other) entries.set(name, { name, ...entry } as Entry)
    if (!other || (entry.siteWide ? other.siteWide : !other.siteWide && other.file === entry.file))
      return name
  }
}
