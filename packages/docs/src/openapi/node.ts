// A value in a specification, which knows where it stands and follows references as they are read.
import { fail, type KeyPath, type Location } from '@void/md/extension'
import { asText } from '@void/md/extension/runtime'
import type { DataFile } from '../util/parse-json.ts'
import { asRecord } from '../util/values.ts'

export interface SpecFile extends DataFile {
  file: string
  /** The folder from which optional packages are loaded. */
  projectRoot: string
  /** What a `$ref` that is written in this file leads to. */
  follow(ref: string, at: () => Location): SpecNode
}

export class SpecNode {
  readonly value: unknown
  readonly source: SpecFile
  readonly #parent: SpecNode | undefined
  readonly #key: string | number | undefined

  constructor(source: SpecFile, value: unknown, parent?: SpecNode, key?: string | number) {
    this.source = source
    this.value = value
    this.#parent = parent
    this.#key = key
  }

  get path(): KeyPath {
    return this.#parent && this.#key !== undefined ? [...this.#parent.path, this.#key] : []
  }

  get exists(): boolean {
    return this.value !== undefined
  }

  /** The file and line of this value. Finding them is slow in a large file, so call it only for a diagnostic. */
  readonly at = (): Location => this.source.locate(this.path)

  /** What its `$ref` leads to, if it has one. */
  get target(): SpecNode | undefined {
    const ref = this.own('$ref')
    return typeof ref.value === 'string' ? this.source.follow(ref.value, ref.at) : undefined
  }

  /** This node, followed by each node that its `$ref`s lead to in turn. */
  get chain(): SpecNode[] {
    const chain: SpecNode[] = [this]
    for (let next = this.target; next; next = next.target) {
      if (chain.some(({ value }) => value === next?.value))
        fail('invalid-openapi', 'This reference leads only to itself.', this.at())
      chain.push(next)
    }
    return chain
  }

  /** The child with this key, without following a `$ref`. */
  own(key: string | number): SpecNode {
    const { value } = this
    const has = typeof value === 'object' && value !== null && Object.hasOwn(value, key)
    return new SpecNode(this.source, has ? (value as Record<string, unknown>)[key] : undefined, this, key)
  }

  /** The child with this key, here or behind a `$ref`. A key beside a `$ref` wins over that of its target. */
  get(key: string): SpecNode {
    const own = this.own(key)
    return own.exists ? own : (this.chain.map((node) => node.own(key)).find(({ exists }) => exists) ?? own)
  }

  text(key: string): string | undefined {
    return asText(this.get(key).value)
  }

  flag(key: string): boolean {
    return this.get(key).value === true
  }

  /** The keys and children of an object, after following any `$ref`. */
  entries(): Array<[string, SpecNode]> {
    const map = this.chain.at(-1) ?? this
    return Object.keys(asRecord(map.value)).map((key) => [key, map.own(key)])
  }

  items(): SpecNode[] {
    const list = this.chain.at(-1) ?? this
    return Array.isArray(list.value) ? list.value.map((_, index) => list.own(index)) : []
  }
}
