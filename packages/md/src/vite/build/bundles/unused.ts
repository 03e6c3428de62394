import type { Rolldown } from 'vite'
import type { Bundle } from './bundle.ts'
import { removeFiles } from './bundle.ts'

/**
 * Takes out of the browser's bundle what no published page uses, such as the islands of a draft. `stylesheets` are
 * the CSS files that the build has made. What other plugins and the user's own inputs have added stays.
 */
export function removeUnused(
  output: Rolldown.OutputBundle,
  bundle: Bundle,
  used: { entries: Set<string>; files: string[] },
  stylesheets: string[],
): void {
  const ours = new Set(bundle.entryFiles)
  const foreign = Object.values(output).flatMap((item) =>
    item.type === 'chunk' && item.isEntry && !ours.has(item.fileName) ? item.fileName : [],
  )
  const chunks = bundle.closure([...foreign, ...Array.from(used.entries, (id) => bundle.fileOf(id))], true)
  const code = chunks.map((file) => (output[file]?.type === 'chunk' ? output[file].code : '')).join()
  const isSheet = new Set(stylesheets)
  const kept = new Set([
    ...used.files,
    ...chunks,
    ...bundle.filesOf(bundle.closure(foreign, true)),
    // A page links its CSS itself, so a CSS file of the bundler's is kept only if code names it, for a dynamic import.
    ...bundle.filesOf(chunks).filter((file) => !isSheet.has(file) || code.includes(file)),
  ])
  const allChunks = bundle.closure([...ours], true)
  const unused = [...allChunks, ...bundle.filesOf(allChunks), ...stylesheets].filter(
    (file) => !kept.has(file),
  )
  removeFiles(output, unused)
}
