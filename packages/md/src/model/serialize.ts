import { parse, stringify } from 'devalue'
import type { Props } from './props.ts'

/** Writes JSON if that loses nothing, else devalue's format, which starts with `[`. Throws on a function or a class. */
export function serialize(record: object): string {
  return isJson(record) ? JSON.stringify(record) : stringify(record)
}

export function deserialize(text: string): Props {
  return text.startsWith('{') ? JSON.parse(text) : parse(text)
}

export function isJson(value: unknown, ancestors: Set<unknown> = new Set()): boolean {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return true
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0)
  if (typeof value !== 'object' || ancestors.has(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  if (!Array.isArray(value) && prototype !== Object.prototype && prototype !== null) return false
  ancestors.add(value)
  const items = Array.isArray(value) ? Array.from(value) : Object.values(value)
  const result = items.every((item) => isJson(item, ancestors))
  ancestors.delete(value)
  return result
}
