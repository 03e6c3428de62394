import { uneval } from 'devalue'
import { isJson } from '../../model/serialize.ts'

export const quote: (text: string) => string = JSON.stringify

/**
 * A value as JavaScript. Plugins rewrite `import.meta.env`, `process.env` and `__VITE_…` by pattern, even inside
 * strings, so users' text is escaped within JSON, where no bundler prints it plainly again.
 */
export function literal(value: unknown): string {
  if (!isJson(value)) return uneval(value)
  const json = JSON.stringify(value).replace(
    /(?<=import|process)\.|_(?=_[a-z])|(?<=<)\/(?=script)|(?<=source)M(?=appingURL)/gi,
    (character) => `\\u00${character.charCodeAt(0).toString(16)}`,
  )
  return `/* @__PURE__ */ JSON.parse(${quote(json)})`
}
