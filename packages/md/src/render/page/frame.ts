// The layout that an extension puts around all others.
import type { Location } from '../../model/diagnostic.ts'
import type { Frontmatter, Heading } from '../../model/page.ts'
import { visibilityOf } from '../../model/visibility.ts'
import type { PageTranslation } from '../../routing/nav.ts'
import { isNotFoundPage, isStatusPage, markdownCopyFile, type PageFile } from '../../routing/routes.ts'
import { escapeRegExp } from '../../util/text.ts'
import { encodePath, isLocalUrl } from '../../util/url.ts'
import { labelsAt, type FrameSlot, type FrameStylesheet } from '../config.ts'
import type { RootRenderer } from '../roots/root-renderer.ts'
import type { RenderSources } from '../sources.ts'
import type { PageComponents } from './components.ts'
import type { LoadedPage } from './load-page.ts'

/** The page that a frame is rendered around. */
export interface FramePage {
  /** The page's route, such as `/guide/setup`, without Vite's `base`. */
  path: string
  /** From the frontmatter or the first h1. It is `''` for a page that has neither. */
  title: string
  /** The page's frontmatter. To read a key in any letter case, use `fieldOf()` of `@void/md/extension/runtime`. */
  frontmatter: Frontmatter
  /** The headings of a Markdown page, in order. */
  headings: Heading[]
  /** The HTML of a Markdown page. A page that is a component has none. */
  content: string | undefined
  /** This page in each locale that has it, its own among them. */
  translations: PageTranslation[]
  /** Whether the built server renders the page for each request. It then has no Markdown copy, and is not in search. */
  isOnDemand: boolean
  /** The URL of the page's Markdown copy, if the option `llms` gives it one. */
  markdownUrl: string | undefined
  /** Whether this is the 404 page of the site or of a locale. */
  isNotFound: boolean
  /** Whether this is one of an extension's `pages`, which stand in for those that the site lacks. */
  isFallback: boolean
  /** The words of the interface by key, from the option `labels` and the page's locale. */
  labels: Record<string, string | undefined>
  /** The file and line at which a key of the frontmatter is set. */
  locate(key: string): Location
  /** Resolves a URL that is written at `at`, checks that it leads somewhere, and publishes the file that it names. */
  url(written: string, role: 'link' | 'media', at: Location): string
  /** The size in pixels of the local image whose URL is written at `at`. */
  imageSize(written: string, at: Location): { width: number; height: number } | undefined
  /** Publishes `text` as a file, and returns its URL. */
  publish(name: string, text: string): string
}

/** The props of a frame's component, which the other functions of its module get too. */
export interface FrameProps<Data = unknown> {
  /** The `data` that the extension's `read()` returned. */
  site: Data
  /** The page that is being rendered. */
  page: FramePage
}

/** What the search index knows of a page besides its text. */
export interface SearchEntry {
  /** Where the page is in the site, such as "Guide › Basics". It is shown with the result. */
  section?: string
  /** A key for the part of the site that the page is in. A search can be limited to it. */
  scope?: string
}

/** What a frame's module may export besides its component. */
interface FrameHooks {
  editContent?(html: string, props: FrameProps): string
  /** Called only for a page that has no title of its own. */
  pageTitle?(props: FrameProps): string
  searchEntry?(props: FrameProps): SearchEntry | false
}

export interface PageFrame {
  /** The HTML of a Markdown page, as the frame has edited it. */
  markdown: string | undefined
  title: string | undefined
  search: SearchEntry | false | undefined
  wrap(body: string): Promise<string>
}

/** `layout: false` and `layout: '!name'` leave out all that is around a page. */
function hasFrame({ config }: RenderSources, { layout }: LoadedPage): boolean {
  return config.frame !== undefined && layout !== false && !String(layout).startsWith('!')
}

/** The frame's stylesheets that `content` needs. A dry run passes none, so that all are recorded for the server. */
export function frameStylesheets({ config, ids }: RenderSources, content: string | undefined): string[] {
  const isNeeded = ({ classes, when }: FrameStylesheet): boolean =>
    content === undefined || (when?.test(content) !== false && (!classes || hasClass(content, classes)))
  return (config.frame?.stylesheets ?? []).filter(isNeeded).map(({ file }) => ids.importOnly(file))
}

function hasClass(html: string, classes: readonly string[]): boolean {
  const names = classes.map(escapeRegExp).join('|')
  return names !== '' && new RegExp(`class=["'](?:[^"']*\\s)?(?:${names})[\\s"']`).test(html)
}

export async function loadFrame(
  site: RenderSources,
  given: {
    page: PageFile
    path: string
    loaded: LoadedPage
    markdown: string | undefined
    translations: PageTranslation[]
    isOnDemand: boolean
  },
  components: PageComponents,
  renderer: RootRenderer,
): Promise<PageFrame | undefined> {
  const { config, ids, links, assets } = site
  const { path, loaded, markdown, translations, isOnDemand } = given
  const { file, isFallback = false } = given.page
  if (!config.frame || !hasFrame(site, loaded)) return undefined
  const { module, slots = {} } = config.frame
  const at = { file, line: 1 }
  const frame = await components.load(ids.file(module), at)
  const { frontmatter, title, locate } = loaded
  const headings = loaded.compiled?.headings ?? []
  const hasCopy =
    config.options.llms &&
    loaded.compiled &&
    !isOnDemand &&
    !isStatusPage(path, config) &&
    visibilityOf(frontmatter, site.marks?.get(path)).isListed
  const page: FramePage = {
    path,
    title,
    frontmatter,
    headings,
    content: markdown,
    translations,
    isOnDemand,
    markdownUrl: hasCopy ? config.base + encodePath(markdownCopyFile(path, config)) : undefined,
    isNotFound: isNotFoundPage(path, config.locales),
    isFallback,
    locate,
    labels: labelsAt(path, config),
    url: (url, role, place) =>
      isLocalUrl(url) ? links.url({ type: 'url', role, url, file: place.file, line: place.line }, path) : url,
    imageSize: (url, place) => (isLocalUrl(url) ? links.imageSize(url, place.file) : undefined),
    publish: (name, text) => assets.textUrl(name, text),
  }
  const props = { site: site.frameData, page }
  const { editContent, pageTitle, searchEntry } = frame.exports as FrameHooks

  async function renderSlot({ strategy, ...imported }: FrameSlot): Promise<string> {
    const part = await components.load(await ids.component(imported), imported, strategy !== 'only')
    const offered = { page: { path, title, headings } }
    const accepted = part.renderer.acceptedProps?.(part.component, offered) ?? offered
    return strategy
      ? renderer.island(part, strategy, accepted, {}, { ...at, inline: false })
      : renderer.static(part.renderer, [{ component: part.component, props: accepted }], {}, part.id, at)
  }

  return {
    markdown: markdown !== undefined && editContent ? editContent(markdown, props) : markdown,
    title: title || pageTitle?.(props),
    search: searchEntry?.(props),
    async wrap(body) {
      const filled: Record<string, string> = { default: body }
      for (const [name, slot] of Object.entries(slots)) filled[name] = await renderSlot(slot)
      return renderer.static(frame.renderer, [{ component: frame.component, props }], filled, frame.id, at)
    },
  }
}
