import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import type { RegexEngine } from 'shiki'

type OnigurumaModule = typeof import('shiki/engine/oniguruma')

/**
 * Shiki's module holds one WebAssembly instance for the whole thread, and an interrupted search corrupts its memory. So
 * this imports a private copy of the module, and a fresh one for each value of `copy`.
 */
export async function loadOniguruma(copy: number): Promise<RegexEngine> {
  const wasm = createRequire(import.meta.url).resolve('shiki/onig.wasm')
  const url = pathToFileURL(createRequire(wasm).resolve('@shikijs/engine-oniguruma'))
  const { createOnigurumaEngine }: OnigurumaModule = await import(/* @vite-ignore */ `${url}?copy=${copy}`)
  const bytes = await readFile(wasm)
  // Given the bytes, Shiki would check whether they are a `Response`, which makes Node load its HTTP client.
  return createOnigurumaEngine({ instantiator: (imports) => WebAssembly.instantiate(bytes, imports) })
}
