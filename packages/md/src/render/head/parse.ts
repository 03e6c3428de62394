import type { Attributes } from '../../html/escape.ts'
import { fail, type Location } from '../../model/diagnostic.ts'
import { suggest } from '../../util/nearest.ts'
import { isRecord } from '../../util/records.ts'

/** Tags and attributes for a page's `<head>`, `<html>` and `<body>`. */
export interface Head {
  /** The page's title, before `titleTemplate` is applied. Default: the title from its frontmatter or first h1. */
  title?: string
  /** Makes the text of `<title>` from the page's title. In a string, `%s` stands for the title. Default: `'%s'`. */
  titleTemplate?: string | ((title: string) => string)
  /** The attributes of `<html>`. Default: `lang`, which is `en` unless the locale or the page sets another. */
  htmlAttrs?: Attributes
  /** The attributes of `<body>`. */
  bodyAttrs?: Attributes
  /** The attributes of each `<meta>` tag. A page's tag replaces the site's with the same `name` or `property`. */
  meta?: Attributes[]
  /** The attributes of each `<link>` tag. An `href` that starts with `/` gets Vite's `base`. */
  link?: Attributes[]
  /** The attributes of each `<script>` tag. The key `innerHTML` gives the element's content. */
  script?: Attributes[]
  /** The attributes of each `<style>` tag. The key `innerHTML` gives the element's content. */
  style?: Attributes[]
  /** The attributes of each `<noscript>` tag. The key `innerHTML` gives the element's content. */
  noscript?: Attributes[]
  /** The attributes of the `<base>` tag. Of several, the last one is used. */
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
  /** The tag's HTML, if a component wrote it. It is printed as it is, in place of `attrs` and `content`. */
  html?: string
}

/** The part of a head that comes from one source, such as the options, a layout or the frontmatter. */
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

/** Says what is wrong with a head, in words that follow its name in a message. A valid head gives `undefined`. */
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

/** Converts a head that `headFault` has accepted. */
export function toHeadLayer(value: Head | HeadList = {}): HeadLayer {
  const head: Head = Array.isArray(value) ? fromList(value) : value
  const { title, titleTemplate, htmlAttrs, bodyAttrs } = head
  const tags = TAG_LISTS.flatMap((tag) =>
    (head[tag] ?? []).map(({ innerHTML, ...attrs }) => ({ tag, attrs, content: String(innerHTML ?? '') })),
  )
  return { title, titleTemplate, htmlAttrs, bodyAttrs, tags }
}

/** Checks and converts a head from frontmatter or a loader file. */
export function parseHead(value: unknown, locate: () => Location): HeadLayer {
  const fault = headFault(value ?? {})
  if (fault) fail('invalid-head', `\`head\` ${fault}`, locate())
  return toHeadLayer((value ?? {}) as Head)
}
