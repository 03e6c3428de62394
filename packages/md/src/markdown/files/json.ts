import { fail, reasonOf } from '../../model/diagnostic.ts'
import type { PageImport } from '../../model/page.ts'
import { valueAt } from '../../model/props.ts'

/** What an import gets from the text of a JSON file. */
export function readJsonExport(
  text: string,
  { source, exportName, ...at }: Omit<PageImport, 'name'>,
): unknown {
  let data: unknown
  try {
    data = JSON.parse(text)
  } catch (error) {
    fail('unreadable-file', `${source} cannot be read: ${reasonOf(error)}`, at)
  }
  if (exportName === 'default') return data
  return exportName === '*' ? { ...Object(data), default: data } : valueAt(data, [exportName])
}
