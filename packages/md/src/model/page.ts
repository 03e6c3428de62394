import type { Diagnostic, Location } from './diagnostic.ts'

/** The keys and values of the block at the top of a page, as plain JSON. It is `{}` for a page without one. */
export type Frontmatter = Record<string, unknown>

/** A heading of a page, as a table of contents needs it. */
export interface Heading {
  /** The level: 1 for `#`, up to 6. */
  depth: number
  /** The heading's `id` in the page. */
  slug: string
  /** The heading as plain text, without markup. */
  text: string
}

/** What a list of pages needs to know about one of them. */
export interface PageMetadata {
  frontmatter: Frontmatter
  /** `frontmatter.title`, else the text of the first h1, else `''`. */
  title: string
  headings: Heading[]
}

/** An entry of `@void/md/pages`. */
export interface MdPage extends PageMetadata {
  /** The page's route, such as `/guide/setup`, without Vite's `base`. */
  path: string
}

/**
 * HTML with holes for all that depends on something other than the page's own files. Routes, asset names and
 * components are filled in later, so a cached page stays right when they change.
 */
export type Fragment = Array<string | UrlHole | ImageSizeHole | ComponentUse>

/** One local URL inside a double-quoted attribute, or in CSS. `file` is what a relative URL starts from. */
export interface UrlHole extends Location {
  type: 'url'
  /** A `link` is navigated to, and `media` is loaded as it is. A `module` or `stylesheet` is bundled first. */
  role: 'link' | 'media' | 'module' | 'stylesheet'
  /** Set where the URL is in CSS: that of a `style` attribute, or of a `<style>` element. */
  inCss?: 'attribute' | 'element'
  /** Set where something other than the site is likely to serve it, as with a form's `action`. */
  optional?: true
  /** Set for a URL from text that the author did not write. It may publish only an image of the pages folder. */
  untrusted?: true
  /** Set for the `src` of an image that may get a `srcset`. */
  isResponsive?: true
  /** Set for the frontmatter's `image`. It gets no `srcset`, but is replaced by a copy if it has metadata. */
  isSharingImage?: true
  /** The URL with its HTML entities decoded. Percent-encoding is left as it is. */
  url: string
}

/** The place in a local `<img>` for ` width="…" height="…"`, and with the option `images` for a `srcset`. */
export interface ImageSizeHole {
  type: 'size'
  /** Set only with the option `images`. */
  responsive?: {
    src: UrlHole
    /** The width that the tag gives, in pixels. */
    width?: number
    /** Whether the author may have sized the image, as with a class, so that no `width` and `height` are added. */
    isSized: boolean
    /** Whether the tag has its own `sizes` attribute. */
    hasSizes: boolean
  }
  /** The height that the tag gives, in pixels. Only the width is then missing. */
  height?: number
  url: string
  file: string
}

export type PropValue =
  | { value: unknown }
  /** In devalue's format, for a literal that JSON cannot hold. */
  | { serialized: string }
  /** `from` is `frontmatter`, `data`, or the name of one of the page's `values`. */
  | { from: string; path: Array<string | number> }
  | { list: PropValue[] }
  | { record: Record<string, PropValue> }
  /** The attributes of an element inside a compound component, each as ` name="value"`. */
  | { attributes: Fragment }

/** A name that the page script imports. `line` is the import's. */
export interface PageImport extends Location {
  name: string
  /** The import's specifier, as written. */
  source: string
  /** `default`, `*` for a namespace, or the name of the export. */
  exportName: string
}

/** A component that the page uses as a tag. `name` is the tag's, with its dots. */
export interface ComponentImport extends PageImport {
  /** The properties that lead from the export to the component: `Title` for `<Card.Title>`. */
  members?: string[]
  /**
   * Set for one of the option `components`. `source` then starts from the project's root, and `line` is its first use.
   */
  siteWide?: true
  /** Set for a demo: its code, which starts on `line`, and the page that shows it. `source` is then a virtual id. */
  demo?: { code: string; page: string }
}

export interface ComponentUse extends Location {
  type: 'component'
  /** The `name` of one of the page's `components`. */
  name: string
  /** `load`, `idle`, `visible`, `only` or `media:(query)`; null for static HTML. */
  strategy: string | null
  props: Record<string, PropValue>
  /** Children are the slot `default`. */
  slots: Record<string, Fragment>
  /** The slots that were written as one element. */
  elementSlots?: string[]
  /** Set once this tag and the tags inside it have become one compound: the name of the component that renders it. */
  compound?: string
  /** Whether the tag stands among text, where only phrasing content is allowed. */
  inline: boolean
  /** Whether that text is in a `<p>`, which a block element would split. */
  inParagraph: boolean
}

/** Browser behaviour or CSS that the page's markup needs. */
export type Feature = 'code' | 'copy' | 'tabs' | 'diagram'

/** What the compiler makes of one Markdown file. It is plain JSON, so that it can be cached. */
export interface CompiledPage extends PageMetadata {
  body: Fragment
  components: ComponentImport[]
  /** The JSON files and images that props read. */
  values: PageImport[]
  /** The page script without its component imports, or `''` if nothing is left to run. */
  clientCode: string
  /** The line of the page's file that the first line of `clientCode` is on. */
  clientCodeLine: number
  clientLang: 'js' | 'ts'
  /** Every `id` (and `<a name>`) in `body`, which links can point to. */
  ids: string[]
  features: Feature[]
  firstDiagram?: Location
  /** Absolute, normalised paths of the other files that the page read. */
  dependencies: string[]
  /** Warnings and notes. Errors are thrown. */
  diagnostics: Diagnostic[]
}
