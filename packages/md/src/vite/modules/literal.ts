import { uneval } from 'devalue'
import { isJson } from '../../model/serialize.ts'

export const quote: (text: string) => string = JSON.stringify

/**
 * Writes a value as JavaScript. Vite and plugins rewrite `import.meta.env`, `process.env` and `__VITE_…` even inside
 * strings. So these words are escaped inside a JSON string, where no bundler's printer undoes the escape.
 */
export function literal(value: unknown): string {
  if (!isJson(value)) return uneval(value)
  const json = JSON.stringify(value).replace(
    /(?<=import|process)\.|_(?=_[a-z])|(?<=<)\/(?=script)|(?<=source)M(?=appingURL)/gi,
    (character) => `\\u00${character.charCodeAt(0).toString(16)}`,
  )
  return `/* @__PURE__ */ JSON.parse(${quote(json)})`
}
