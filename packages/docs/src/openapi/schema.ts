// A schema as a reader thinks of it: with its references followed and its `allOf` merged, one level at a time.
import { asText } from '@void/md/extension/runtime'
import { asRecord } from '../util/values.ts'
import type { SpecNode } from './node.ts'
import { isHidden } from './operations.ts'

/** `readOnly` is left out of requests, and `writeOnly` out of responses. */
export type Direction = 'request' | 'response'

export interface Property {
  name: string
  schema: SchemaView
  isRequired: boolean
}

export class SchemaView {
  /** The last part of the `$ref` that led to it, such as `User`. */
  readonly name: string | undefined
  /** The schema objects that define it, without those that it inherits. Comparing them finds a schema inside itself. */
  readonly identity: unknown[]
  readonly #parts: SpecNode[] = []
  readonly #direction: Direction
  /**
   * The `oneOf` and `anyOf` lists that it is already a variant of. A variant often has its parent in `allOf`, and would
   * list them again.
   */
  readonly #chosen: unknown[]

  constructor(nodes: SpecNode[], direction: Direction, chosen: unknown[] = []) {
    this.#direction = direction
    this.#chosen = chosen
    const seen = new Set<unknown>()
    const waiting = [...nodes]
    for (const node of waiting) {
      if (!node.exists || seen.has(node.value)) continue
      seen.add(node.value)
      this.#parts.push(node)
      waiting.push(...[node.target ?? []].flat(), ...node.own('allOf').items())
    }
    // `allOf` with one entry is the usual way to describe a reference.
    const unwrapped = nodes.map((node) => {
      const [only, second] = node.own('allOf').items()
      return only && !second && !node.own('properties').exists ? only : node
    })
    const ref = asText(unwrapped[0]?.own('$ref').value)
    this.name =
      ref && !/\/(?:properties\/[^/]*|schema|items|\d+)$/.test(ref)
        ? ref.replace(/.*[/#]|\.(?:json|ya?ml)$/g, '')
        : undefined
    this.identity = unwrapped
      .map((node) => node.chain.at(-1)?.value)
      .filter((value) => typeof value === 'object')
  }

  /** A keyword's node, from the first of the merged schemas that has it. */
  node(keyword: string): SpecNode | undefined {
    return this.#parts.find(({ value }) => asRecord(value)[keyword] !== undefined)?.own(keyword)
  }

  value(keyword: string): unknown {
    return this.node(keyword)?.value
  }

  get types(): string[] {
    const written = [this.value('type') ?? []].flat().map(String)
    const guessed =
      this.node('properties') || this.node('additionalProperties')
        ? ['object']
        : this.node('items')
          ? ['array']
          : []
    return [...(written.length > 0 ? written : guessed), ...(this.value('nullable') === true ? ['null'] : [])]
  }

  get items(): SchemaView | undefined {
    const nodes = this.#all('items')
    return nodes.length > 0 ? new SchemaView(nodes, this.#direction) : undefined
  }

  /** The schema of `additionalProperties`. */
  get additional(): SchemaView | undefined {
    const nodes = this.#all('additionalProperties').filter(
      ({ value }) => Object.keys(asRecord(value)).length > 0,
    )
    return nodes.length > 0 ? new SchemaView(nodes, this.#direction) : undefined
  }

  get properties(): Property[] {
    const required = new Set(this.#all('required').flatMap(({ value }) => value))
    const byName = new Map<string, SpecNode[]>()
    for (const properties of this.#all('properties')) {
      for (const name of Object.keys(asRecord(properties.value)))
        byName.set(name, [...(byName.get(name) ?? []), properties.own(name)])
    }
    const left = this.#direction === 'request' ? 'readOnly' : 'writeOnly'
    return Array.from(byName, ([name, nodes]) => ({
      name,
      nodes,
      schema: new SchemaView(nodes, this.#direction),
      isRequired: required.has(name),
    })).filter(({ schema, nodes }) => schema.value(left) !== true && !nodes.some(isHidden))
  }

  /** The variants of each `oneOf` and `anyOf`. */
  get choices(): SchemaView[][] {
    const lists = [...this.#all('oneOf'), ...this.#all('anyOf')].filter(
      ({ value }) => !this.#chosen.includes(value),
    )
    const chosen = [...this.#chosen, ...lists.map(({ value }) => value)]
    return lists
      .map((list) => list.items().map((node) => new SchemaView([node], this.#direction, chosen)))
      .filter((list) => list.length > 0)
  }

  /** This schema merged with one of its variants. */
  as(variant: SchemaView): SchemaView {
    return new SchemaView([...variant.#parts, ...this.#parts], this.#direction, variant.#chosen)
  }

  isAmong(outer: SchemaView[]): boolean {
    return outer.some(({ identity }) => identity.some((value) => this.identity.includes(value)))
  }

  #all(keyword: string): SpecNode[] {
    return this.#parts.flatMap((part) =>
      asRecord(part.value)[keyword] === undefined ? [] : part.own(keyword),
    )
  }
}

const DEEPEST = 10

/** How many levels of a schema fit into that many rows. The first is always shown. */
export function depthWithin(schema: SchemaView, most: number): number {
  let level = [{ schema, outer: [] as SchemaView[] }]
  let rows = 0
  for (let depth = 0; depth < DEEPEST; depth++) {
    const next: typeof level = []
    for (const { schema: current, outer } of level) {
      if (current.isAmong(outer)) continue
      const inner = [
        ...current.properties.map((property) => property.schema),
        ...current.choices.flat(),
        current.items ?? [],
        current.additional ?? [],
      ].flat()
      rows += inner.length
      if (rows > most && depth > 0) return depth
      next.push(...inner.map((child) => ({ schema: child, outer: [...outer, current] })))
    }
    level = next
  }
  return DEEPEST
}
