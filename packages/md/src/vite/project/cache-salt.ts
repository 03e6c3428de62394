import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { hash } from '../../cache/hash.ts'
import { markdownOptionsOf } from '../../content/config.ts'
import { listTermFiles } from '../../markdown/files/glossary-files.ts'
import type { SiteConfig } from '../../site/config.ts'
import { ownFile } from '../../system/own-file.ts'
import { LOCK_FILES } from '../../system/packages.ts'
import { findUp } from '../../system/paths.ts'

/** The first two say what is installed, where a lock file says only what should be. */
const PACKAGE_LISTS = [
  'node_modules/.pnpm/lock.yaml',
  'node_modules/.package-lock.json',
  ...Object.values(LOCK_FILES),
]

/** All that a result depends on besides its own text. It is absent for what must not be cached. */
export interface CacheSalts {
  pages?: string
  blocks?: string
  /** For the search index, which depends on no option. */
  packages: string
}

/** A function among the options may read anything, so nothing that it has a part in is cached. */
export function cacheSalts(config: SiteConfig, diagrams: boolean): CacheSalts {
  const shiki = createRequire(import.meta.url).resolve('shiki/package.json')
  const installed = [ownFile('build-id'), shiki, findUp(config.root, ...PACKAGE_LISTS) ?? ''].map(contentOf)
  const saltOf = (settings: object): string | undefined => {
    let isData = true
    const described = JSON.stringify(settings, (_key, value: unknown) => {
      if (typeof value === 'function' || value instanceof Promise) isData = false
      return value instanceof RegExp ? String(value) : value
    })
    return isData ? hash(described, process.version, ...installed) : undefined
  }
  const options = markdownOptionsOf(config)
  const terms =
    options.glossary && listTermFiles(options.glossary)?.map((file) => hash(file, contentOf(file)))
  // A transformer's hooks may be a class's methods, which JSON does not show.
  const packages = hash(...installed)
  if (options.shiki?.transformers?.length) return { packages }
  const syntax = config.extensionParts.flatMap((part) => (part.syntax ? (part.cacheKey ?? [undefined]) : []))
  return {
    packages,
    pages: syntax.includes(undefined)
      ? undefined
      : saltOf({
          syntax,
          ...options,
          diagrams,
          images: Boolean(config.options.images),
          componentSuffixes: [...config.componentSuffixes],
          terms,
          locales: config.locales,
        }),
    blocks: saltOf(options.shiki ?? {}),
  }
}

function contentOf(file: string): string {
  try {
    return readFileSync(file, 'latin1')
  } catch {
    return ''
  }
}
