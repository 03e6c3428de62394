// The one rule for which of a project's files may reach a reader.
import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { lookup } from 'mrmime'
import { isFile, realPath } from './paths.ts'

const SECRET_FOLDER = /\/\.(?:git|hg|svn|ssh|gnupg|aws|azure|kube|docker|wrangler)(?:\/|$)/i
const SECRET_NAMES = [
  /^\.env(?:rc|[._-].*)?$|\.env$|^\.dev\.vars/i,
  /^(?:\.(?:npmrc|yarnrc(?:\.yml)?|pypirc|netrc|pgpass|htpasswd|git-credentials|secrets?|vault-token)|_netrc)$/i,
  /^id_(?:rsa|dsa|ecdsa|ed25519)(?:_sk)?$|\.(?:p12|pfx|jks|keystore|ppk|tfstate)$/i,
]
/** A file such as `.env.example` holds no real values, so it may be published. */
const SAMPLE = /[._-](?:example|sample|template|dist)(?:\.env)?$/i
/** Files that are searched for a private key. Their names are no proof, since they may hold public certificates. */
const MAY_HOLD_A_KEY = /\.(?:pem|key|p8|crt|asc|json)$|\/[^./]*$/i
const PRIVATE_KEY =
  /-----BEGIN [A-Z ]*PRIVATE KEY(?: BLOCK)?-----(?:\s|\\n)+(?:[\w-]+: .*\s+)*[A-Za-z\d+/]{40}/

/** A file's path as given and with symbolic links followed. Both are checked, so that a link cannot hide a secret. */
function resolveNames(file: string): string[] {
  return [...new Set([file, realPath(file)])]
}

/** Whether a file is a repository's data, a key or a list of secrets. No setting lets a page show or publish one. */
export function isSecret(file: string): boolean {
  const holdsKey = (path: string): boolean =>
    MAY_HOLD_A_KEY.test(path) && isFile(path) && PRIVATE_KEY.test(readFileSync(path, 'latin1'))
  return hasSecretName(file) || resolveNames(file).some(holdsKey)
}

/** Like `isSecret`, but goes by the path alone and does not look for a key in the file. */
export function hasSecretName(file: string): boolean {
  return resolveNames(file).some(
    (path) =>
      SECRET_FOLDER.test(path) ||
      (SECRET_NAMES.some((pattern) => pattern.test(posix.basename(path))) && !SAMPLE.test(path)),
  )
}

/**
 * Whether a file is a dotfile or lies in a dot folder. Media files in dot folders are not hidden, since sites keep them
 * in `.github` and `.gitbook`. A dot folder that contains one of `homes`, the site's own folders, does not count.
 */
export function isHidden(file: string, homes: string[]): boolean {
  const knownHomes = homes.flatMap(resolveNames)
  return resolveNames(file).some((path) => {
    if (posix.basename(path).startsWith('.')) return true
    if (isMedia(path)) return false
    // Package managers keep packages in dot folders such as `.pnpm`, so only the path within the package counts.
    const inside = path.lastIndexOf('/node_modules/')
    const subpaths = inside < 0 ? knownHomes.map((home) => posix.relative(home, path)) : [path.slice(inside)]
    return subpaths.every((subpath) => /(?:^|\/)\.(?!\.\/)/.test(subpath))
  })
}

export function isMedia(file: string): boolean {
  // mrmime takes the suffix `.ts` for MPEG video, but in a project it is TypeScript.
  return /^(?:image|video|audio|font)\/|\/pdf$/.test(lookup(file) ?? '') && !/\.m?ts$/i.test(file)
}

/** Whether a file is named like a loader file (`.server.ts`), in any letter case, since some disks ignore case. */
export function hasLoaderName(file: string): boolean {
  return resolveNames(file).some((path) => /\.server\.[cm]?[jt]sx?$/i.test(path))
}
