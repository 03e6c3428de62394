import { existsSync } from 'node:fs'
import { readText } from '@void/md/extension'
import { isRecord } from '@void/md/extension/runtime'
import ignore from 'ignore'
import { choosePreset } from './presets.ts'
import type { LoadedSettings } from './read.ts'
import { LIST_KEYS } from './types.ts'

/** A repository's own files, which Mintlify leaves out too. */
const REPOSITORY_FILE = /^(?:readme|license|changelog|contributing)\.md$/i
/** The keys of the settings whose text names a page or a folder. */
const TARGET_KEYS = new Set<string>([...LIST_KEYS, 'root', 'folder', 'href'])

export function ignoreFilePath(pagesDir: string): string {
  return `${pagesDir}/.mintignore`
}

/** Returns a function that says whether a file under the pages folder is left out of the site. */
export function readExcludes(
  { settings, folder }: LoadedSettings,
  pagesDir: string,
): (name: string) => boolean {
  const { navigation, navbar, footer } = settings
  const listed = new Set(findTargets([navigation, navbar, footer], 'pages').map(toStem))
  const { scratchFolders } = choosePreset(settings)
  const isUnlistedScratch = (folders: string[]): boolean => {
    const path = `${folders.join('/')}/`.toLowerCase()
    return (
      scratchFolders.includes(folders.at(-1) ?? '') &&
      ![...listed].some((stem) => `${stem}/`.startsWith(path))
    )
  }
  const isRepository = navigation !== undefined && folder === pagesDir
  const isNoPage = (name: string): boolean =>
    /^snippets\//i.test(name) ||
    (isRepository && REPOSITORY_FILE.test(name)) ||
    name
      .split('/')
      .slice(0, -1)
      .some((_, index, folders) => isUnlistedScratch(folders.slice(0, index + 1)))

  const file = ignoreFilePath(pagesDir)
  const rules = ignore().add(existsSync(file) ? readText(file) : '')
  return (name) => {
    const { ignored, unignored } = rules.test(name)
    return ignored || (!unignored && isNoPage(name) && !listed.has(toStem(name)))
  }
}

function findTargets(value: unknown, key: string): string[] {
  if (typeof value === 'string') return TARGET_KEYS.has(key) ? [value] : []
  if (Array.isArray(value)) return value.flatMap((item) => findTargets(item, key))
  return isRecord(value) ? Object.entries(value).flatMap(([inner, item]) => findTargets(item, inner)) : []
}

function toStem(target: string): string {
  return target.replace(/^\.?\/|(?:\.(?:mdx?|markdown|html)|\/)?(?:#.*)?$/g, '').toLowerCase()
}
