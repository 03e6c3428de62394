// Checks options and settings against a description of their types.
import { nearest, suggest } from './nearest.ts'
import { isRecord } from './records.ts'

/** Describes the values that an option may have. */
export interface OptionType {
  /** Completes "must be …". */
  expected: string
  /** Whether the value is of the right kind. What it holds is checked afterwards. */
  accepts(value: unknown): boolean
  /** A last check of an accepted value, which throws if it fails. */
  inspect?(value: unknown, name: string): void
  /** The strings that are allowed, for suggestions. */
  choices?: readonly string[]
  /** For a union: the first member that accepts the value checks what it holds. */
  members?: OptionType[]
  /** For an array: the type of its items. */
  items?: OptionType
  /** For an object: the type of each known key. Without it, the object's keys are not checked. */
  keys?: OptionTypes
  /** For an object: the keys that must be set. */
  required?: string[]
  /** For an object: the type of the value of any other key. */
  otherKeys?: OptionType
}

export type OptionTypes = Record<string, OptionType>

/** The keys and array indexes that lead to a value, such as `['footer', 'links', 0]`. */
export type KeyPath = Array<string | number>

/** One way in which a value differs from its schema. */
export type SchemaProblem = {
  /** Where the problem is. For a missing key, that is the object that lacks it. */
  path: KeyPath
  /** `path` as people write it, such as `footer.links[0]`. It is `''` for the whole value. */
  name: string
} & (
  | { kind: 'wrong-value'; /** Follows the name, as in `must be a string, not 1.` */ message: string }
  | { kind: 'missing-key'; key: string }
  | { kind: 'unknown-key'; /** The keys that are allowed in its place. */ known: string[] }
)

function ofType(type: string, expected: string): OptionType {
  return { expected, accepts: (value) => typeof value === type }
}

export const optionType = {
  boolean: ofType('boolean', 'true or false'),
  string: ofType('string', 'a string'),
  number: ofType('number', 'a number'),
  function: ofType('function', 'a function'),
  oneOf: (...values: Array<string | boolean>): OptionType => ({
    expected: values.map((value) => JSON.stringify(value)).join(' or '),
    accepts: (value) => values.some((allowed) => allowed === value),
    choices: values.filter((value) => typeof value === 'string'),
  }),
  /** Without `keys`, any keys are allowed. */
  object: (keys?: OptionTypes, required?: string[]): OptionType => ({
    expected: 'an object',
    accepts: isRecord,
    keys,
    required,
  }),
  /** An object whose keys the user chooses. */
  record: (item: OptionType, key: { pattern: RegExp; expected: string }): OptionType => ({
    expected: 'an object',
    accepts: isRecord,
    inspect(value, name) {
      for (const [written, entry] of Object.entries(value as object)) {
        if (!key.pattern.test(written))
          throw new TypeError(
            `Each key of the option "${name}" must be ${key.expected}, not ${describe(written)}.`,
          )
        check(entry, item, [name, written], throwProblem)
      }
    },
  }),
  array: (items: OptionType): OptionType => ({ expected: 'an array', accepts: Array.isArray, items }),
  union: (...members: OptionType[]): OptionType => ({
    expected: members.map(({ expected }) => expected).join(' or '),
    accepts: (value) => members.some((member) => member.accepts(value)),
    choices: members.flatMap(({ choices }) => choices ?? []),
    members,
  }),
}

/**
 * Throws a `TypeError` for the first unknown option or wrong value. `undefined` stands for the default. `synonyms` maps
 * a name that users may guess to the option that they mean.
 */
export function validateOptions(
  options: unknown,
  types: OptionTypes,
  synonyms?: ReadonlyMap<string, string>,
): void {
  check(options, optionType.object(types), [], (problem) => throwProblem(problem, synonyms))
}

function throwProblem(problem: SchemaProblem, synonyms?: ReadonlyMap<string, string>): never {
  const { name, path } = problem
  if (problem.kind === 'wrong-value')
    throw new TypeError(`${name ? `The option "${name}"` : 'The options'} ${problem.message}`)
  if (problem.kind === 'missing-key') throw new TypeError(`The option "${name}.${problem.key}" is missing.`)
  const names = problem.known.map((key) => printPath(path.with(-1, key)))
  throw new TypeError(`Unknown option "${name}". ${suggest(name, names, 'options', synonyms?.get(name))}`)
}

/** Reports each problem of the value at `path`, and of all that it holds. */
export function check(
  value: unknown,
  type: OptionType,
  path: KeyPath,
  report: (problem: SchemaProblem) => void,
): void {
  const at = (place: KeyPath): Pick<SchemaProblem, 'path' | 'name'> => ({
    path: place,
    name: printPath(place),
  })
  if (!type.accepts(value)) {
    const match = typeof value === 'string' ? nearest(value, type.choices ?? []) : undefined
    const message = `must be ${type.expected}, not ${describe(value)}.${match ? ` Did you mean "${match}"?` : ''}`
    return report({ kind: 'wrong-value', message, ...at(path) })
  }
  const { members, items, keys, otherKeys, required = [] } = type
  const member = members?.find((candidate) => candidate.accepts(value))
  if (member) check(value, member, path, report)
  if (items && Array.isArray(value))
    value.forEach((item, index) => check(item, items, [...path, index], report))
  if (keys && isRecord(value)) {
    for (const [key, item] of Object.entries(value)) {
      if (item === undefined) continue
      const itemType = Object.hasOwn(keys, key) ? keys[key] : otherKeys
      if (itemType) check(item, itemType, [...path, key], report)
      else report({ kind: 'unknown-key', known: Object.keys(keys), ...at([...path, key]) })
    }
    for (const key of required)
      if (value[key] === undefined) report({ kind: 'missing-key', key, ...at(path) })
  }
  type.inspect?.(value, printPath(path))
}

function printPath(path: KeyPath): string {
  return path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`))
    .join('')
    .slice(1)
}

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return 'an array'
  return isRecord(value) ? 'an object' : String(value)
}
