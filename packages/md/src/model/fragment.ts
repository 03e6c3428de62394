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

/** Escapes a URL for the place of its hole: an HTML attribute, CSS in an attribute, or a `<style>` element. */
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

/** Copies a component's use, passing the fragments of its slots and props through `change`. */
export function mapFragments(use: ComponentUse, change: (fragment: Fragment) => Fragment): ComponentUse {
  const inProp = (prop: PropValue): PropValue => {
    if ('attributes' in prop) return { attributes: change(prop.attributes) }
    if ('list' in prop) return { list: prop.list.map(inProp) }
    return 'record' in prop ? { record: mapValues(prop.record, inProp) } : prop
  }
  return { ...use, props: mapValues(use.props, inProp), slots: mapValues(use.slots, change) }
}
