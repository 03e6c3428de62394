import { parse } from 'devalue'
import { unescapeHtml } from '../html/escape.ts'
import { mapValues } from '../util/records.ts'
import { fail } from './diagnostic.ts'
import type { ComponentUse, ImageSizeHole, PropValue, UrlHole } from './page.ts'

/** The props of a component, by name. */
export type Props = Record<string, unknown>

/** The values that a prop's expression can read. */
export interface PropSources {
  frontmatter: unknown
  data?: unknown
  /** The page's `values`, by name. */
  values?: Props
  /** Gives the HTML for a hole. `inTree` is set when its element is rendered by a framework, inside a compound. */
  fill?(hole: UrlHole | ImageSizeHole, inTree?: boolean): string
}

const BOOLEAN_ATTRIBUTE =
  /^(?:allowfullscreen|auto(?:focus|play)|checked|controls|default|disabled|(?:form)?novalidate|hidden|inert|itemscope|loop|multiple|muted|open|playsinline|readonly|required|reversed|selected)$/

export function resolveProps(use: ComponentUse, sources: PropSources): Props {
  return mapValues(use.props, (prop, name) =>
    resolveValue(prop, sources, () => {
      fail(
        'no-data',
        `The prop "${name}" of <${use.name}> reads \`data\`, but no loader gives this page any.`,
        use,
        'Only a page of a site has data: export loader() from a .server.ts file beside it.',
      )
    }),
  )
}

export function resolveValue(prop: PropValue, sources: PropSources, onMissing?: () => never): unknown {
  const resolve = (item: PropValue): unknown => resolveValue(item, sources, onMissing)
  if ('value' in prop) return prop.value
  if ('serialized' in prop) return parse(prop.serialized)
  if ('list' in prop) return prop.list.map(resolve)
  if ('record' in prop) return mapValues(prop.record, resolve)
  const { frontmatter, data, values, fill } = sources
  if ('attributes' in prop)
    return readAttributes(
      prop.attributes
        .map((part) =>
          typeof part === 'string' ? part : part.type === 'component' ? '' : fill?.(part, true),
        )
        .join(''),
    )
  const named: Props = { ...values, frontmatter, ...(data !== undefined && { data }) }
  return Object.hasOwn(named, prop.from) ? valueAt(named[prop.from], prop.path) : onMissing?.()
}

/** The values directly inside a list or a record. Any other value has none. */
export function itemsOf(prop: PropValue): PropValue[] {
  return 'list' in prop ? prop.list : 'record' in prop ? Object.values(prop.record) : []
}

export function listOf(list: PropValue[]): PropValue {
  return list.every((item) => 'value' in item) ? { value: list.map(({ value }) => value) } : { list }
}

export function recordOf(record: Record<string, PropValue>): PropValue {
  const isPlain = Object.values(record).every((item) => 'value' in item)
  return isPlain ? { value: mapValues(record, (item) => (item as { value: unknown }).value) } : { record }
}

/** Only own properties are followed, so that a path such as `constructor` cannot reach a built-in. */
export function valueAt(start: unknown, path: Array<string | number>): unknown {
  return path.reduce(
    (owner: unknown, key) =>
      owner !== null && owner !== undefined && Object.hasOwn(owner, key) ? (owner as Props)[key] : undefined,
    start,
  )
}

function readAttributes(html: string): Props {
  return Object.fromEntries(
    Array.from(html.matchAll(/ ([^=]+)="([^"]*)"/g), ([, name = '', value = '']) => [
      name,
      (BOOLEAN_ATTRIBUTE.test(name) && value !== 'until-found') || unescapeHtml(value),
    ]),
  )
}
