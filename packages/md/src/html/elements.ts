import { isVoidElement } from './void-elements.ts'

/** Published lists also have obsolete names, such as `content`, `frame` and `image`, which are common for components. */
const HTML_ELEMENTS: ReadonlySet<string> = new Set(
  `a abbr acronym address area article aside audio b base bdi bdo big blockquote body br button canvas caption center
  cite code col colgroup data datalist dd del details dfn dialog div dl dt em embed fieldset figcaption figure font
  footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html i iframe img input ins kbd label legend li link main map
  mark marquee math menu meta meter nav noscript object ol optgroup option output p param picture pre progress q rp rt
  ruby s samp script search section select slot small source span strike strong style sub summary sup svg table tbody
  td template textarea tfoot th thead time title tr track tt u ul var video wbr`.split(/\s+/),
)

/** Whether a tag's name is capitalised, and is no HTML element in any letter case. */
export function looksLikeComponent(name: string): boolean {
  return /^[A-Z]/.test(name) && !HTML_ELEMENTS.has(name.toLowerCase())
}

/** Whether a name is spelt as components are. Old HTML is often all in capitals. */
export function hasMixedCase(name: string): boolean {
  return /^[A-Z].*[a-z]/.test(name)
}

/** Whether an element is whole without a closing tag, or can be made so by `/>`. */
export function needsNoClosingTag(name: string): boolean {
  return isVoidElement(name) || /^(?:svg|math)$/i.test(name)
}

const BLOCK_TAG =
  /<\/?(?:address|article|aside|blockquote|caption|center|col(?:group)?|d[dlt]|details|dialog|div|fieldset|fig(?:caption|ure)|footer|form|h[1-6r]|header|iframe|legend|li|main|menu|nav|[ou]l|p|pre|script|section|style|summary|table|t[dhr]|t(?:body|foot|head))[\s/>]/

/** Whether some of this HTML cannot be part of a paragraph. */
export function hasBlockTag(html: string): boolean {
  return BLOCK_TAG.test(html)
}
