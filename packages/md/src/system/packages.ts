import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { ownFile } from './own-file.ts'
import { findUp } from './paths.ts'

/** By package manager. */
export const LOCK_FILES = {
  pnpm: 'pnpm-lock.yaml',
  npm: 'package-lock.json',
  yarn: 'yarn.lock',
  bun: 'bun.lock',
}

/** The `package.json` of a package that code in `folder` can import. */
export function findPackage(name: string, folder: string): string | undefined {
  return findUp(folder, `node_modules/${name}/package.json`)
}

export interface PackageManifest {
  type?: string
  module?: string
  exports?: unknown
  dependencies?: Record<string, string>
  peerDependencies?: Record<string, string>
}

export function readManifest(name: string, folder: string): PackageManifest | undefined {
  const file = findPackage(name, folder)
  return file === undefined ? undefined : JSON.parse(readFileSync(file, 'utf8'))
}

export function dependsOn({ dependencies, peerDependencies }: PackageManifest, names: string[]): boolean {
  return names.some((name) => name in { ...dependencies, ...peerDependencies })
}

/**
 * An optional peer, if it is installed. The project's copy comes first: a strict package manager may show us none,
 * and where this package is linked, ours is another copy.
 */
export async function importOptional<Exports>(
  name: string,
  ...folders: string[]
): Promise<Exports | undefined> {
  const file = folders.map((folder) => resolveFrom(name, folder)).find(Boolean)
  if (file) return import(pathToFileURL(file).href)
  return import(name).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error
  })
}

/** The same, for a caller that cannot wait. */
export function requireOptional<Exports>(name: string, ...folders: string[]): Exports | undefined {
  const file = [...folders, ownFile('')].map((folder) => resolveFrom(name, folder)).find(Boolean)
  return file === undefined ? undefined : createRequire(import.meta.url)(file)
}

function resolveFrom(name: string, folder: string): string | undefined {
  try {
    return createRequire(join(folder, 'package.json')).resolve(name)
  } catch {
    // A package that exports only to `import` is hidden from `require`, and `import.meta.resolve` takes no folder.
    const manifest = findPackage(name, folder)
    const entry: unknown = manifest && JSON.parse(readFileSync(manifest, 'utf8')).exports?.['.']?.import
    return manifest && typeof entry === 'string' ? join(manifest, '..', entry) : undefined
  }
}
