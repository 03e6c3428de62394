import { htmlVoidElements } from 'html-void-elements'

/** The library also lists obsolete elements, whose names are common for components, and SVG's `<image>` has children. */
const OBSOLETE = ['basefont', 'bgsound', 'command', 'frame', 'image', 'keygen']
const VOID_ELEMENTS = new Set(htmlVoidElements.filter((name) => !OBSOLETE.includes(name)))

/** Whether an element has no content and no closing tag, as `<br>`. The name may be in any letter case. */
export function isVoidElement(name: string): boolean {
  return VOID_ELEMENTS.has(name.toLowerCase())
}
