import type { ExtensionSite } from '@void/md/extension'
import { encodePath } from '@void/md/extension/runtime'

/**
 * The JSON that has a browser fetch a page of this site while the pointer rests on its link. A page that may be
 * rendered on demand is left out, since its loader may change something, as when it signs the reader out.
 */
export function speculationRules({ onDemandRoutes, routeUrl }: ExtensionSite): string {
  const base = literal(routeUrl('/').replace(/\/$/, ''))
  const onDemand = onDemandRoutes.map((route) => ({
    not: { href_matches: { pathname: `${base}${route.split('/').slice(1).map(toSegment).join('')}{/}?` } },
  }))
  const conditions = [{ href_matches: `${base}/*` }, { not: { selector_matches: '[download]' } }, ...onDemand]
  const rules = { prefetch: [{ where: { and: conditions }, eagerness: 'moderate' }] }
  return JSON.stringify(rules).replaceAll('<', '\\u003c')
}

/** A segment of a route in the syntax of `URLPattern`. */
function toSegment(segment: string, index: number): string {
  if (segment.startsWith('[...')) return `/:p${index}*`
  if (segment.startsWith('[')) return `/:p${index}`
  return segment && `/${literal(encodePath(segment))}`
}

function literal(path: string): string {
  return path.replace(/[+*?:{}()\\]/g, '\\$&')
}
