import { islandMarker, slotTemplate, type Marker } from '../../islands/marker.ts'
import { parseTemplate, slotTokens, type Template } from '../../islands/placeholders.ts'
import type {
  ComponentRef,
  DocumentRef,
  Layer,
  PageContext,
  PageScope,
  Renderer,
  RootContext,
} from '../../islands/renderer.ts'
import { createDiagnostic, fail, type Diagnostic, type Location } from '../../model/diagnostic.ts'
import type { ComponentUse, Fragment } from '../../model/page.ts'
import { resolveProps, type Props, type PropSources } from '../../model/props.ts'
import { serialize } from '../../model/serialize.ts'
import { hoistHeadTags, readHeadTags } from '../head/hoist.ts'
import type { HeadLayer } from '../head/parse.ts'
import { componentError } from '../module-errors.ts'
import { requireBrowserEntry } from '../modules.ts'
import { contextHint, type UsedComponent } from './context-hint.ts'
import type { PagePortal } from './portals.ts'

export interface PageSetup {
  context: PageContext
  /** The start of each id prefix. It keeps apart several documents on one page. */
  namespace: string
  /** The URL that our island loader imports for a module. Absent inside Void, which hydrates the markers itself. */
  entryUrl?(entry: string): string
  /**
   * Hydrates each static component that holds islands. An imported document sets this, because its browser code knows
   * only the components that the Markdown names, and could not mount those islands otherwise.
   */
  hydrateHosts?: boolean
  /** Edits the HTML and the props that a component has written. */
  rewrite?(html: string, at: Location): string
  locateError?(error: unknown): Location | undefined
}

/** What the holes of one Markdown body are filled from. */
export interface BodySources extends PropSources {
  components: Record<string, ComponentRef>
}

type Slots = Record<string, string>
/** Where a root is written. `hint` is added to the error if the root fails to render. */
type Origin = Location & { hint?: string }
type Placement = Origin & { inline: boolean; inParagraph?: boolean }
type FillSlot = (use: { name: string; openingTag: string }, inPortal: boolean) => string
/** A static root has a `host`, through which it renders the islands and documents inside it. */
type Root = { layers: Layer[]; slots: Slots; idPrefix: string; host?: RootContext['host'] }

const SPLITS_PARAGRAPH =
  /<(address|article|aside|blockquote|details|dialog|div|dl|fieldset|figure|footer|form|h[1-6]|header|hgroup|hr|main|menu|nav|ol|p|pre|search|section|table|ul)[\s>/]/

/**
 * Renders the roots of one page, and splices them together. A root is a component tree that a framework renders by
 * itself. Roots are rendered one after another, so that their generated ids are the same every time.
 */
export class RootRenderer {
  /** Tags that go into the head unchanged, because islands look for them as they hydrate. */
  readonly fixedHead = new Set<string>()
  /** What each static root wrote for the head. */
  readonly staticHeads: HeadLayer[] = []
  readonly islands: Array<{ entry: string; strategy: string }> = []
  /** The browser modules of imported documents. */
  readonly scripts = new Set<string>()
  readonly warnings: Diagnostic[] = []
  /** The HTML and the props that components wrote, without the Markdown around and inside it. */
  readonly componentHtml: string[] = []
  readonly #portals: PagePortal[] = []
  readonly #page: Required<PageScope> = { values: new Map(), collectors: [] }
  readonly #setup: PageSetup
  readonly #deferred: Array<(slots: Slots, inParagraph: boolean) => Promise<string>> = []
  #roots = 0

  constructor(setup: PageSetup) {
    this.#setup = setup
  }

  /** Renders Markdown with its holes filled. `around` lists the components that the fragment is inside. */
  async body(fragment: Fragment, sources: BodySources, around: UsedComponent[] = []): Promise<string> {
    let html = ''
    for (const part of fragment) {
      if (typeof part === 'string') html += part
      else if (part.type === 'component') html += await this.#componentUse(part, sources, around)
      else html += sources.fill?.(part) ?? ''
    }
    return html
  }

