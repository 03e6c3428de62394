import { parseFenceInfo } from './fence-info.ts'
import type { CodeBlock } from './types.ts'

/** Finds a page's fences without parsing it, so that workers can start early. A wrong guess only wastes work. */
export function* guessBlocks(source: string): Generator<CodeBlock> {
  let open: { indent: number; marker: string; info: string; end: number } | undefined
  for (const match of source.matchAll(/^( *)(`{3,}|~{3,})(.*)/gm)) {
    const [line, indent = '', marker = '', info = ''] = match
    if (!open) {
      if (marker.startsWith('`') && info.includes('`')) continue
      open = { indent: indent.length, marker, info, end: match.index + line.length }
    } else if (marker.startsWith(open.marker) && info.trim() === '' && indent.length < open.indent + 4) {
      const code = source.slice(open.end + 1, match.index - 1)
      const dedented = open.indent === 0 ? code : code.replace(new RegExp(`^ {1,${open.indent}}`, 'gm'), '')
      yield { code: dedented, info: parseFenceInfo(open.info) }
      open = undefined
    }
  }
}
