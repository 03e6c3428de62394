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
/** A sample holds no real values. */
const SAMPLE = /[._-](?:example|sample|template|dist)(?:\.env)?$/i
/** These also hold certificates and public keys, which sites offer for download. */
const MAY_HOLD_A_KEY = /\.(?:pem|key|p8|crt|asc|json)$|\/[^./]*$/i
const PRIVATE_KEY =
  /-----BEGIN [A-Z ]*PRIVATE KEY(?: BLOCK)?-----(?:\s|\\n)+(?:[\w-]+: .*\s+)*[A-Za-z\d+/]{40}/

/** The spellings under which a file is judged: as it was asked for, and with its links followed. */
function namesOf(file: string): string[] {
  return [...new Set([file, realPath(file)])]
}

/** Whether a file is a repository's data, a key or a list of secrets. No setting lets a page show or publish one. */
export function isSecret(file: string): boolean {
  const holdsKey = (path: string): boolean =>
    MAY_HOLD_A_KEY.test(path) && isFile(path) && PRIVATE_KEY.test(readFileSync(path, 'latin1'))
  return hasSecretName(file) || namesOf(file).some(holdsKey)
}

export function hasSecretName(file: string): boolean {
  return namesOf(file).some(
    (path) =>
      SECRET_FOLDER.test(path) ||
      (SECRET_NAMES.some((pattern) => pattern.test(posix.basename(path))) && !SAMPLE.test(path)),
  )
}

/**
 * Whether a file is a dotfile, or is in a dot folder and no picture, sound, film or PDF. Sites keep those in
 * folders such as `.github` and `.gitbook`. Dot folders that hold the site itself, one of `homes`, do not count.
 */
export function isHidden(file: string, homes: string[]): boolean {
  const knownHomes = homes.flatMap(namesOf)
  return namesOf(file).some((path) => {
    if (posix.basename(path).startsWith('.')) return true
    if (isMedia(path)) return false
    // Package managers keep packages in dot folders.
    const inside = path.lastIndexOf('/node_modules/')
    const ways = inside < 0 ? knownHomes.map((home) => posix.relative(home, path)) : [path.slice(inside)]
    return ways.every((way) => /(?:^|\/)\.(?!\.\/)/.test(way))
  })
}

export function isMedia(file: string): boolean {
  // By its extension, TypeScript is a kind of video.
  return /^(?:image|video|audio|font)\/|\/pdf$/.test(lookup(file) ?? '') && !/\.m?ts$/i.test(file)
}

/** Whether a file is named as server code is. Any letter case counts, since some disks ignore it. */
export function hasLoaderName(file: string): boolean {
  return namesOf(file).some((path) => /\.server\.[cm]?[jt]sx?$/i.test(path))
}
