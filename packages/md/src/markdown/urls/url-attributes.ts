import { attributeOf, type Tag } from '../../html/tag.ts'
import type { UrlHole } from '../../model/page.ts'

type UrlKind = Pick<UrlHole, 'role' | 'optional'>

const kinds = (kind: UrlKind, list: string): Array<[string, UrlKind]> =>
  list.split(/,\s*/).map((key) => [key, kind])

/** The attributes that hold a URL. A key is an element's name, a space, and the attribute's name. */
const URL_ATTRIBUTES: ReadonlyMap<string, UrlKind> = new Map([
  ...kinds({ role: 'link' }, 'a href, a xlink:href, area href, iframe src'),
  ...kinds(
    { role: 'link', optional: true },
    'form action, button formaction, input formaction, blockquote cite, q cite, ins cite, del cite',
  ),
  ...kinds(
    { role: 'media' },
    `img src, img srcset, source src, source srcset, video src, video poster, audio src, track src, embed src,
    object data, input src, script src, link href, link imagesrcset, body background, table background, td background, th background,
    image href, image xlink:href, use href, use xlink:href, feimage href, feimage xlink:href`,
  ),
])

/** What the URL in an attribute is for, or nothing if it holds none. Both names are in lower case. */
export function classifyUrlAttribute(tag: Tag, element: string, attribute: string): UrlKind | undefined {
  const kind = URL_ATTRIBUTES.get(`${element} ${attribute}`)
  const has = (name: string, pattern: RegExp): boolean => pattern.test(attributeOf(tag, name)?.value ?? '')
  if (element === 'meta' && attribute === 'content' && has('http-equiv', /^refresh$/i))
    return { role: 'link', optional: true }
  // Only a module is bundled. A classic script is copied, since bundling it as a module would change its meaning.
  if (kind && element === 'script' && has('type', /^module$/i)) return { role: 'module' }
  if (!kind || element !== 'link' || attribute !== 'href') return kind
  if (has('rel', /\bstylesheet\b/i)) return { role: 'stylesheet' }
  return has('rel', /icon|preload|manifest/i) ? kind : { role: 'link' }
}
