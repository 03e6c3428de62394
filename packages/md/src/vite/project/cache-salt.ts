import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { hash } from '../../cache/hash.ts'
import { markdownOptionsOf } from '../../content/config.ts'
import { listTermFiles } from '../../markdown/files/glossary-files.ts'
import type { SiteConfig } from '../../site/config.ts'
import { ownFile } from '../../system/own-file.ts'
import { LOCK_FILES } from '../../system/packages.ts'
import { findUp } from '../../system/paths.ts'

/** The lists in `node_modules` are preferred: they say what is installed, and a lock file only what should be. */
const PACKAGE_LISTS = [
  'node_modules/.pnpm/lock.yaml',
  'node_modules/.package-lock.json',
  ...Object.values(LOCK_FILES),
]

/** Hashes of all that a cached result depends on besides its own text. Without a salt, that kind is not cached. */
export interface CacheSalts {
  pages?: string
  blocks?: string
  /** The salt of the search index, which depends on the installed packages and on no option. */
  packages: string
}

/** A function among the options may read anything, so no result that depends on such an option is cached. */
export function cacheSalts(config: SiteConfig, diagrams: boolean): CacheSalts {
  const shiki = createRequire(import.meta.url).resolve('shiki/package.json')
  const installed = [ownFile('build-id'), shiki, findUp(config.root, ...PACKAGE_LISTS) ?? ''].map(readOrEmpty)
  const hashSettings = (settings: object): string | undefined => {
    let isData = true
    const described = JSON.stringify(settings, (_key, value: unknown) => {
      if (typeof value === 'function' || value instanceof Promise) isData = false
      return value instanceof RegExp ? String(value) : value
    })
    return isData ? hash(described, process.version, ...installed) : undefined
  }
  const options = markdownOptionsOf(config)
  const terms =
    options.glossary && listTermFiles(options.glossary)?.map((file) => hash(file, readOrEmpty(file)))
  const packages = hash(...installed)
  // A Shiki transformer's hooks may be methods of a class, which `JSON.stringify` would not show to be functions.
  if (options.shiki?.transformers?.length) return { packages }
  const syntax = config.extensionParts.flatMap((part) => (part.syntax ? (part.cacheKey ?? [undefined]) : []))
  return {
    packages,
    pages: syntax.includes(undefined)
      ? undefined
      : hashSettings({
          syntax,
          ...options,
          diagrams,
          images: Boolean(config.options.images),
          componentSuffixes: [...config.componentSuffixes],
          terms,
          locales: config.locales,
        }),
    blocks: hashSettings(options.shiki ?? {}),
  }
}

function readOrEmpty(file: string): string {
  try {
    return readFileSync(file, 'latin1')
  } catch {
    return ''
  }
}
