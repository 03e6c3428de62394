// Turns the links and icons of settings into URLs and SVG, and reports those that lead nowhere.
import {
  createDiagnostic,
  nearest,
  type Diagnostic,
  type ExtensionSite,
  type Locale,
  type Location,
} from '@void/md/extension'
import { addLocale, isLocalUrl, parseLocalUrl } from '@void/md/extension/runtime'
import type { Icon } from '../icons/icon.ts'
import { ICON_HINT, type IconSets } from '../icons/icon-sets.ts'
import type { IconSetting } from '../settings/types.ts'
import type { OperationPages } from './operation-pages.ts'
import { PageIndex, type DocsPage } from './pages.ts'

export interface Destination {
  url: string
  page?: DocsPage
  /** Set where the link leads into the page, and not to its top. */
  isPartial?: boolean
}

/** Only this many warnings get a hint. Finding the nearest name is slow, and a site whose pages moved has thousands. */
const MOST_HINTS = 100

export class Lookup {
  readonly pages: PageIndex
  readonly operations: OperationPages
  readonly diagnostics: Diagnostic[] = []
  readonly #site: ExtensionSite
  readonly #icons: IconSets

  constructor(site: ExtensionSite, icons: IconSets, operations: OperationPages) {
    this.operations = operations
    this.#site = site
    this.#icons = icons
    this.pages = new PageIndex(site, (page) => operations.findOperation(page))
  }

  urlOf({ path }: DocsPage): string {
    return this.#site.routeUrl(path)
  }

  /**
   * Resolves a link, to the page's translation in `locale` if there is one. A dead link is reported and gives
   * `undefined`.
   */
  link(written: string, locale: Locale | undefined, at: () => Location): Destination | undefined {
    if (!isLocalUrl(written)) return { url: written }
    const { path: name, suffix } = parseLocalUrl(written)
    const whole = this.pages.find(written)
    const found = whole ?? this.pages.find(name)
    const page = (found && locale && this.pages.at(addLocale(found.pathInLocale, locale))) || found
    if (page)
      return { url: this.urlOf(page) + (whole ? '' : suffix), page, isPartial: !whole && suffix !== '' }
    if (this.pages.isDraft(name)) return undefined
    // The URL `/` always works: without a home page, it redirects to the first page.
    const other =
      name === '/'
        ? this.#site.routeUrl('/')
        : this.#site.otherUrl(name.replace(/^\/?/, '/').replace(/(.)\/$/, '$1'))
    if (other) return { url: other + suffix }
    const names = this.pages.all.map((candidate) => (name.startsWith('/') ? candidate.path : candidate.name))
    const match = this.diagnostics.length < MOST_HINTS ? nearest(name, names) : undefined
    this.warn(
      `There is no page "${written}", so this entry is left out.`,
      at(),
      match && `Did you mean "${match}"?`,
    )
    return undefined
  }

  warn(message: string, at: Location, hint?: string): void {
    this.diagnostics.push(createDiagnostic('warning', 'missing-page', message, at, hint))
  }

  icon(setting: IconSetting | undefined, at: () => Location): Icon | undefined {
    if (!setting) return undefined
    const icon = this.#icons.icon(setting, at())
    if (icon) return icon
    const message = `There is no icon "${typeof setting === 'string' ? setting : setting.name}", so none is shown.`
    this.diagnostics.push(createDiagnostic('note', 'unknown-icon', message, at(), ICON_HINT))
    return undefined
  }
}
