import type MagicString from 'magic-string'
import type { Rolldown } from 'vite'

/** Applies `change` to `code`, and returns the result of a `transform` hook, or `undefined` if nothing changed. */
export async function editCode(
  code: string,
  change: (edited: MagicString) => unknown,
): Promise<Rolldown.TransformResult> {
  const edited = new (await import('magic-string')).default(code)
  await change(edited)
  return edited.hasChanged()
    ? { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) }
    : undefined
}
