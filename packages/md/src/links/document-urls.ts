import { posix } from 'node:path'
import { routeUrl } from '../islands/route.ts'
import { createDiagnostic, type Diagnostic } from '../model/diagnostic.ts'
import { mapFragments, printUrl } from '../model/fragment.ts'
import type { Fragment, ImageSizeHole, UrlHole } from '../model/page.ts'
import type { RouteTable } from '../routing/routes.ts'
import { encodePath, parseLocalUrl, withoutMarkdownSuffix } from '../util/url.ts'
import type { LinkConfig } from './config.ts'
import { imageSize, sizeAttributes } from './image-size.ts'
import { missingUrl, publishedFile, refusedFile, resolveUrl } from './url-resolver.ts'

export interface DocumentUrls {
  body: Fragment
  /** The imports that give the URLs of files. They are never inlined, since a data URL would break a `srcset`. */
  assets: string[]
  warnings: Diagnostic[]
}

/**
 * Fills in the URLs of an imported `.md` file. In a site, links are resolved as a page's are, and are checked later.
 * Without `routes` the pages are the app's own and unknown to us. A link then loses its `.md`, gains the base if it
 * starts with `/`, and is made relative to the document if an included file wrote it.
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
      const file = publishedFile(resolveUrl(path, 'media', hole.file, config))
      return file ? sizeAttributes(imageSize(file), hole) : ''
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
        // The module is sent to the browser, so it must not reveal an absolute path of the build machine.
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
