// Replaces the tarballs of a site that `npm run create` made. If that fails, the site is put back as it was.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { FOLDER, holds, listOwnPackages, tarballPath } from './vendor-tarballs.js'
import { version } from './workspace.js'

/** Each package manager's command that updates its lock file. pnpm and Yarn would refuse to where `CI` is set. */
const MANAGERS = [
  { lock: 'pnpm-lock.yaml', command: 'pnpm install --no-frozen-lockfile' },
  { lock: 'package-lock.json', command: 'npm install' },
  { lock: 'yarn.lock', command: 'yarn install', env: { YARN_ENABLE_IMMUTABLE_INSTALLS: 'false' } },
  { lock: 'bun.lock', command: 'bun install' },
]

/** A fault that the user can repair, which is shown without a stack. */
export class UpgradeError extends Error {}

/** Checks that `folder` holds a site with its own tarballs, and gives what `upgradeSite` needs to know of it. */
export function readSite(folder) {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new UpgradeError(`${folder} is not a folder.`)
  const root = realpathSync(folder)
  const refusal = (reason) =>
    new UpgradeError(`${root} is not a site that \`npm run create\` made: ${reason}`)
  if (!existsSync(join(root, 'package.json'))) throw refusal('it has no package.json.')

  let own
  try {
    own = listOwnPackages(root)
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    throw new UpgradeError(`${join(root, 'package.json')} is not valid JSON: ${error.message}`)
  }
  const core = own.find(({ name }) => name === 'md')
  if (!core) throw refusal('its package.json does not name @void/md.')
  if (!core.path) throw refusal(`it takes @void/md from "${core.spec}", and not from its own ${FOLDER}/.`)
  return {
    root,
    vendored: own.filter(({ path }) => path),
    others: own.filter(({ path }) => !path),
    manager: findManager(root, core.path),
  }
}

/** The lock file that names the site's tarball tells the package manager. In a workspace it is above the site. */
function findManager(root, tarball) {
  const managersIn = (folder) => MANAGERS.map((manager) => ({ ...manager, lock: join(folder, manager.lock) }))
  for (let folder = root; folder !== dirname(folder); folder = dirname(folder)) {
    const path = relative(folder, join(root, tarball)).replaceAll('\\', '/')
    const found = managersIn(folder).find(({ lock }) => mentions(lock, path))
    if (found) return found
  }
  const own = managersIn(root)
  return own.find(({ lock }) => existsSync(lock)) ?? own.find(({ command }) => command.startsWith('npm'))
}

function mentions(file, text) {
  return existsSync(file) && readFileSync(file, 'utf8').includes(text)
}

/** `tarballs` has the new bytes for each of `site.vendored`, by name. Gives the report for the user. */
export function upgradeSite(site, tarballs) {
  const { root, vendored, others } = site
  const notes = others.map(({ name, spec }) => `@void/${name} comes from "${spec}", and was left as it is.`)
  if (vendored.every(({ name, path }) => holds(root, path, tarballs[name])))
    return [`${root} has these tarballs of ${version} already.`, ...notes].join('\n')

  // Package managers take a tarball from their cache while its path is the same, so other bytes need another name.
  // All get the same suffix, since `void-md init` derives the other tarballs' names from that of @void/md.
  const isSameVersion = vendored.some(({ name, path }) => path.startsWith(tarballPath(name).slice(0, -4)))
  const checksum = createHash('sha256').update(Buffer.concat(Object.values(tarballs)))
  const suffix = isSameVersion ? `-${checksum.digest('hex').slice(0, 8)}` : ''
  const changes = vendored.map((old) => ({
    old,
    path: tarballPath(old.name, suffix),
    bytes: tarballs[old.name],
  }))

  installOrRestore(site, changes)
  for (const { old, path } of changes) if (old.path !== path) rmSync(join(root, old.path), { force: true })
  return [
    `${root} is upgraded to ${version}:\n`,
    ...changes.map(({ old, path }) => `  ${old.path} -> ${path}`),
    `\nCommit ${FOLDER}/, package.json and the lock file.`,
    ...notes,
  ].join('\n')
}

function installOrRestore({ root, manager }, changes) {
  const manifest = join(root, 'package.json')
  const restoreFiles = snapshot([manifest, manager.lock, ...changes.map(({ path }) => join(root, path))])
  const wasInstalled = [root, dirname(manager.lock)].some((folder) =>
    existsSync(join(folder, 'node_modules')),
  )
  const install = () => {
    console.log(`\n> ${manager.command}`)
    const env = { ...process.env, ...manager.env }
    return spawnSync(manager.command, { cwd: root, env, stdio: 'inherit', shell: true }).status === 0
  }
  // Ctrl+C then stops only the package manager, and this process lives on to restore the site.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {})

  try {
    mkdirSync(join(root, FOLDER), { recursive: true })
    // The text is edited, and not the parsed value, so that the user's formatting stays.
    let text = readFileSync(manifest, 'utf8')
    for (const { old, path, bytes } of changes) {
      writeFileSync(join(root, path), bytes)
      text = text.replaceAll(old.path, path)
    }
    writeFileSync(manifest, text)
    if (!install()) throw new UpgradeError(`\`${manager.command}\` failed.`)
    // With a setting such as npm's `dry-run`, an install succeeds and leaves the lock file behind.
    const stale = changes.find(({ path }) => existsSync(manager.lock) && !mentions(manager.lock, path))
    if (stale)
      throw new UpgradeError(`\`${manager.command}\` did not put ${stale.path} into ${manager.lock}.`)
  } catch (error) {
    restoreFiles()
    // The failed install may have replaced some packages already.
    if (!wasInstalled) rmSync(join(root, 'node_modules'), { recursive: true, force: true })
    const isWhole = !wasInstalled || install()
    restoreFiles()
    const advice = isWhole ? '' : ` Its node_modules may not be: run \`${manager.command}\` there.`
    throw new UpgradeError(`\n${error.message} The site's files are as they were.${advice}`)
  }
}

/** Gives a function that puts these files back as they are now, and removes those that do not exist yet. */
function snapshot(files) {
  const saved = files.map((file) => [file, existsSync(file) ? readFileSync(file) : undefined])
  return () => {
    for (const [file, bytes] of saved) {
      if (!bytes) rmSync(file, { force: true })
      else if (!existsSync(file) || !readFileSync(file).equals(bytes)) writeFileSync(file, bytes)
    }
  }
}
