import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { readText } from '../../system/read.ts'
import { isRecord } from '../../util/records.ts'
import { CommandError } from '../command/errors.ts'

export interface PackageJson {
  version?: string
  type?: string
  packageManager?: string
  scripts?: Record<string, string>
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
}

/** Where `@void/md` itself is installed. */
export const OWN_FOLDER = fileURLToPath(new URL('../../..', import.meta.url))

export function readPackageJson(folder: string): PackageJson | undefined {
  const file = join(folder, 'package.json')
  if (!existsSync(file)) return undefined
  const text = readText(file)
  try {
    const manifest: unknown = JSON.parse(text)
    if (isRecord(manifest)) return manifest
  } catch (error) {
    throw new CommandError(`${file} is not valid JSON: ${(error as Error).message}`)
  }
  throw new CommandError(`${file} must hold a JSON object.`)
}

export function dependenciesOf(manifest: PackageJson | undefined): Record<string, string> {
  return { ...manifest?.devDependencies, ...manifest?.dependencies }
}
