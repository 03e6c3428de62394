import type { Rolldown } from 'vite'
import { memoize } from '../../../util/memoize.ts'
import type { BundleSheets } from './bundle-sheets.ts'
import { sheetName } from './bundle-sheets.ts'
import { groupSheets } from './sheet-groups.ts'

/** The stylesheets that a site publishes, and which of them each module needs. */
export class Stylesheets {
  /** The files that some page links. */
  readonly linked = new Set<string>()
  readonly files: string[] = []
  readonly #ofSsr: Map<string, string[]>
  readonly #ofBrowser: Map<string, string[]>

  /** Emits the stylesheets as assets of the client build, so that they are named by its rules and plugins see them. */
  constructor(context: Rolldown.PluginContext, ssr: BundleSheets, browser: BundleSheets) {
    const textOfSheet = (sheet: string): string => ssr.texts.get(sheet) ?? browser.texts.get(sheet) ?? ''
    const [ssrLists = [], browserLists = []] = [ssr, browser].map((bundle) =>
      bundle.lists().map(([entry, sheets]) => [entry, sheets.filter(textOfSheet)] as const),
    )
    const groups = groupSheets(
      [...ssrLists, ...browserLists].map(([, sheets]) => sheets),
      textOfSheet,
    )
    const emitGroup = memoize((group: string[]) => {
      const source = group.map(textOfSheet).join('')
      const file = context.getFileName(
        context.emitFile({ type: 'asset', name: `${sheetName(group[0] ?? '')}.css`, source }),
      )
      this.files.push(file)
      return file
    })
    const listFiles = (sheets: string[]): string[] => [
      ...new Set(sheets.map((sheet) => emitGroup(groups.get(sheet) ?? []))),
    ]
    this.#ofSsr = new Map(ssrLists.map(([entry, sheets]) => [entry, listFiles(sheets)]))
    this.#ofBrowser = new Map(browserLists.map(([entry, sheets]) => [entry, listFiles(sheets)]))
  }

  /** Returns the stylesheets of a page that has these entries, in order, and adds them to `linked`. */
  link(ssrIds: string[], browserIds: string[]): string[] {
    const files = new Set([
      ...ssrIds.flatMap((id) => this.#ofSsr.get(id) ?? []),
      ...browserIds.flatMap((id) => this.#ofBrowser.get(id) ?? []),
    ])
    for (const file of files) this.linked.add(file)
    return [...files]
  }
}