  /** Renders a root that ships no JavaScript, apart from the islands inside it. */
  async static(renderer: Renderer, layers: Layer[], slots: Slots, name: string, at: Origin): Promise<string> {
    const host: RootContext['host'] = {
      island: (component, strategy, props) =>
        this.#defer((parts, inline) =>
          this.island(component, strategy, props, parts, {
            ...at,
            hint: undefined,
            inline,
            inParagraph: inline,
          }),
        ),
      document: (document) => this.#defer(() => this.#document(document)),
    }
    const root = { layers, slots, host, idPrefix: this.#nextPrefix() }
    return this.#render(renderer, root, name, at, (slot) => slots[slot.name] ?? '')
  }

  async island(
    component: ComponentRef,
    strategy: string,
    props: Props,
    slots: Slots,
    at: Placement,
  ): Promise<string> {
    const module = requireBrowserEntry(component, at)
    const entry = this.#setup.entryUrl?.(module)
    const json = entry ? serializeProps(props, component.id, at) : JSON.stringify(props)
    const marker: Marker = {
      id: component.id,
      strategy,
      props: this.#collect(json, at),
      inline: at.inline,
      entry,
    }
    this.islands.push({ entry: module, strategy })
    const unrendered = new Map(Object.entries(slots))
    let html = ''
    if (strategy !== 'only') {
      if (entry) marker.idPrefix = this.#nextPrefix()
      const layers = [{ component: component.component, props }]
      const root = { layers, slots, idPrefix: marker.idPrefix ?? '' }
      html = await this.#render(component.renderer, root, component.id, at, (slot, inPortal) => {
        // The island loader looks for slots only inside the marker, so a slot in a portal needs its template too.
        if (!inPortal) unrendered.delete(slot.name)
        return `${slot.openingTag}${slots[slot.name]}</void-slot>`
      })
      this.#checkParagraph(html, component.id, at)
    }
    for (const [name, content] of unrendered) html += slotTemplate(name, content)
    return islandMarker(marker, html)
  }

  /** Call this after the last root. It places the portals, and returns the head tags that `app` modules collected. */
  async finish(
    page: { body: string; content: string },
    at: Location,
  ): Promise<typeof page & { collected: string[] }> {
    const collected = new Set<string>()
    try {
      for (const collect of this.#page.collectors)
        for (const { html } of readHeadTags(await collect())) if (html) collected.add(html)
    } catch (error) {
      const thrownAt = this.#setup.locateError?.(error)
      throw componentError(error, 'An app module failed to collect its head', at, thrownAt)
    }
    if (this.#portals.length === 0) return { ...page, collected: [...collected] }
    const { warnings, ...placed } = (await import('./portals.ts')).placePortals(page, this.#portals)
    this.warnings.push(...warnings)
    return { ...placed, collected: [...collected] }
  }

  async #componentUse(use: ComponentUse, sources: BodySources, around: UsedComponent[]): Promise<string> {
    const component = sources.components[use.compound ?? use.name]
    if (!component) throw new Error(`<${use.name}> has not been loaded.`)
    const props = resolveProps(use, sources)
    const slots: Slots = {}
    for (const [name, fragment] of Object.entries(use.slots))
      slots[name] = await this.body(fragment, sources, [...around, { use, component }])
    const { file, line, inline, inParagraph } = use
    const at = { file, line, inline, inParagraph, hint: contextHint({ use, component }, around) }
    if (use.strategy) return this.island(component, use.strategy, props, slots, at)

    const islandsBefore = this.islands.length
    const layers = [{ component: component.component, props }]
    const html = await this.static(component.renderer, layers, slots, component.id, at)
    if (this.#setup.hydrateHosts && this.islands.length > islandsBefore)
      return this.island(component, 'load', props, slots, at)
    this.#checkParagraph(html, component.id, use)
    return html
  }

  async #document(document: DocumentRef): Promise<string> {
    for (const script of document.scripts) this.scripts.add(script)
    const html = await this.body(document.body, document)
    this.componentHtml.push(html)
    return `<div class="void-md">${html}</div>`
  }

  async #render(renderer: Renderer, root: Root, name: string, at: Origin, slot: FillSlot): Promise<string> {
    const { layers, slots, idPrefix, host } = root
    const context = { ...this.#setup.context, host }
    const rendered = await Promise.resolve()
      .then(() => renderer.render({ layers, slots: slotTokens(slots), idPrefix, context, page: this.#page }))
      .catch((error: unknown) => {
        throw componentError(error, `${name} failed to render`, at, this.#setup.locateError?.(error))
      })
    for (const { tag, trace } of rendered.unresolved ?? []) {
      const message = `<${tag}> is neither imported nor registered, so it renders nothing.`
      const hint = "Import it in this component, or register it in your adapter's `app` module."
      // A compiled template does not map this call to its line, so only the file is known.
      const file = this.#setup.locateError?.(trace)?.file
      const place = file ? { file, line: 1 } : at
      this.warnings.push(createDiagnostic('warning', 'unknown-component', message, place, hint))
    }
    let html = this.#collect(rendered.html, at)
    const head = rendered.head.map((tag) => this.#collect(tag, at))
    // The head tags of a static root in a site are merged with the page's. Those of an island, or of any root
    // outside a site (no route), stay as they are.
    if (host && context.route) {
      const hoisted = hoistHeadTags(html)
      this.staticHeads.push({ tags: [...head.flatMap(readHeadTags), ...hoisted.tags] })
      html = hoisted.html
    } else for (const tag of head) this.fixedHead.add(tag)

    const filled = await this.#fill(parseTemplate(html), slot, false)
    for (const { target, html: teleported } of rendered.portals ?? []) {
      const inside = await this.#fill(parseTemplate(this.#collect(teleported, at)), slot, true)
      this.#portals.push({ target, html: inside, root: host ? undefined : idPrefix, at })
    }
    return filled
  }

  /** Applies `rewrite` to what a component wrote, and adds the result to `componentHtml`. */
  #collect(html: string, at: Location): string {
    const rewritten = this.#setup.rewrite?.(html, at) ?? html
    this.componentHtml.push(rewritten)
    return rewritten
  }

  async #fill(template: Template, slot: FillSlot, inPortal: boolean): Promise<string> {
    let html = ''
    for (const part of template) {
      if (typeof part === 'string') html += part
      else if (part.type === 'slot') html += slot(part, inPortal)
      else {
        const slots: Slots = {}
        for (const [name, inner] of Object.entries(part.parts))
          slots[name] = await this.#fill(inner, slot, inPortal)
        html += await this.#deferred[Number(part.key)]?.(slots, part.inParagraph)
      }
    }
    return html
  }

  #defer(render: (slots: Slots, inParagraph: boolean) => Promise<string>): string {
    return String(this.#deferred.push(render) - 1)
  }

  #nextPrefix(): string {
    return `${this.#setup.namespace}${this.#roots++}-`
  }

  #checkParagraph(html: string, name: string, at: Placement): void {
    const block = at.inParagraph && SPLITS_PARAGRAPH.exec(html)
    if (!block) return
    const message = `${name} renders a <${block[1]}> inside a paragraph, which browsers split in two.`
    const hint = 'Put the tag alone on its lines, or have the component render inline elements.'
    this.warnings.push(createDiagnostic('warning', 'block-in-paragraph', message, at, hint))
  }
}

function serializeProps(props: Props, component: string, { file, line }: Location): string {
  try {
    return serialize(props)
  } catch (error) {
    const { message, path = '' } = error as Error & { path?: string }
    fail(
      'island-prop',
      `The prop "${path.replace(/^\./, '')}" of the island ${component} cannot be sent to the browser: ${message}.`,
      { file, line },
      'Props hold data: JSON values, undefined, Date, Map, Set, RegExp, URL and BigInt.',
    )
  }
}
