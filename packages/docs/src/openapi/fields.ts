// A schema as a list of fields.
import type { TagPart } from '@void/md/extension'
import { asText } from '@void/md/extension/runtime'
import { html, type Html } from '@void/md/html'
import { CHILDREN } from '../markup/children.ts'
import { fieldHtml, type Field } from '../markup/field.ts'
import { readSchema, truncateValue } from './examples.ts'
import type { SpecNode } from './node.ts'
import { descriptionParts, tabParts, wrapParts, type OperationContext } from './parts.ts'
import { depthWithin, type Direction, type SchemaView } from './schema.ts'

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

interface Nesting {
  /** The prefix of the ids of the fields at this level. */
  id: string
  /** How many more levels may be shown. */
  depth: number
  /** The schemas around this one, by which a schema inside itself is noticed. */
  outer: SchemaView[]
}

function formatValue(value: unknown): string {
  return typeof value === 'string' && value !== '' ? value : JSON.stringify(truncateValue(value))
}

export function describeType(schema: SchemaView, depth = 3): string {
  const { types, name, items } = schema
  const format = asText(schema.value('format'))
  const named = types.map((type) => {
    if (type === 'object') return name ?? type
    if (type !== 'array') return format && type !== 'null' ? `${type} (${format})` : type
    const item = items && depth > 0 ? describeType(items, depth - 1) : undefined
    return item === undefined ? (name ?? type) : item.includes(' ') ? `(${item})[]` : `${item}[]`
  })
  const [variants = []] = named.length > 0 || depth === 0 ? [] : schema.choices
  const distinct = [
    ...new Set([
      ...named,
      ...variants.slice(0, MOST_NAMED_TYPES).map((variant) => describeType(variant, depth - 1)),
    ]),
  ]
  if (name && named.length === 0) return name
  return [...distinct, ...(variants.length > MOST_NAMED_TYPES ? ['…'] : [])].join(' | ') || 'any'
}

/** A schema's allowed values and bounds. An array shows those of its items too. */
function constraintParts(schema: SchemaView, { translate }: OperationContext): TagPart[] {
  const views = [schema, schema.items ?? []].flat()
  const allowed = views.flatMap((view) =>
    view.node('const') ? [view.value('const')] : [view.value('enum') ?? []].flat(),
  )
  const bounds = views.flatMap((view) =>
    BOUNDS.flatMap((key) =>
      view.node(key) && view.value(key) !== false ? `${key}: ${formatValue(view.value(key))}` : [],
    ),
  )
  const chips = (texts: string[]): Html[] => texts.map((text) => html` <code>${text}</code>`)
  return [
    allowed.length > 0 &&
      html`<p class="vd-facts">${translate('allowedValues')}:${chips(allowed.map(formatValue))}</p>`,
    bounds.length > 0 && html`<p class="vd-facts">${chips(bounds)}</p>`,
  ].flatMap((line) => (line ? String(line) : []))
}

/** The fields and variants inside a schema. An array shows the fields of its items. */
function nestedParts(schema: SchemaView, nesting: Nesting, context: OperationContext): TagPart[] {
  if (nesting.depth <= 0 || schema.isAmong(nesting.outer)) return []
  const below = { ...nesting, depth: nesting.depth - 1, outer: [...nesting.outer, schema] }
  const { properties, additional, items, choices } = schema
  const rows = [
    ...properties,
    ...(additional ? [{ name: '{key}', schema: additional, isRequired: false }] : []),
  ]
  return [
    ...rows.flatMap(({ schema: child, ...row }) => field(row, child, undefined, below, context)),
    ...(items ? nestedParts(items, below, context) : []),
    ...choices.flatMap((variants) => variantParts(variants, below, context)),
  ]
}

function variantParts(variants: SchemaView[], nesting: Nesting, context: OperationContext): TagPart[] {
  const panels = variants.map((variant): [string, TagPart[]] => [
    asText(variant.value('title')) ?? variant.name ?? describeType(variant),
    [
      ...descriptionParts(variant.node('description')),
      ...constraintParts(variant, context),
      ...nestedParts(variant, nesting, context),
    ],
  ])
  // Variants with no details, as in `string | null`, need no tabs: the field's type already names them.
  if (
    panels.every(([, parts]) => parts.length === 0) &&
    variants.length <= MOST_NAMED_TYPES &&
    nesting.outer.length > 1
  )
    return []
  for (const [index, [, parts]] of panels.entries())
    if (parts.length === 0)
      parts.push(String(html`<p><code>${describeType(variants[index] as SchemaView)}</code></p>`))
  return tabParts(panels)
}

function field(
  row: Omit<Field, 'id'>,
  schema: SchemaView | undefined,
  description: SpecNode | undefined,
  nesting: Nesting,
  context: OperationContext,
): TagPart[] {
  const id = `${nesting.id} ${row.name}`
  context.rowsLeft--
  const fromSchema = schema && {
    type: describeType(schema),
    isDeprecated: row.isDeprecated || schema.value('deprecated') === true,
    default: schema.node('default') && formatValue(schema.value('default')),
  }
  const template = fieldHtml({ ...row, ...fromSchema, id: context.id(id) }, context.translate, CHILDREN)
  const nested = schema ? nestedParts(schema, { ...nesting, id }, context) : []
  const fold = html`<details class="vd-fold" data-pagefind-ignore><summary><span>${context.translate('properties')}</span></summary><div>${CHILDREN}</div></details>`
  return wrapParts(template, [
    ...descriptionParts(description?.exists ? description : schema?.node('description')),
    ...(schema ? constraintParts(schema, context) : []),
    ...(nested.length > 0 ? wrapParts(fold, nested) : []),
  ])
}

function startNesting(schema: SchemaView | undefined, id: string, { rowsLeft }: OperationContext): Nesting {
  return { id, outer: [], depth: schema ? depthWithin(schema, Math.min(SCHEMA_ROWS, rowsLeft)) : 0 }
}

/** The row of a parameter or a header. */
export function parameterParts(
  name: string,
  parameter: SpecNode,
  direction: Direction,
  id: string,
  context: OperationContext,
): TagPart[] {
  const [, media = parameter] = parameter.get('content').entries()[0] ?? []
  const schema = readSchema(media, direction)
  const row = { name, isRequired: parameter.flag('required'), isDeprecated: parameter.flag('deprecated') }
  return field(row, schema, parameter.get('description'), startNesting(schema, id, context), context)
}

/** The rows of a body. Its top-level fields are always shown, and only deeper ones are collapsed. */
export function bodyParts(schema: SchemaView, id: string, context: OperationContext): TagPart[] {
  return [
    ...descriptionParts(schema.node('description')),
    ...constraintParts(schema, context),
    ...nestedParts(schema, startNesting(schema, id, context), context),
  ]
}
