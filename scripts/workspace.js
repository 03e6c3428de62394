import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { buildIfChanged } from './build-if-changed.js'

export const root = fileURLToPath(new URL('..', import.meta.url))
export const { packageManager, version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

/** The folders under packages/, which are also the packages' names without the scope. */
export const PACKAGES = readdirSync(join(root, 'packages')).filter((name) =>
  existsSync(join(root, 'packages', name, 'package.json')),
)

/** npm runs a script in the package's folder, and tells where the command was typed. */
export const typedIn = process.env.INIT_CWD ?? process.cwd()

export function run(command, cwd = root) {
  console.log(`\n> ${command}`)
  const { status } = spawnSync(command, { cwd, stdio: 'inherit', shell: true })
  if (status !== 0) process.exit(status ?? 1)
}

/** Through npx, so that a machine needs only Node and npm. It also puts pnpm on the PATH of what it runs. */
export function pnpm(args) {
  run(`npx --yes ${packageManager} ${args}`)
}

export function install() {
  // pnpm keeps a copy of the lock file that it last installed from.
  const [wanted, installed] = ['pnpm-lock.yaml', 'node_modules/.pnpm/lock.yaml'].map(
    (name) => existsSync(join(root, name)) && readFileSync(join(root, name), 'utf8'),
  )
  if (wanted !== installed) pnpm('install --frozen-lockfile --config.confirmModulesPurge=false')
}

export function installAndBuild() {
  install()
  buildIfChanged(root, PACKAGES, () => pnpm('run build'))
}

/** Writes tarballs of the built packages into `folder`. `names` are their folders under packages/. */
export function pack(names, folder) {
  const filters = names.map((name) => `--filter "./packages/${name}"`).join(' ')
  // Without scripts, since `prepack` would build each package once more.
  pnpm(`${filters} --config.ignore-scripts=true pack --pack-destination "${folder}"`)
}

/**
 * Drops the settings with which the package manager describes this checkout, before commands run in a user's site.
 * A new site then takes npm. pnpm would count a site inside the checkout as a part of the workspace.
 */
export function forgetCheckout() {
  for (const name of ['user_agent', 'local_prefix']) delete process.env[`npm_config_${name}`]
}

/** Stops for a wrong command line. */
export function fail(message) {
  console.error(message)
  process.exit(2)
}
