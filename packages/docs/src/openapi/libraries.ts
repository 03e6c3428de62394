import { fail, requireOptional, type Location } from '@void/md/extension'
import type * as Sampler from 'openapi-sampler'
import type * as Yaml from 'yaml'
import { ownFile } from '../util/own-file.ts'

interface Libraries {
  'openapi-sampler': typeof Sampler
  yaml: typeof Yaml
}

/** Loads an optional peer dependency. If it is not installed, the error is reported at `at`. */
export function requireLibrary<Name extends keyof Libraries>(
  name: Name,
  root: string,
  at: Location,
): Libraries[Name] {
  const found = requireOptional<Libraries[Name]>(name, root, ownFile('..'))
  if (found) return found
  fail(
    'missing-package',
    `OpenAPI pages need the package "${name}".`,
    at,
    'Install it: npm install -D openapi-sampler yaml',
  )
}
