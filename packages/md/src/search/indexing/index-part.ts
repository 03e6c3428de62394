import type * as Pagefind from 'pagefind'
import { hash } from '../../cache/hash.ts'
import type { DiskStore } from '../../cache/store.ts'

/** Pagefind itself skips navigation, labels, scripts and templates, and reads no attributes or generated text. */
const NOT_CONTENT = [
  'button',
  'div[class^="language-"] > .lang',
  '.line.skip',
  '.footnote-ref',
  '.footnote-backref',
  'void-search',
]
/** Pagefind's own search boxes. */
const UNUSED_FILE = /^pagefind-(?:(?:\w+-)?ui|highlight)\.(?:js|css)$/

export interface IndexCache {
  store: DiskStore
  salt: string
}

export interface IndexedPage {
  url: string
  html: string
  /** Called with each reason for which Pagefind has refused it. */
  onError(reason: string): void
}

type IndexFiles = Array<[path: string, content: Uint8Array]>

/** One Pagefind index. It holds its pages until it is started, and is never started if the cache has its files. */
export class IndexPart {
  readonly #pagefind: typeof Pagefind
  readonly #cache: IndexCache | undefined
  readonly #hashes: string[] = []
  /** As bytes, which are outside the heap. Not as a `Buffer`, which would keep the whole of a shared pool alive. */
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

  /** From now on Pagefind reads the pages as they come, in its own process. */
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
      // Not close(): other builds in this process share the service, and idle it keeps no process alive.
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
    // It is awaited only at the end, and must not end the process if it fails sooner.
    added.catch(() => {})
    this.#added.push(added)
  }

  async #make(key: string): Promise<IndexFiles> {
    const index = await this.start()
    await Promise.all(this.#added.splice(0))
    const files: IndexFiles = checked(await index.getFiles()).files.flatMap(({ path, content }) =>
      UNUSED_FILE.test(path) ? [] : [[path.replaceAll('\\', '/'), content]],
    )
    // The next build must report the same errors.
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
