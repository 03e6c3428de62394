import { existsSync } from 'node:fs'
import { posix } from 'node:path'
import {
  readText,
  type Diagnostic,
  type ExtensionProject,
  type KeyPath,
  type Location,
} from '@void/md/extension'
import { isRecord } from '@void/md/extension/runtime'
import { parseJson } from '../util/parse-json.ts'
import { asRecord } from '../util/values.ts'
import { checkSettings } from './check.ts'
import type { DocsSettings } from './types.ts'

export interface LoadedSettings {
  settings: DocsSettings
  /** The folder that relative paths in the settings start from. */
  folder: string
  /** Each path at which `docs.json` is looked for, so that dev can watch them. */
  files: string[]
  notes: Diagnostic[]
  locate(path: KeyPath): Location
}

/** Reads `docs.json` from the root, or else from the pages folder. A key of `given` replaces the file's. */
export function readSettings(
  given: DocsSettings,
  { root, pagesDir, locateOption }: ExtensionProject,
): LoadedSettings {
  const files = [...new Set([root, pagesDir])].map((folder) => `${folder}/docs.json`)
  const file = files.find((candidate) => existsSync(candidate))
  const read = file === undefined ? undefined : parseJson(readText(file), file, 'invalid-setting')
  const own = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined))

  function locate(path: KeyPath): Location {
    if (read && !Object.hasOwn(own, path[0] ?? '')) return read.locate(path)
    // The argument of `voidDocs()` has no positions, so Vite's config is searched for the text of the value or its key.
    const value = path.reduce<unknown>((owner, key) => Object(owner)[key], own)
    const key = path.findLast((step) => typeof step === 'string') ?? 'voidDocs('
    const byValue = typeof value === 'string' ? [`'${value}'`, `"${value}"`] : []
    const call = locateOption('voidDocs(')
    return {
      file: call.file,
      // Reading a line parses the config, which only a diagnostic should cost.
      get line() {
        return ([...byValue, key].map(locateOption).find(({ line }) => line > 1) ?? call).line
      },
    }
  }

  const value = read?.value
  if (read && !isRecord(value)) checkSettings(value, read.locate)
  const settings = { ...asRecord(value), ...own }
  return {
    settings,
    folder: file ? posix.dirname(file) : root,
    files,
    notes: checkSettings(settings, locate),
    locate,
  }
}
