import { existsSync } from 'node:fs'
import { routeUrl } from '../islands/route.ts'
import { isSlug, withSluggedAnchor } from '../markdown/rules/headings/anchors.ts'
import { createDiagnostic, type Location } from '../model/diagnostic.ts'
import { holesOf } from '../model/fragment.ts'
import type { Fragment, ImageSizeHole, UrlHole } from '../model/page.ts'
import { isMedia } from '../system/access.ts'
import { isFile, isInside } from '../system/paths.ts'
import { memoize } from '../util/memoize.ts'
import { detached } from '../util/text.ts'
import { decodeUrlPart, encodePath, parseLocalUrl } from '../util/url.ts'
import type { Assets } from './assets.ts'
import type { LinkConfig } from './config.ts'
import { findRelativeUrl } from './copies.ts'
import { imageSize, sizeAttributes } from './image-size.ts'
import { RASTER, type ImagePlan, type Images } from './images/images.ts'
import { describeMetadata } from './images/metadata.ts'
import { chooseReplacement, srcsetAttributes } from './images/srcset.ts'
import { LinkCheck } from './link-check.ts'
import {
  findBundledFile,
  missingUrl,
  refusedFile,
  resolveUrl,
  publishedFile,
  locate,
  whyNotPublished,
  type Destination,
  type KnownUrls,
} from './url-resolver.ts'

