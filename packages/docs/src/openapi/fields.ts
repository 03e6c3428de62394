// A schema as a list of fields.
import type { TagPart } from '@void/md/extension'
import { asText } from '@void/md/extension/runtime'
import { html, type Html } from '@void/md/html'
import { fieldHtml, type Field } from '../markup/field.ts'
import { around, CHILDREN } from '../tags/props.ts'
import { bounded } from './examples.ts'
import type { SpecNode } from './node.ts'
import { described, tabsOf, type Writing } from './parts.ts'
import { depthWithin, type SchemaView } from './schema.ts'

const SCHEMA_ROWS = 400
const MOST_NAMED_TYPES = 4
const BOUNDS = [
  'minimum',
  'exclusiveMinimum',
  'maximum',
  'exclusiveMaximum',
  'multipleOf',
  'minLength',
  'maxLength',
  'pattern',
  'minItems',
  'maxItems',
  'uniqueItems',
  'minProperties',
  'maxProperties',
]

interface Place {
  /** The start of the ids of its fields. */
  id: string
  depth: number
  outer: SchemaView[]
}

function shown(value: unknown): string {
  return typeof value === 'string' && value !== '' ? value : JSON.stringify(bounded(value))
}

export function typeOf(schema: SchemaView, depth = 3): string {
  const { types, name, items } = schema
  const format = asText(schema.value('format'))
  const named = types.map((type) => {
    if (type === 'object') return name ?? type
    if (type !== 'array') return format && type !== 'null' ? `${type} (${format})` : type
    const item = items && depth > 0 ? typeOf(items, depth - 1) : undefined
    return item === undefined ? (name ?? type) : item.includes(' ') ? `(${item})[]` : `${item}[]`
  })
  const [variants = []] = named.length > 0 || depth === 0 ? [] : schema.choices
  const distinct = [
    ...new Set([
      ...named,
      ...variants.slice(0, MOST_NAMED_TYPES).map((variant) => typeOf(variant, depth - 1)),
    ]),
  ]
  if (name && named.length === 0) return name
  return [...distinct, ...(variants.length > MOST_NAMED_TYPES ? ['…'] : [])].join(' | ') || 'any'
}

/** Its allowed values and its bounds. A list shows those of its items too. */
function facts(schema: SchemaView, { words }: Writing): TagPart[] {
  const views = [schema, schema.items ?? []].flat()
  const allowed = views.flatMap((view) =>
    view.node('const') ? [view.value('const')] : [view.value('enum') ?? []].flat(),
  )
  const bounds = views.flatMap((view) =>
    BOUNDS.flatMap((key) =>
      view.node(key) && view.value(key) !== false ? `${key}: ${shown(view.value(key))}` : [],
    ),
  )
  const chips = (texts: string[]): Html[] => texts.map((text) => html` <code>${text}</code>`)
  return [
    allowed.length > 0 &&
      html`<p class="vd-facts">${words('allowedValues')}:${chips(allowed.map(shown))}</p>`,
    bounds.length > 0 && html`<p class="vd-facts">${chips(bounds)}</p>`,
  ].flatMap((line) => (line ? String(line) : []))
}

/** A list shows the fields of its items. */
function inside(schema: SchemaView, place: Place, writing: Writing): TagPart[] {
  if (place.depth <= 0 || schema.isAmong(place.outer)) return []
  const below = { ...place, depth: place.depth - 1, outer: [...place.outer, schema] }
  const { properties, additional, items, choices } = schema
  const rows = [
    ...properties,
    ...(additional ? [{ name: '{key}', schema: additional, isRequired: false }] : []),
  ]
  return [
    ...rows.flatMap(({ schema: child, ...row }) => field(row, child, undefined, below, writing)),
    ...(items ? inside(items, below, writing) : []),
    ...choices.flatMap((variants) => choice(variants, below, writing)),
  ]
}

function choice(variants: SchemaView[], place: Place, writing: Writing): TagPart[] {
  const panels = variants.map((variant): [string, TagPart[]] => [
    asText(variant.value('title')) ?? variant.name ?? typeOf(variant),
    [
      ...described(variant.node('description')),
      ...facts(variant, writing),
      ...inside(variant, place, writing),
    ],
  ])
  // The field's type says all there is to say of `string | null`.
  if (
    panels.every(([, parts]) => parts.length === 0) &&
    variants.length <= MOST_NAMED_TYPES &&
    place.outer.length > 1
  )
    return []
  for (const [index, [, parts]] of panels.entries())
    if (parts.length === 0)
      parts.push(String(html`<p><code>${typeOf(variants[index] as SchemaView)}</code></p>`))
  return tabsOf(panels)
}

function field(
  row: Omit<Field, 'id'>,
  schema: SchemaView | undefined,
  description: SpecNode | undefined,
  place: Place,
  writing: Writing,
): TagPart[] {
  const id = `${place.id} ${row.name}`
  writing.rowsLeft--
  const fromSchema = schema && {
    type: typeOf(schema),
    isDeprecated: row.isDeprecated || schema.value('deprecated') === true,
    default: schema.node('default') && shown(schema.value('default')),
  }
  const { before, after } = around(
    fieldHtml({ ...row, ...fromSchema, id: writing.id(id) }, writing.words, CHILDREN),
  )
  const nested = schema ? inside(schema, { ...place, id }, writing) : []
  const fold = around(
    html`<details class="vd-fold" data-pagefind-ignore><summary><span>${writing.words('properties')}</span></summary><div>${CHILDREN}</div></details>`,
  )
  return [
    ...before,
    ...described(description?.exists ? description : schema?.node('description')),
    ...(schema ? facts(schema, writing) : []),
    ...(nested.length > 0 ? [...fold.before, ...nested, fold.after] : []),
    after,
  ]
}

function start(schema: SchemaView | undefined, id: string, { rowsLeft }: Writing): Place {
  return { id, outer: [], depth: schema ? depthWithin(schema, Math.min(SCHEMA_ROWS, rowsLeft)) : 0 }
}

/** A parameter or a header. */
export function parameterParts(
  name: string,
  parameter: SpecNode,
  schema: SchemaView | undefined,
  id: string,
  writing: Writing,
): TagPart[] {
  const row = { name, isRequired: parameter.flag('required'), isDeprecated: parameter.flag('deprecated') }
  return field(row, schema, parameter.get('description'), start(schema, id, writing), writing)
}

/** The schema of a body, whose own fields are not folded. */
export function bodyParts(schema: SchemaView, id: string, writing: Writing): TagPart[] {
  return [
    ...described(schema.node('description')),
    ...facts(schema, writing),
    ...inside(schema, start(schema, id, writing), writing),
  ]
}
