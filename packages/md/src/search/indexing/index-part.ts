import type * as Pagefind from 'pagefind'
import { hash } from '../../cache/hash.ts'
import type { DiskStore } from '../../cache/store.ts'

/** Elements to keep out of the index, besides the navigation, labels, scripts and templates that Pagefind skips. */
const NOT_CONTENT = [
  'button',
  'div[class^="language-"] > .lang',
  '.line.skip',
  '.footnote-ref',
  '.footnote-backref',
  'void-search',
]
/** The files of Pagefind's own search boxes, which are not published, since we have our own dialog. */
const UNUSED_FILE = /^pagefind-(?:(?:\w+-)?ui|highlight)\.(?:js|css)$/

export interface IndexCache {
  store: DiskStore
  salt: string
}

export interface IndexedPage {
  url: string
  html: string
  /** Called with each reason for which Pagefind has refused the page. */
  onError(reason: string): void
}

type IndexFiles = Array<[path: string, content: Uint8Array]>

/** One Pagefind index. It holds its pages until it is started, and is never started if the cache has its files. */
export class IndexPart {
  readonly #pagefind: typeof Pagefind
  readonly #cache: IndexCache | undefined
  readonly #hashes: string[] = []
  /** The waiting pages. Their HTML is bytes, to stay off the heap, but no `Buffer`, which would pin Node's shared pool. */
  readonly #held: Array<Omit<IndexedPage, 'html'> & { html: Uint8Array }> = []
  readonly #added: Array<Promise<unknown>> = []
  #index: Promise<Pagefind.PagefindIndex> | undefined
  #hasErrors = false

  constructor(pagefind: typeof Pagefind, cache: IndexCache | undefined) {
    this.#pagefind = pagefind
    this.#cache = cache
  }

  add({ url, html, onError }: IndexedPage): void {
    if (this.#cache) this.#hashes.push(hash(url, html))
    if (this.#index) this.#send(this.#index, { url, html, onError })
    else this.#held.push({ url, html: new TextEncoder().encode(html), onError })
  }

  /** Sends the waiting pages to Pagefind's process, and later pages as they come. */
  start(): Promise<Pagefind.PagefindIndex> {
    if (this.#index) return this.#index
    this.#index = this.#pagefind.createIndex({ excludeSelectors: NOT_CONTENT }).then((response) => {
      const { index } = checked(response)
      if (!index) throw new Error('Pagefind did not start.')
      return index
    })
    for (const page of this.#held.splice(0))
      this.#send(this.#index, { ...page, html: new TextDecoder().decode(page.html) })
    return this.#index
  }

  async finish(): Promise<IndexFiles> {
    const key = hash(this.#cache?.salt ?? '', this.#hashes.join())
    try {
      return this.#cached(key) ?? (await this.#make(key))
    } finally {
      this.#held.length = 0
      // Pagefind is not closed, since other builds in this process share it. While idle, it lets the process exit.
      await (await this.#index)?.deleteIndex()
    }
  }

  #send(started: Promise<Pagefind.PagefindIndex>, { url, html, onError }: IndexedPage): void {
    const added = started
      .then((index) => index.addHTMLFile({ url, content: html }))
      .then(({ errors }) => {
        this.#hasErrors ||= errors.length > 0
        errors.forEach(onError)
      })
    // The promise is awaited only at the end, so an earlier failure would be an unhandled rejection.
    added.catch(() => {})
    this.#added.push(added)
  }

  async #make(key: string): Promise<IndexFiles> {
    const index = await this.start()
    await Promise.all(this.#added.splice(0))
    const files: IndexFiles = checked(await index.getFiles()).files.flatMap(({ path, content }) =>
      UNUSED_FILE.test(path) ? [] : [[path.replaceAll('\\', '/'), content]],
    )
    // An index with errors is not cached, so that the next build reports them again.
    const store = this.#hasErrors ? undefined : this.#cache?.store
    store?.set(key, JSON.stringify(files.map(([path, { length }]) => [path, length])))
    store?.set(`${key} files`, Buffer.concat(files.map(([, content]) => content)))
    return files
  }

  #cached(key: string): IndexFiles | undefined {
    const list = this.#cache?.store.get(key)
    const bytes = list && this.#cache?.store.getBytes(`${key} files`)
    if (!list || !bytes) return undefined
    let end = 0
    return (JSON.parse(list) as Array<[string, number]>).map(([path, length]) => [
      path,
      bytes.subarray(end, (end += length)),
    ])
  }
}

function checked<Response extends { errors: string[] }>(response: Response): Response {
  if (response.errors.length > 0) throw new Error(`Pagefind failed: ${response.errors.join('\n')}`)
  return response
}
