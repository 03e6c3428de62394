import { execSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

/** Installs into the folder, unless an earlier run has. Returns the versions. */
export function install(folder, dependencies) {
  const manifest = JSON.stringify({ private: true, type: 'module', dependencies })
  const receipt = join(folder, 'node_modules/.installed')
  if (!existsSync(receipt) || readFileSync(receipt, 'utf8') !== manifest) {
    console.error(`Installing ${Object.keys(dependencies).join(', ')} into ${folder}`)
    mkdirSync(folder, { recursive: true })
    writeFileSync(join(folder, 'package.json'), manifest)
    execSync('npm install --no-audit --no-fund --loglevel=error', { cwd: folder, stdio: ['ignore', 2, 2] })
    writeFileSync(receipt, manifest)
  }
  return Object.fromEntries(Object.keys(dependencies).map((name) => [name, manifestOf(folder, name).version]))
}

/** The file that a package's command runs. */
export function commandOf(folder, name) {
  const { bin } = manifestOf(folder, name)
  return join(folder, 'node_modules', name, typeof bin === 'string' ? bin : Object.values(bin)[0])
}

function manifestOf(folder, name) {
  return JSON.parse(readFileSync(join(folder, 'node_modules', name, 'package.json'), 'utf8'))
}
