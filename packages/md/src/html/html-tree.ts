import { Parser } from 'htmlparser2'

/** An element, and where it stands in the HTML. What lies between its `children` is text and comments. */
export interface ParsedElement {
  tag: string
  attributes: Record<string, string>
  start: number
  contentStart: number
  contentEnd: number
  end: number
  children: ParsedElement[]
}

/** Parses HTML into elements with their offsets. The returned root spans the whole text, and its `tag` is `''`. */
export function parseElements(html: string): ParsedElement {
  const { length } = html
  const root: ParsedElement = {
    tag: '',
    attributes: {},
    start: 0,
    contentStart: 0,
    contentEnd: length,
    end: length,
    children: [],
  }
  const open = [root]
  let isEnding = false
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        const element = {
          ...root,
          tag,
          attributes,
          start: parser.startIndex,
          contentStart: parser.endIndex + 1,
          children: [],
        }
        open.at(-1)?.children.push(element)
        open.push(element)
      },
      onclosetag(_tag, isImplied) {
        const element = open.pop()
        if (!element || isEnding) return
        element.contentEnd = Math.max(element.contentStart, parser.startIndex)
        element.end = isImplied ? element.contentEnd : parser.endIndex + 1
      },
    },
    // SVG has names such as `viewBox`.
    { lowerCaseAttributeNames: false },
  )
  parser.write(html)
  isEnding = true
  parser.end()
  return root
}
