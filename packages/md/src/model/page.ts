import type { Diagnostic, Location } from './diagnostic.ts'

export type Frontmatter = Record<string, unknown>

export interface Heading {
  depth: number
  /** The heading's `id` in the page. */
  slug: string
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
  /** The route, without base. */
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
  /** `link` is navigated to, and `media` is loaded by the page. So are the other two, after they have been bundled. */
  role: 'link' | 'media' | 'module' | 'stylesheet'
  /** Set where the URL is in CSS: that of a `style` attribute, or of a `<style>` element. */
  inCss?: 'attribute' | 'element'
  /** Set where something other than the site is likely to serve it, as with a form's `action`. */
  optional?: true
  /** Set where it may publish no file but an image of the pages folder. */
  untrusted?: true
  /** Set for the `src` of an image that may get a `srcset`. */
  isResponsive?: true
  /** Free of HTML entities; percent-encoding is the author's or the parser's. */
  url: string
}

/** The place in a local `<img>` for ` width="…" height="…"`, and with the option `images` for a `srcset`. */
export interface ImageSizeHole {
  type: 'size'
  /** Set with that option. */
  responsive?: {
    src: UrlHole
    /** The width that the tag gives, in pixels. */
    width?: number
    /** Whether the tag must get no width and height. */
    isSized: boolean
    /** Whether it has its own `sizes`. */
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
  /** Those of an element in a compound component, each as ` name="value"`. */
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
  /** Set where the options name it. Its `source` then starts from the project's root, and `line` is its first use. */
  siteWide?: true
  /** The module's code, which starts on `line`, and the page that shows it. `source` is then a name that no file has. */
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
  /** Set once the tags inside it have been joined to its tree: the component that renders that tree. */
  compound?: string
  /** Whether the tag stands among text, where only phrasing content is allowed. */
  inline: boolean
  /** Whether that text is in a `<p>`, which a block element would split. */
  inParagraph: boolean
}

/** Browser behaviour or CSS that the page's markup needs. */
export type Feature = 'code' | 'copy' | 'tabs' | 'diagram'

/** Plain JSON, so that it can be cached. */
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
