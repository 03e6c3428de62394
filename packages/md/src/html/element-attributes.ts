import { htmlElementAttributes } from 'html-element-attributes'

const MEDIA = ['controlslist', 'disablepictureinpicture', 'disableremoteplayback']

/** Browsers honour these too, though the library lacks them: RDFa, old presentational attributes and vendors' additions. */
const UNLISTED: Record<string, string[]> = {
  '*': 'role xmlns about prefix property resource typeof vocab align background bgcolor border height valign width'.split(
    ' ',
  ),
  audio: MEDIA,
  video: MEDIA,
  form: ['rel'],
  hr: ['color'],
  iframe: ['allowtransparency'],
  input: ['capture'],
  marquee: ['behavior', 'direction', 'loop', 'scrollamount', 'scrolldelay'],
}

/** Both names are in lower case. Any attribute of SVG or MathML counts, and so do event handlers and hyphenated names. */
export function isHtmlAttribute(element: string, name: string): boolean {
  if (element === 'svg' || element === 'math' || /^on|^xml:|-/.test(name)) return true
  return [htmlElementAttributes, UNLISTED].some(
    (table) => table['*']?.includes(name) || table[element]?.includes(name),
  )
}
