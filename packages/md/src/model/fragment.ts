import { escapeHtml } from '../html/escape.ts'
import { mapValues } from '../util/records.ts'
import type { ComponentUse, Fragment, PropValue, UrlHole } from './page.ts'

/** Every hole and component of a fragment, also those in the children of components. */
export function* holesOf(fragment: Fragment): Generator<Exclude<Fragment[number], string>> {
  for (const part of fragment) {
    if (typeof part === 'string') continue
    yield part
    if (part.type === 'component') for (const inner of fragmentsOf(part)) yield* holesOf(inner)
  }
}

export function componentUses(fragment: Fragment): ComponentUse[] {
  return [...holesOf(fragment)].filter((hole) => hole.type === 'component')
}

/** A URL as it must be written into its hole. */
export function printUrl({ inCss }: UrlHole, url: string): string {
  const text = inCss
    ? url.replace(/[\s"'()<\\]/g, (character) => `%${character.charCodeAt(0).toString(16).padStart(2, '0')}`)
    : url
  return inCss === 'element' ? text : escapeHtml(text)
}

function fragmentsOf(use: ComponentUse): Fragment[] {
  const fragments: Fragment[] = []
  mapFragments(use, (fragment) => (fragments.push(fragment), fragment))
  return fragments
}

/** A use with each of the fragments directly inside it replaced. */
export function mapFragments(use: ComponentUse, change: (fragment: Fragment) => Fragment): ComponentUse {
  const inProp = (prop: PropValue): PropValue => {
    if ('attributes' in prop) return { attributes: change(prop.attributes) }
    if ('list' in prop) return { list: prop.list.map(inProp) }
    return 'record' in prop ? { record: mapValues(prop.record, inProp) } : prop
  }
  return { ...use, props: mapValues(use.props, inProp), slots: mapValues(use.slots, change) }
}
