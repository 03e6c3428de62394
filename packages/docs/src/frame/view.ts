// What the parts of the frame know of the page that they are around.
import type { FramePage, FrameProps, Location } from '@void/md/extension'
import { fieldOf, localeOf, renderInlineMarkdown } from '@void/md/extension/runtime'
import { html, unsafeHtml, type Html } from '@void/md/html'
import { iconHtml, type Icon } from '../icons/icon.ts'
import { createTranslate, type Translate } from '../markup/labels.ts'
import {
  findFirstSidebarRoot,
  findSidebarRoot,
  buildTrail,
  type NavItem,
  type NavPlace,
} from '../navigation/model.ts'
import type { PageInfo, SiteData, SiteImage } from '../site/site-data.ts'

export type DocsFrameProps = FrameProps<SiteData>

export class View {
  readonly site: SiteData
  readonly page: FramePage
  readonly translate: Translate
  readonly locale: SiteData['locales'][number] | undefined
  /** It is `undefined` for a 404 page, and for the page of a dynamic route. */
  readonly info: PageInfo | undefined
  readonly place: NavPlace | undefined
  /** The items from the root of the navigation down to the page. */
  readonly trail: NavItem[]
  /** The item whose `children` the sidebar shows. */
  readonly sidebarRoot: NavItem | undefined
  readonly layout: 'doc' | 'page' | 'home'

  constructor({ site, page }: DocsFrameProps) {
    const { path } = page
    this.site = site
    this.page = page
    this.translate = createTranslate(page.labels)
    this.locale = localeOf(path, site.locales)
    this.info = site.pages.get(path)
    this.place = site.places.get(path)
    const root = site.roots.get(this.locale?.prefix ?? '/')
    const item = this.place?.item ?? (root && findFirstSidebarRoot(root))
    this.trail = item ? buildTrail(item) : []
    this.sidebarRoot = item && findSidebarRoot(item)
    const layout = this.field('layout') ?? (page.isNotFound ? 'page' : 'doc')
    this.layout = layout === 'home' || layout === 'page' ? layout : 'doc'
  }

  get siteName(): string {
    return (
      this.site.name ??
      (this.site.pages.get(this.locale?.prefix ?? '/')?.title || this.translate('documentation'))
    )
  }

  get title(): string {
    return this.page.title || (this.page.isNotFound ? this.translate('notFound') : (this.info?.title ?? ''))
  }

  /** The value of a key of the page's frontmatter. */
  field(key: string): unknown {
    return fieldOf(this.page.frontmatter, key)
  }

  /** One line with code, links and bold words. `at` is where it is written, for the link check. */
  markdown(text: string, at: Location): Html {
    return unsafeHtml(renderInlineMarkdown(text, (url) => this.page.url(url, 'link', at)))
  }

  icon(icon: Icon | undefined): Html | undefined {
    return iconHtml(icon, (image, at) => this.page.url(image, 'media', at))
  }

  frameIcon(name: keyof SiteData['icons']): Html {
    return unsafeHtml(this.site.icons[name])
  }

  /** One image, or one for each colour scheme. */
  image({ light, dark, at }: SiteImage, alt: string): Html {
    const one = (src: string, scheme?: string): Html =>
      html`<img class=${scheme} src=${this.page.url(src, 'media', at)} alt=${alt} ${this.page.imageSize(src, at)}>`
    return light === dark ? one(light) : html`${one(light, 'vd-on-light')}${one(dark, 'vd-on-dark')}`
  }
}
