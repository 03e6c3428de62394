const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
}

/** For these attributes, "false" is a value, and not the same as no attribute. */
export const SPELLS_BOOLEANS = /^(?:aria-|data-|(?:contenteditable|draggable|spellcheck)$)/i

export type Attributes = Record<string, string | number | boolean | null | undefined>

/** Escapes text for an element's content or a double-quoted attribute, in HTML and in XML. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"\r]/g, (character) => ENTITIES[character] ?? character)
}

const CHARACTERS = new Map(Object.entries(ENTITIES).map(([character, entity]) => [entity, character]))

/** Undoes `escapeHtml` alone, so that browser code needs no table of entities. Any other HTML goes to `entities`. */
export function unescapeHtml(html: string): string {
  return html.replace(/&#?\w+;/g, (entity) => CHARACTERS.get(entity) ?? entity)
}

/** Each attribute comes with its leading space. `true` is a bare name; `false` and nothing are left out. */
export function renderAttributes(attributes: Attributes): string {
  let html = ''
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === null || value === false) continue
    html += value === true ? ` ${name}` : ` ${name}="${escapeHtml(String(value))}"`
  }
  return html
}

/** Prints JSON in a `<script>` element, with `<` escaped so that no string in it can close the element. */
export function jsonScript(json: string, attributes: Attributes): string {
  return `<script type="application/json"${renderAttributes(attributes)}>${json.replaceAll('<', '\\u003c')}</script>`
}

/** Escapes the content of a `<script>`, `<style>` or `<noscript>` in its own language, so that it cannot close it. */
export function escapeContent(tag: string, content: string): string {
  if (tag === 'script') return content.replace(/<(?=\/script|!--)/gi, '\\u003c')
  return tag === 'style'
    ? content.replace(/<(?=\/style)/gi, '\\3c ')
    : content.replace(/<(?=\/noscript)/gi, '&lt;')
}
