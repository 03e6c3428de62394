// On the public registry the @void scope is someone else's, so a new site gets our packages from where this one came.
import { existsSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import { LOCK_FILES } from '../../system/packages.ts'
import { findUp, normalizePath } from '../../system/paths.ts'
import { readText } from '../../system/read.ts'
import { CommandError } from '../command/errors.ts'
import { dependenciesOf, OWN_FOLDER, readPackageJson } from './manifest.ts'

export interface PackageSpecs {
  /** What package.json says for each package, by name. */
  specs: Record<string, string>
  /** The exact git commits that pnpm must be allowed to build. */
  approvals: string[]
}

interface Origin {
  /** The folder that a relative `spec` starts from. */
  folder: string
  spec: string
}

const OUR_PART = /(?<=void-)md(?=-\d[^/\\]*\.tgz)|(?<=packages[/\\])md(?=\/?(?:&|$))/
const LOCAL = /^(file:|link:|(?=\.{0,2}\/))(.*)/

/** Whether a dependency comes from the registry, as `^1.0.0`, `latest` and `npm:…` do, and not from a URL or a path. */
export function isFromRegistry(spec: string): boolean {
  return spec.startsWith('npm:') || !/[:/]/.test(spec)
}

/** Finds the source of the packages `names`, given without their scope. `ownFolder` is where `@void/md` is installed. */
export function findSource(target: string, names: string[], ownFolder = OWN_FOLDER): PackageSpecs {
  const { folder, spec } = findOrigin(target, resolve(ownFolder))
  const id = spec.includes('path:') ? lockedId(folder) : undefined
  // A git source is pinned to one commit, since pnpm approves a build for one commit, and all packages must share it.
  const commit = id && /\b[\da-f]{40}\b/.exec(id)?.[0]
  const pinned = commit && !spec.includes(commit) ? spec.replace(/#.*?(path:[^&]*).*/, `#${commit}&$1`) : spec
  return {
    specs: Object.fromEntries(
      names.map((name) => [`@void/${name}`, specFor(name, { folder, spec: pinned }, target)]),
    ),
    approvals: id ? names.map((name) => `@void/${name}@${id.replace(OUR_PART, name)}`) : [],
  }
}

function findOrigin(target: string, ownFolder: string): Origin {
  // npx and pnpm dlx also install into a project, a temporary one.
  const installers = [...normalizePath(ownFolder).matchAll(/\/node_modules\//g)].map(({ index }) =>
    ownFolder.slice(0, index),
  )
  for (const folder of [target, ...installers]) {
    const spec = dependenciesOf(readPackageJson(folder))['@void/md']
    if (spec && !isFromRegistry(spec)) return { folder, spec }
  }
  if (installers.length === 0) return { folder: ownFolder, spec: `file:${ownFolder}` }
  throw new CommandError(
    'Cannot tell which tarball or git URL @void/md was installed from, and the package of that name on the registry ' +
      'is another project. Run init straight from the tarball: npx file:<folder>/void-md-<version>.tgz init',
  )
}

function specFor(name: string, { folder, spec }: Origin, target: string): string {
  if (spec.startsWith('workspace:')) return spec
  const [, protocol, path] = LOCAL.exec(spec) ?? []
  const own = path === undefined ? spec : resolve(folder, path)
  if (name !== 'md' && !OUR_PART.test(own))
    throw new CommandError(
      `Cannot tell where @void/${name} is from "${spec}". Keep the tarballs' names as \`npm run pack\` wrote them.`,
    )
  const sibling = own.replace(OUR_PART, name)
  if (path === undefined) return sibling
  if (!existsSync(sibling))
    throw new CommandError(
      `@void/${name} should be at ${sibling}, and is not. \`npm run pack\` writes all the tarballs.`,
    )
  return `${protocol || 'file:'}${normalizePath(relative(target, sibling))}`
}

/** How pnpm names the commit of `@void/md` that it installed for the project in `folder`. */
function lockedId(folder: string): string | undefined {
  const lock = findUp(folder, LOCK_FILES.pnpm)
  return lock && /^ {2}'@void\/md@([^']+)':$/m.exec(readText(lock))?.[1]
}
