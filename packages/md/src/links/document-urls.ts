import { posix } from 'node:path'
import { routeUrl } from '../islands/route.ts'
import { createDiagnostic, type Diagnostic } from '../model/diagnostic.ts'
import { mapFragments, printUrl } from '../model/fragment.ts'
import type { Fragment, ImageSizeHole, UrlHole } from '../model/page.ts'
import { RouteTable } from '../routing/routes.ts'
import { encodePath, parseLocalUrl, withoutMarkdownSuffix } from '../util/url.ts'
import type { LinkConfig } from './config.ts'
import { imageSize, sizeAttributes } from './image-size.ts'
import { missingUrl, refusedFile, resolveUrl } from './url-resolver.ts'

export interface DocumentUrls {
  body: Fragment
  /** Modules whose default export is the URL of a file. None is inlined, since a data URL would break a `srcset`. */
  assets: string[]
  warnings: Diagnostic[]
}

/**
 * Fills in the URLs of an imported document. In a site, links lead where a page's would, and the site checks them.
 * Without `routes` the app has the routes, so links change only in spelling.
 */
export function fillDocumentUrls(
  body: Fragment,
  documentFile: string,
  config: LinkConfig,
  routes?: RouteTable,
): DocumentUrls {
  const assets: string[] = []
  const warnings: Diagnostic[] = []
  const known = routes && {
    routes,
    hasPage: (path: string) => routes.byPattern(path) !== undefined,
    isGenerated: () => false,
  }

  function respell({ url, file }: UrlHole, path: string): string {
    const included = path && !path.startsWith('/') && file !== documentFile
    const from = included ? encodePath(posix.relative(posix.dirname(documentFile), posix.dirname(file))) : ''
    const spelling = withoutMarkdownSuffix(from ? `${from}/${url}` : url)
    return spelling.startsWith('/') ? config.base + spelling.slice(1) : spelling
  }

  function fill(hole: UrlHole | ImageSizeHole): string {
    const { path, suffix } = parseLocalUrl(hole.url)
    if (hole.type === 'size') {
      const found = resolveUrl(path, 'media', hole.file, config)
      return found.type === 'asset' || found.type === 'public'
        ? sizeAttributes(imageSize(found.file), hole)
        : ''
    }
    if (!path || (hole.optional && !known)) return printUrl(hole, hole.url)
    if (hole.role === 'link' && !known) return printUrl(hole, respell(hole, path))
    const found = resolveUrl(path, hole.role, hole.file, config, known)
    if (found.type === 'refused') throw refusedFile(path, found.reason, hole)
    if (found.type === 'page' || found.type === 'redirect')
      return printUrl(hole, routeUrl(found.path, config) + suffix)
    if (found.type === 'asset')
      return `\0${assets.push(`${found.file}?url&no-inline`) - 1}\0${printUrl(hole, suffix.replace(/^[^#]*/, ''))}`
    if (found.type !== 'missing') return printUrl(hole, found.url + suffix)
    if (!known)
      warnings.push(createDiagnostic('warning', 'missing-image', `The file ${path} does not exist.`, hole))
    return printUrl(hole, missingUrl(hole, found.path, config))
  }

  function fillFragment(fragment: Fragment): Fragment {
    const filled: Fragment = []
    for (const part of fragment) {
      if (typeof part !== 'string' && part.type === 'component') {
        // The module reaches the browser, where a path of the build machine has no business.
        filled.push({ ...mapFragments(part, fillFragment), file: posix.relative(config.root, part.file) })
        continue
      }
      const html = typeof part === 'string' ? part : fill(part)
      const last = filled.at(-1)
      if (typeof last === 'string') filled[filled.length - 1] = last + html
      else filled.push(html)
    }
    return filled
  }

  return { body: fillFragment(body), assets, warnings }
}