const FILE_URL = /file:\/\/\/[^\s"'<>&#?\\,)]+/g

/** Fills in the URLs of pages. It caches where each leads, so a changed site needs a new instance. */
export class Links {
  /** Collects every URL that is filled in, to report the dead ones. */
  readonly check: LinkCheck
  readonly #config: LinkConfig
  readonly #known: KnownUrls
  readonly #assets: Assets
  readonly #images: Images | undefined
  readonly #plans = new Map<string, ImagePlan>()
  readonly #destinations = new Map<string, Destination>()
  readonly #ids = new Map<string, ReadonlySet<string>>()
  readonly #readSize = memoize((file: string) => ({ size: imageSize(file) }))

  constructor(config: LinkConfig, known: KnownUrls, assets: Assets, images?: Images) {
    this.#images = images
    this.#config = config
    this.#known = known
    this.#assets = assets
    this.check = new LinkCheck(config, known.routes)
  }

  /**
   * Does the asynchronous work that `url` and `size` rely on: plans the images, lists the dynamic routes that links may
   * lead to, and reads the ids of each linked page whose anchor is not written as a slug.
   */
  async prepare(body: Fragment): Promise<void> {
    await this.#prepareLinks(body)
    const images = this.#images
    if (images)
      await Promise.all(
        Array.from(holesOf(body), (hole) => hole.type === 'url' && this.#planImage(hole, images)),
      )
  }

  async #prepareLinks(body: Fragment): Promise<void> {
    const { list, readIds } = this.#known
    if (!list && !readIds) return
    for (const hole of holesOf(body)) {
      if (hole.type !== 'url' || hole.role !== 'link') continue
      const { path, anchor } = parseLocalUrl(hole.url)
      const route = path && locate(path, hole.file, this.#config).route
      if (route) await list?.(route)
      const page = readIds && !isSlug(anchor) && this.#findPage(hole)
      if (page && !this.#ids.has(page)) this.#ids.set(page, new Set(detached(await readIds(page))))
    }
  }

  /** The URL for a hole in the page with the route `pagePath`. */
  url(written: UrlHole, pagePath: string): string {
    const ids = this.#ids.size > 0 && this.#ids.get(this.#findPage(written) ?? '')
    const hole = { ...written, url: detached(ids ? withSluggedAnchor(written.url, ids) : written.url) }
    const { path, suffix } = parseLocalUrl(hole.url)
    const destination = this.#follow(hole, pagePath)
    const plan = this.#findPlan(hole)
    const replacement = plan && chooseReplacement(plan)
    if (replacement) return this.#assets.madeUrl(replacement) + suffix
    switch (destination.type) {
      case 'page':
        return path ? routeUrl(destination.path, this.#config) + suffix : hole.url
      case 'redirect':
        return routeUrl(destination.path, this.#config) + suffix
      case 'public':
      case 'generated':
        return destination.url + suffix
      case 'asset':
        return this.#assetUrl(destination.file, hole) + suffix
      case 'refused':
        throw refusedFile(path, destination.reason, hole)
      case 'missing':
        return missingUrl(hole, destination.path, this.#config)
    }
  }

  size(hole: ImageSizeHole, inTree: boolean): string {
    const src = hole.responsive?.src
    const plan = src && this.#findPlan(src)
    // sharp's size is preferred, since sharp reads the EXIF rotation of more formats than image-meta does.
    const size = sizeAttributes(plan?.source ?? this.imageSize(hole.url, hole.file), hole)
    if (!plan) return size
    const srcset = srcsetAttributes(plan, hole, {
      sizes: size ? this.#images?.options.sizes : undefined,
      mayWrap: !inTree,
      variantUrl: (variant) => this.#assets.madeUrl(variant),
      sourceUrl: () => this.url(src, ''),
    })
    return size + srcset
  }

  imageSize(url: string, from: string): ReturnType<typeof imageSize> {
    const file = publishedFile(this.#resolve(parseLocalUrl(url).path, 'media', from))
    return file === undefined ? undefined : this.#readSize(file).size
  }

  bundledFile(hole: UrlHole): string | undefined {
    return findBundledFile(hole, this.#config)
  }

  /** Whether a URL from the site's root is that of a page, a public file or an output, or is in `ignoreLinks`. */
  leadsSomewhere(url: string): boolean {
    const { path } = parseLocalUrl(url)
    const { type } = this.#resolve(path, 'link', '')
    return type === 'page' || type === 'public' || type === 'generated' || this.check.isIgnored(path)
  }

  /** Whether the public folder has this folder, or `ignoreLinks` covers the paths in it. */
  hasFolder(path: string): boolean {
    return (
      (path !== '/' && existsSync(`${this.#config.publicDir}${decodeUrlPart(path)}`)) ||
      this.check.isIgnored(`${path}any`)
    )
  }

  /** Checks the links of an imported document, which were filled in when it was bundled. */
  async checkDocument(body: Fragment): Promise<void> {
    await this.prepare(body)
    // A bare `#anchor` is skipped, since it refers to whichever page shows the document.
    for (const hole of holesOf(body))
      if (hole.type === 'url' && parseLocalUrl(hole.url).path) this.#follow(hole, '')
  }

  /** In SSR, `new URL('./a.png', import.meta.url)` is a `file:` URL. This publishes the media that such URLs name. */
  replaceFileUrls(html: string, at: Location): string {
    if (!html.includes('file:///')) return html
    return html.replace(FILE_URL, (written: string, offset: number) => {
      const file = pathOfFileUrl(written)
      if (isMedia(file) && isFile(file) && !whyNotPublished(file, at.file, this.#config))
        return this.#assets.fileUrl(file)
      // Text may quote a `file:` URL as an example, so only one in the project or in an attribute is reported.
      const isInAttribute = /(?:src|href)="$/.test(html.slice(Math.max(0, offset - 6), offset))
      if (isInAttribute || isInside(this.#config.root, file)) {
        const message = `A component wrote ${written} into the page, which no reader can load.`
        const hint = "Import the file to get its URL: import url from './file.pdf?url'."
        this.check.add(createDiagnostic('warning', 'file-url', message, at, hint))
      }
      return written
    })
  }

  #findPlan(hole: UrlHole): ImagePlan | undefined {
    if (!hole.isResponsive && !hole.isSharingImage) return undefined
    return this.#plans.get(planKey(publishedFile(this.#resolveHole(hole, '')) ?? '', hole))
  }

  /** Plans the files that are made of an image, and warns if its original is published although it should not be. */
  async #planImage(hole: UrlHole, images: Images): Promise<void> {
    const { path } = parseLocalUrl(hole.url)
    const destination = RASTER.test(path) ? this.#resolveHole(hole, '') : undefined
    const file = destination && publishedFile(destination)
    if (!file) return
    const content = this.#assets.hashFile(file)
    const source = await images.inspect(file, content)
    const isResized = hole.isResponsive || (hole.isSharingImage && source?.hasMetadata)
    const plan = isResized ? await images.plan(file, content, hole.isSharingImage) : undefined
    if (plan && 'fault' in plan) {
      const holds = source?.hasMetadata ? ` It holds ${describeMetadata(source)}.` : ''
      const message = `${hole.url} is published as it is, since it cannot be resized: ${plan.fault}.${holds}`
      return this.check.add(createDiagnostic('warning', 'unreadable-image', message, hole))
    }
    if (plan) this.#plans.set(planKey(file, hole), plan)
    if (source?.hasLocation && (!plan || destination.type === 'public')) {
      const message = `${hole.url} is published as it is, and holds ${describeMetadata(source)}.`
      const hint =
        'Remove the position from the file, or keep the file beside the page and use it only as an image.'
      this.check.add(createDiagnostic('warning', 'image-location', message, hole, hint))
    }
  }

  /** The route of the page that a link names. */
  #findPage({ url, role, file }: UrlHole): string | undefined {
    const { path } = parseLocalUrl(url)
    const destination = path ? this.#resolve(path, role, file) : undefined
    return destination?.type === 'page' ? destination.path : undefined
  }

  /** An untrusted URL may publish only media from the pages folder. Any other file counts as missing. */
  #resolveHole(hole: UrlHole, pagePath: string): Destination {
    const { path } = parseLocalUrl(hole.url)
    const destination: Destination = path
      ? this.#resolve(path, hole.role, hole.file)
      : { type: 'page', path: pagePath }
    const isAllowed = (file: string): boolean => isMedia(file) && isInside(this.#config.pagesDir, file)
    const isHidden =
      hole.untrusted &&
      (destination.type === 'refused' || (destination.type === 'asset' && !isAllowed(destination.file)))
    return isHidden ? { type: 'missing', file: '' } : destination
  }

  /** Resolves a hole, and tells the check where it leads. */
  #follow(hole: UrlHole, pagePath: string): Destination {
    const { anchor } = parseLocalUrl(hole.url)
    const destination = this.#resolveHole(hole, pagePath)

    if (destination.type === 'page' && hole.role === 'link')
      this.check.addLink(hole, destination.pattern ?? destination.path, anchor)
    if (destination.type === 'redirect' && destination.to !== undefined) {
      if (this.#known.hasPage(destination.to)) this.check.addLink(hole, destination.to, anchor)
      else if (!this.leadsSomewhere(encodePath(destination.to)))
        this.check.addMissing(hole, { type: 'missing', file: '', path: destination.to })
    }
    if (destination.type === 'missing') this.check.addMissing(hole, destination)
    return destination
  }

  #assetUrl(file: string, hole: UrlHole): string {
    const needed = findRelativeUrl(file, hole.role)
    if (needed) {
      const message = `${hole.url} is published without ${needed}, which it needs.`
      const hint = 'Put it into the public folder, together with the files that it needs.'
      this.check.add(createDiagnostic('warning', 'incomplete-copy', message, hole, hint))
    }
    return hole.role === 'link' ? this.#assets.downloadUrl(file) : this.#assets.fileUrl(file)
  }

  #resolve(path: string, role: UrlHole['role'], from: string): Destination {
    const key = `${role}\0${path.startsWith('/') ? '' : from}\0${path}`
    const destination = this.#destinations.get(key) ?? resolveUrl(path, role, from, this.#config, this.#known)
    this.#destinations.set(key, destination)
    return destination
  }
}

function planKey(file: string, { isSharingImage }: UrlHole): string {
  return isSharingImage ? `${file}\0shared` : file
}

function pathOfFileUrl(url: string): string {
  // On Windows the path is `/C:/…`.
  return decodeUrlPart(url.slice('file://'.length)).replace(/^\/(?=[a-z]:)/i, '')
}
