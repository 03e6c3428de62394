import { mapValues } from './records.ts'
import { check, optionType, type OptionType, type SchemaProblem } from './validate.ts'

type JsonType = 'string' | 'number' | 'boolean' | 'array' | 'object'

/** The keywords of JSON Schema (draft 7) that `checkSchema()` reads. Editors can use the same schema. */
export interface JsonSchema {
  /** Names an entry of the outermost schema's `definitions`, as `#/definitions/name`. */
  $ref?: string
  definitions?: Record<string, JsonSchema>
  /** The kinds of value that are allowed. A schema without `type` allows any value, and checks nothing else. */
  type?: JsonType | JsonType[]
  description?: string
  enum?: string[]
  pattern?: string
  /** Says what `pattern` asks for. It completes "must be …". */
  patternErrorMessage?: string
  items?: JsonSchema
  properties?: Record<string, JsonSchema>
  /** The schema for keys that `properties` lacks. Without it, each such key is reported as unknown. */
  additionalProperties?: JsonSchema
  required?: string[]
}

const ANY: OptionType = { expected: 'any value', accepts: () => true }

/** Checks settings against a JSON Schema, in the words of the core's own option errors. Returns every problem. */
export function checkSchema(value: unknown, root: JsonSchema): SchemaProblem[] {
  const converted = new Map<JsonSchema, OptionType>()

  function convert(given: JsonSchema): OptionType {
    const schema = given.$ref ? root.definitions?.[given.$ref.replace('#/definitions/', '')] : given
    if (!schema) throw new TypeError(`The schema has no definition ${given.$ref}.`)
    if (!schema.type) return ANY
    const known = converted.get(schema)
    if (known) return known
    // The type is stored before it is filled, since a schema can refer to itself.
    const type = { ...ANY }
    converted.set(schema, type)
    return Object.assign(
      type,
      optionType.union(...[schema.type].flat().map((name) => convertAs(name, schema))),
    )
  }

  function convertAs(name: JsonType, schema: JsonSchema): OptionType {
    const { items = {}, properties = {}, additionalProperties, pattern } = schema
    if (name === 'array') return optionType.array(convert(items))
    if (name === 'object') {
      const otherKeys = additionalProperties && convert(additionalProperties)
      return { ...optionType.object(mapValues(properties, convert), schema.required), otherKeys }
    }
    if (name === 'string' && schema.enum) return optionType.oneOf(...schema.enum)
    if (name !== 'string' || !pattern) return optionType[name]
    return {
      expected: schema.patternErrorMessage ?? `a string that matches ${pattern}`,
      accepts: (text) => typeof text === 'string' && new RegExp(pattern).test(text),
    }
  }

  const problems: SchemaProblem[] = []
  check(value, convert(root), [], (problem) => problems.push(problem))
  return problems
}
