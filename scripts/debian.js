import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** Gives what `find` gives. If that is nothing, root on Debian gets the package installed first. */
export function ensurePackage(name, find) {
  if (!find() && process.getuid?.() === 0 && existsSync('/etc/debian_version'))
    execSync(`apt-get update && apt-get install --yes ${name}`, { stdio: 'inherit' })
  const found = find()
  if (!found) throw new Error(`${name} was not found. Install it, and put it on the PATH.`)
  return found
}

/** The path of a program, which Debian has in the package `packageName`. */
export function ensureProgram(name, packageName = name) {
  // Debian leaves /usr/sbin off the PATH of ordinary users.
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
  return ensurePackage(packageName, () =>
    folders.map((folder) => join(folder, name)).find((file) => existsSync(file)),
  )
}
