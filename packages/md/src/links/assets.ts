import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { hash } from '../cache/hash.ts'
import { ownFile } from '../system/own-file.ts'
import { memoize } from '../util/memoize.ts'
import type { LinkConfig } from './config.ts'

const LOADER = ownFile('inline/loader.js')
const HASH_LENGTH = 8

/** A user's file to copy, a generated text, or bytes that are made when they are needed, such as a resized image. */
export type Asset = { file: string } | { text: string } | { make(): Promise<Uint8Array> }

/** The files that pages refer to, under paths that change with their content. */
export class Assets {
  /** By path in the output folder. */
  readonly all = new Map<string, Asset>()
  readonly #hashes = new Map<string, string>()
  readonly #hashText = memoize((text: string) => hash(text))
  readonly #config: LinkConfig

  constructor(config: LinkConfig) {
    this.#config = config
  }

  fileUrl(file: string): string {
    return this.#add(hashedName(file, this.hashFile(file)), { file })
  }

  /** For a linked file. A reader may save it, so it keeps its name, and the hash goes into the name of its folder. */
  downloadUrl(file: string): string {
    const name = posix
      .basename(file)
      .normalize()
      .replace(/[<>:"|?*\\]/g, '-')
    return this.#add(`${this.hashFile(file).slice(0, HASH_LENGTH)}/${name}`, { file })
  }

  loaderUrl(): string {
    return this.fileUrl(LOADER)
  }

  textUrl(name: string, text: string): string {
    return this.#add(hashedName(name, this.#hashText(text)), { text })
  }

  /** `key` takes the place of the content's hash, so it must change whenever the result of `make` would. */
  madeUrl({ name, key, make }: { name: string; key: string; make(): Promise<Uint8Array> }): string {
    return this.#add(hashedName(name, key), { make })
  }

  /** Drops the hash of a changed file. Returns whether a page had used the file. */
  forget(file: string): boolean {
    return this.#hashes.delete(file)
  }

  hashFile(file: string): string {
    const known = this.#hashes.get(file) ?? hash(readFileSync(file))
    this.#hashes.set(file, known)
    return known
  }

  #add(name: string, asset: Asset): string {
    const path = posix.join(this.#config.assetsDir, name)
    this.all.set(path, asset)
    return this.#config.assetUrl(path)
  }
}

/** The name never starts with `_` or a dot, since some hosts do not serve such files. */
function hashedName(file: string, contentHash: string): string {
  const { name, ext } = posix.parse(file)
  return `${name.slice(0, 100)}-${contentHash.slice(0, HASH_LENGTH)}${ext}`
    .replace(/[^\w.-]+/g, '-')
    .replace(/^[._-]+/, '')
}
