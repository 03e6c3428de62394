// The tarballs of our packages that a site keeps in its own repository, so that it installs on any machine.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pack, PACKAGES, version } from './workspace.js'

/** Not `vendor`, which other languages' tools take for theirs, and many repositories ignore. */
export const FOLDER = 'tarballs'
const VENDORED = new RegExp(`^file:(?:\\./)?(${FOLDER}/void-[\\w.+-]+\\.tgz)$`)

/** The path of a package's tarball in a site. */
export function tarballPath(name, suffix = '') {
  return `${FOLDER}/void-${name}-${version}${suffix}.tgz`
}

/** Packs our packages `names`, and gives the bytes of each tarball by that name. */
export function packTarballs(names) {
  // The tarballs are not written into the site directly, so that no shell reads the site's path.
  const packed = mkdtempSync(join(tmpdir(), 'void-md-pack-'))
  try {
    pack(names, join(packed, FOLDER))
    return Object.fromEntries(names.map((name) => [name, readFileSync(join(packed, tarballPath(name)))]))
  } finally {
    rmSync(packed, { recursive: true, force: true })
  }
}

/**
 * Our packages among a site's dependencies, as `{ name, spec, path }`. Only a package that comes from the site's own
 * folder of tarballs has a `path`.
 */
export function listOwnPackages(site) {
  const file = join(site, 'package.json')
  const manifest = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) : {}
  const specs = { ...manifest?.devDependencies, ...manifest?.dependencies }
  return PACKAGES.flatMap((name) => {
    const spec = specs[`@void/${name}`]
    return spec === undefined ? [] : { name, spec, path: VENDORED.exec(spec)?.[1] }
  })
}

/** Whether the site's file at `path` holds exactly these bytes. */
export function holds(site, path, bytes) {
  return existsSync(join(site, path)) && readFileSync(join(site, path)).equals(bytes)
}

/** Packs our packages `names` into the site at `target`, and gives what its package.json must say for them. */
export function vendorTarballs(target, names) {
  const tarballs = packTarballs(names)
  const own = listOwnPackages(target)
  const pathOf = (name) => own.find((found) => found.name === name)?.path ?? tarballPath(name)
  const files = [
    [`${FOLDER}/.gitignore`, '# The site installs these, so commit them.\n!*.tgz\n'],
    ...names.map((name) => [pathOf(name), tarballs[name]]),
  ]
  mkdirSync(join(target, FOLDER), { recursive: true })
  // A tarball that is there already stays, since the lock file holds its checksum.
  for (const [path, content] of files)
    if (!existsSync(join(target, path))) writeFileSync(join(target, path), content)
  if (names.some((name) => !holds(target, pathOf(name), tarballs[name])))
    console.warn(
      "\nThe site keeps tarballs that differ from this checkout's. `npm run upgrade` replaces them.\n",
    )
  return {
    specs: Object.fromEntries(names.map((name) => [`@void/${name}`, `file:${pathOf(name)}`])),
    approvals: [],
  }
}
