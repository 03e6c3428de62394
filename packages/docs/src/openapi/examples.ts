// The values that a page shows: those that the specification gives, or else a sample.
import { asRecord } from '../util/values.ts'
import { requireLibrary } from './libraries.ts'
import type { SpecNode } from './node.ts'
import { depthWithin, SchemaView, type Direction } from './schema.ts'

const SAMPLE_ROWS = 300
/** The limit of an example's size, since YAML's aliases can make a value of any size, or one that holds itself. */
const MOST_VALUES = 5000
const DEEPEST_VALUE = 20
const COPIED = [
  'format',
  'example',
  'examples',
  'default',
  'enum',
  'const',
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'maxLength',
  'xml',
]
/** Limits for `minLength` and `minItems`: openapi-sampler fills any length, and nested lists multiply. */
const LONGEST_TEXT = 200
const MOST_COPIES = 30

export interface Example {
  label?: string
  value: unknown
}

/** A copy that is safe to print. What is beyond the limits becomes an ellipsis. */
export function truncateValue(value: unknown): unknown {
  let left = MOST_VALUES
  const copy = (item: unknown, outer: unknown[]): unknown => {
    left--
    if (typeof item !== 'object' || item === null || item instanceof Date) return item
    if (left < 0 || outer.length > DEEPEST_VALUE || outer.includes(item)) return '…'
    const inner = (child: unknown): unknown => copy(child, [...outer, item])
    return Array.isArray(item)
      ? item.map(inner)
      : Object.fromEntries(Object.entries(item).map(([key, child]) => [key, inner(child)]))
  }
  return copy(value, [])
}

/** The examples that the specification gives for a parameter or a media type. */
export function givenExamples(owner: SpecNode): Example[] {
  const named = owner
    .get('examples')
    .entries()
    .flatMap(([name, example]) => {
      const value = ['dataValue', 'value', 'serializedValue']
        .map((key) => example.get(key))
        .find(({ exists }) => exists)
      return value ? { label: example.text('summary') ?? name, value: truncateValue(value.value) } : []
    })
  const single = owner.get('example')
  return named.length > 0 || !single.exists ? named : [{ value: truncateValue(single.value) }]
}

export function readSchema(owner: SpecNode, direction: Direction): SchemaView | undefined {
  const node = [owner.get('schema'), owner.get('itemSchema')].find(({ exists }) => exists)
  return node && new SchemaView([node], direction)
}

/** The examples that the specification gives, or else one that is made from the schema. */
export function examplesOf(owner: SpecNode, direction: Direction, mediaType = ''): Example[] {
  const given = givenExamples(owner)
  const schema = readSchema(owner, direction)
  if (given.length > 0 || !schema) return given
  const { file, projectRoot } = owner.source
  const { sample } = requireLibrary('openapi-sampler', projectRoot, { file, line: 1 })
  const plain = plainSchema(schema, depthWithin(schema, SAMPLE_ROWS), [])
  const isXml = /[/+]xml\b/.test(mediaType)
  if (isXml) plain.xml = { name: schema.name ?? 'root', ...asRecord(plain.xml) }
  return [{ value: sample(plain, { quiet: true, ...(isXml && { format: 'xml' }) }) }]
}

/** The schema as openapi-sampler gets it: with no references, only the first of each `oneOf`, and a limited size. */
function plainSchema(
  given: SchemaView,
  depth: number,
  outer: SchemaView[],
  copies = MOST_COPIES,
): Record<string, unknown> {
  const goesOn = depth > 0 && !given.isAmong(outer)
  let schema = given
  for (let [list] = schema.choices; list?.[0]; [list] = schema.choices)
    schema = schema.as(list.find(({ types }) => String(types) !== 'null') ?? list[0])
  const plain: Record<string, unknown> = { type: schema.types.find((type) => type !== 'null') }
  for (const keyword of COPIED)
    if (schema.node(keyword)) plain[keyword] = truncateValue(schema.value(keyword))
  if (!Array.isArray(plain.examples)) delete plain.examples
  const length = Math.min(Number(schema.value('minItems')) || 1, copies)
  plain.minItems = length
  plain.minLength = Math.min(Number(schema.value('minLength')) || 0, LONGEST_TEXT)

  if (!goesOn) return { ...plain, minItems: 0 }
  const inner = (child: SchemaView): Record<string, unknown> =>
    plainSchema(child, depth - 1, [...outer, given], Math.floor(copies / length))
  const { items, additional, properties } = schema
  if (items) plain.items = inner(items)
  if (properties.length > 0)
    plain.properties = Object.fromEntries(properties.map(({ name, schema: child }) => [name, inner(child)]))
  else if (additional) plain.properties = { key: inner(additional) }
  return plain
}
