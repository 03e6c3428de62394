import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { hash } from '../cache/hash.ts'
import { ownFile } from '../system/own-file.ts'
import type { LinkConfig } from './config.ts'

const LOADER = ownFile('inline/loader.js')
const HASH_LENGTH = 8

/** A user's file to copy, text of our own, or what is made of a user's file when it is needed. */
export type Asset = { file: string } | { text: string } | { make(): Promise<Uint8Array> }

/** The files that pages refer to, under paths that change with their content. */
export class Assets {
  /** By path in the output folder. */
  readonly all = new Map<string, Asset>()
  readonly #hashes = new Map<string, string>()
  readonly #config: LinkConfig

  constructor(config: LinkConfig) {
    this.#config = config
  }

  fileUrl(file: string): string {
    return this.#add(hashedName(file, this.hashOf(file)), { file })
  }

  /** A reader may save what a link leads to, so it keeps its name, in a folder named by its hash. */
  downloadUrl(file: string): string {
    const name = posix
      .basename(file)
      .normalize()
      .replace(/[<>:"|?*\\]/g, '-')
    return this.#add(`${this.hashOf(file).slice(0, HASH_LENGTH)}/${name}`, { file })
  }

  loaderUrl(): string {
    return this.fileUrl(LOADER)
  }

  /** `name` stands for one text. */
  textUrl(name: string, text: string): string {
    return this.#add(hashedName(name, this.hashOf(text, text)), { text })
  }

  /** `key` changes whenever the result would. */
  madeUrl({ name, key, make }: { name: string; key: string; make(): Promise<Uint8Array> }): string {
    return this.#add(hashedName(name, key), { make })
  }

  /** Returns whether a page had used the file. */
  forget(file: string): boolean {
    return this.#hashes.delete(file)
  }

  /** `key` is a file, unless `text` is given. */
  hashOf(key: string, text?: string): string {
    const known = this.#hashes.get(key) ?? hash(text ?? readFileSync(key))
    this.#hashes.set(key, known)
    return known
  }

  #add(name: string, asset: Asset): string {
    const path = posix.join(this.#config.assetsDir, name)
    this.all.set(path, asset)
    return this.#config.assetUrl(path)
  }
}

/** Without a leading `_` or dot, since some hosts leave such files out. */
function hashedName(file: string, contentHash: string): string {
  const { name, ext } = posix.parse(file)
  return `${name.slice(0, 100)}-${contentHash.slice(0, HASH_LENGTH)}${ext}`
    .replace(/[^\w.-]+/g, '-')
    .replace(/^[._-]+/, '')
}
