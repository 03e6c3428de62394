// Reads values that may have any shape: frontmatter, props and OpenAPI files.
import { isRecord } from '@void/md/extension/runtime'

/** The value if it is an object with keys, or else an empty object. */
export function asRecord(value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : {}
}

/** A single value becomes a list of one, and a missing value an empty list. */
export function asList(value: unknown): unknown[] {
  return [value ?? []].flat()
}
