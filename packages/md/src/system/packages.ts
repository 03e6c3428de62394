// Finds and loads the packages that a project has installed.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { ownFile } from './own-file.ts'
import { findUp } from './paths.ts'

/** The name of each package manager's lock file. */
export const LOCK_FILES = {
  pnpm: 'pnpm-lock.yaml',
  npm: 'package-lock.json',
  yarn: 'yarn.lock',
  bun: 'bun.lock',
}

/** The path of the `package.json` of the package `name`, or `undefined` if code in `folder` cannot import it. */
export function findPackage(name: string, folder: string): string | undefined {
  return process.versions.pnp
    ? findWithYarn(name, folder)
    : findUp(folder, `node_modules/${name}/package.json`)
}

/** Yarn's Plug'n'Play has no `node_modules`. Its API throws for a package that `folder` does not depend on. */
function findWithYarn(name: string, folder: string): string | undefined {
  try {
    const issuer = join(folder, 'package.json')
    return createRequire(issuer)('pnpapi').resolveToUnqualified(`${name}/package.json`, issuer) ?? undefined
  } catch {
    return undefined
  }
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
 * Imports an optional peer dependency, or gives `undefined` if it is not installed. `folders` are tried first: a strict
 * package manager may hide the peer from this package, and a linked `@void/md` would find another copy.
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

/**
 * Loads an optional package synchronously, or returns `undefined` if it is not installed. The package is looked for
 * from each of `folders` in turn, then from `@void/md` itself.
 */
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
