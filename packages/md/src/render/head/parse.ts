import type { Attributes } from '../../html/escape.ts'
import { fail, type Location } from '../../model/diagnostic.ts'
import { suggest } from '../../util/nearest.ts'
import { isRecord } from '../../util/records.ts'

/** Tags and attributes for a page's `<head>`, `<html>` and `<body>`. */
export interface Head {
  title?: string
  /** `%s` stands for the title. */
  titleTemplate?: string | ((title: string) => string)
  htmlAttrs?: Attributes
  bodyAttrs?: Attributes
  /** A later tag replaces an earlier one with the same `name` or `property`. */
  meta?: Attributes[]
  link?: Attributes[]
  /** Here and in `style` and `noscript`, `innerHTML` is the element's content. */
  script?: Attributes[]
  style?: Attributes[]
  noscript?: Attributes[]
  base?: Attributes[]
}

/** A head as a list of tags, as VitePress and Starlight write it. */
export type HeadList = Array<
  [tag: string, attrs?: Attributes, content?: string] | { tag: string; attrs?: Attributes; content?: string }
>

export interface HeadTag {
  tag: string
  attrs: Attributes
  content?: string
  /** The tag as a component wrote it, which is then how it goes into the page. */
  html?: string
}

/** What one source says about the head. */
export interface HeadLayer extends Pick<Head, 'title' | 'titleTemplate' | 'htmlAttrs' | 'bodyAttrs'> {
  tags: HeadTag[]
}

const TAG_LISTS = ['base', 'meta', 'link', 'style', 'noscript', 'script'] as const
const KEYS = ['title', 'titleTemplate', 'htmlAttrs', 'bodyAttrs', ...TAG_LISTS]

function isAttributes(value: unknown): boolean {
  return (
    isRecord(value) &&
    Object.entries(value).every(
      ([name, item]) => /^[^\s"'<>/=]+$/.test(name) && (item === null || typeof item !== 'object'),
    )
  )
}

function fromList(list: unknown[]): Record<string, unknown> {
  const head: Record<string, unknown> = Object.create(null)
  for (const item of list) {
    const [tag, attrs, innerHTML] = isRecord(item) ? [item.tag, item.attrs, item.content] : [item].flat()
    const attributes: unknown = attrs ?? {}
    if (tag === 'title') head.title = innerHTML
    else
      ((head[String(tag)] ??= []) as unknown[]).push(
        isRecord(attributes) ? { innerHTML, ...attributes } : attributes,
      )
  }
  return head
}

/** What is wrong with a value given as a head, if anything. */
export function headFault(value: unknown): string | undefined {
  const head = Array.isArray(value) ? fromList(value) : value
  if (!isRecord(head)) return `must be a list of tags, or an object with some of the keys ${KEYS.join(', ')}.`
  for (const [key, item] of Object.entries(head)) {
    if (item === undefined) continue
    if (!KEYS.includes(key)) return `has the unknown key "${key}". ${suggest(key, KEYS, 'keys')}`
    if (key.startsWith('title')) {
      if (typeof item !== 'string' && (key === 'title' || typeof item !== 'function'))
        return `needs a string for "${key}".`
    } else if (key.endsWith('Attrs')) {
      if (!isAttributes(item)) return `needs an object of attributes for "${key}".`
    } else if (!Array.isArray(item) || !item.every(isAttributes))
      return `needs a list of objects of attributes for "${key}".`
  }
  return undefined
}

/** For a head that has been checked. */
export function toHeadLayer(value: Head | HeadList = {}): HeadLayer {
  const head: Head = Array.isArray(value) ? fromList(value) : value
  const { title, titleTemplate, htmlAttrs, bodyAttrs } = head
  const tags = TAG_LISTS.flatMap((tag) =>
    (head[tag] ?? []).map(({ innerHTML, ...attrs }) => ({ tag, attrs, content: String(innerHTML ?? '') })),
  )
  return { title, titleTemplate, htmlAttrs, bodyAttrs, tags }
}

/** Checks a head from frontmatter or a `.server.ts`. */
export function parseHead(value: unknown, locate: () => Location): HeadLayer {
  const fault = headFault(value ?? {})
  if (fault) fail('invalid-head', `\`head\` ${fault}`, locate())
  return toHeadLayer((value ?? {}) as Head)
}
