// Finds the page of each OpenAPI operation, and makes the navigation entries for those pages.
import type { ListedPage } from '@void/md/extension'
import { fieldOf, titleFromName } from '@void/md/extension/runtime'
import type { RedirectRule } from '@void/md/plugin'
import type { Catalog } from '../openapi/catalog.ts'
import type { Operation, Specification } from '../openapi/operations.ts'
import type { Entry } from './entry.ts'

export class OperationPages {
  readonly #catalog: Catalog
  readonly #byFile = new Map<string, Operation>()
  readonly #pages = new Map<Operation, ListedPage>()

  constructor(catalog: Catalog, pages: ListedPage[]) {
    this.#catalog = catalog
    for (const page of pages) {
      const operation = catalog.findOperation(fieldOf(page.frontmatter, 'openapi'), page.file)
      if (!operation) continue
      this.#byFile.set(page.file, operation)
      if (!this.#pages.has(operation)) this.#pages.set(operation, page)
    }
    // A written page that has a generated page's route replaces it, even without `openapi` in its frontmatter.
    const byPath = new Map(catalog.pageNames.size > 0 ? pages.map((page) => [page.path, page]) : [])
    for (const [operation, name] of catalog.pageNames) {
      const page = byPath.get(`/${name}`)
      if (page && !this.#pages.has(operation)) this.#pages.set(operation, page)
    }
  }

  findOperation({ file }: ListedPage): Operation | undefined {
    return this.#byFile.get(file)
  }

  /** Whether the page has the name of its operation's generated page, so that `entries()` lists it. */
  isListed(page: ListedPage): boolean {
    const operation = this.findOperation(page)
    return operation !== undefined && this.#catalog.pageNames.get(operation) === page.name
  }

  specificationsNamedBy(owner: object): Specification[] {
    return this.#catalog.named.flatMap((named) => (named.owner === owner ? named.specification : []))
  }

  /** The route of the page for a navigation entry such as `GET /users`. */
  findRoute(written: string, preferred: Specification[]): string | undefined {
    const operation = this.#catalog.findOperation(
      written,
      `${this.#catalog.project.pagesDir}/index.md`,
      preferred,
    )
    return operation && this.#pages.get(operation)?.path
  }

  /** A group for each tag, in the order of the specification's `tags`. OpenAPI 3.2 can nest tags. */
  entries({ root, operations }: Specification): Entry[] {
    const declared = new Map(
      root
        .get('tags')
        .items()
        .map((tag) => [tag.text('name') ?? '', tag]),
    )
    const top: Entry[] = []
    const groups = new Map<string, Entry[]>()
    const ensureGroup = (name: string, below: string[] = []): Entry[] => {
      const known = groups.get(name)
      if (known) return known
      const tag = declared.get(name)
      const parent = tag?.text('parent')
      const outer =
        parent === undefined || [name, ...below].includes(parent)
          ? top
          : ensureGroup(parent, [name, ...below])
      const entries: Entry[] = []
      const title =
        tag?.text('summary') ??
        tag?.text('x-displayName') ??
        (/^[a-z\d_-]+$/.test(name) ? titleFromName(name) : name)
      outer.push({ kind: 'group', title, entries })
      groups.set(name, entries)
      return entries
    }
    for (const name of declared.keys()) ensureGroup(name)
    for (const operation of operations) {
      const target = operation.isHidden ? undefined : this.#pages.get(operation)?.path
      if (target) (operation.tag ? ensureGroup(operation.tag) : top).push({ kind: 'link', target })
    }
    for (const list of [top, ...groups.values()])
      list.sort((a, b) => Number(a.kind === 'group') - Number(b.kind === 'group'))
    return top
  }

  /** Where a written page replaces a generated one, a redirect from the generated route to the written page. */
  redirects(): RedirectRule[] {
    return [...this.#catalog.pageNames].flatMap(([operation, name]) => {
      const page = this.#pages.get(operation)
      return page && page.name !== name ? { source: `/${name}`, destination: page.path } : []
    })
  }
}
