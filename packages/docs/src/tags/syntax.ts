import type { ExtensionSyntax } from '@void/md/extension'
import type { IconSets } from '../icons/icon-sets.ts'
import { SECTIONS } from '../markup/placeholders.ts'
import type { Catalog } from '../openapi/catalog.ts'
import { pageEnd } from '../openapi/page-end.ts'
import { blockTags } from './blocks.ts'
import { cardTags } from './cards.ts'
import { fieldTags } from './fields.ts'
import { includeTags } from './includes.ts'
import { inlineTags } from './inline.ts'
import { syncTabs, tabTags } from './tabs.ts'

/** What a docs site adds to Markdown. */
export function docsSyntax(icons: IconSets, catalog: Catalog): ExtensionSyntax {
  return {
    tags: {
      ...blockTags(icons),
      ...cardTags(icons),
      ...tabTags(icons),
      ...inlineTags(icons),
      ...fieldTags,
      ...includeTags,
    },
    importedTag(source, exportName) {
      if (source === '@astrojs/starlight/components') return exportName
      return source.startsWith('@theme/')
        ? source.slice('@theme/'.length).replace(/^Admonition$/, 'Aside')
        : undefined
    },
    syncTabs,
    pageEnd: (page) => pageEnd(page, catalog),
    install(md) {
      md.block.ruler.before('table', 'sections', (state, line) => {
        const text = state.src.slice(
          (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0),
          state.eMarks[line],
        )
        if (
          text[0] !== '[' ||
          text.trimEnd() !== '[[sections]]' ||
          (state.sCount[line] ?? 0) - state.blkIndent >= 4
        )
          return false
        state.push('sections', '', 0).map = [line, line + 1]
        state.line = line + 1
        return true
      })
      md.renderer.rules.sections = () => `${SECTIONS}\n`
    },
  }
}
