import { existsSync } from 'node:fs'
import { join, relative } from 'node:path'
import { LOCK_FILES } from '../../system/packages.ts'
import { dependenciesOf, type PackageJson } from './manifest.ts'
import { SCRIPTS } from './starter.ts'

/** Command lines, in the order in which to run them. */
export interface NextSteps {
  /** The `cd` into the site's folder, unless that is the working folder. */
  enter: string[]
  install: string[]
  serve: string
}

/** The commands that take the user to a running site. `kept` is the package.json that was there already. */
export function nextSteps(
  target: string,
  packages: Record<string, string>,
  kept: PackageJson | undefined,
): NextSteps {
  const manager = packageManager(target, packages)
  const folder = relative('.', target)

  const installed = dependenciesOf(kept)
  const missing = kept ? Object.entries(packages).filter(([name]) => !(name in installed)) : []
  const specs = missing.map(([name, spec]) => `${name}@${spec}`)
  const install = [specs.length > 0 ? [manager, 'add', '-D', ...specs] : [manager, 'install']]

  const scripts = kept ? Object.entries(SCRIPTS).filter(([name]) => !kept.scripts?.[name]) : []
  if (scripts.length > 0)
    install.push(['npm', 'pkg', 'set', ...scripts.map(([name, command]) => `scripts.${name}=${command}`)])

  const devIsVite = (kept?.scripts?.dev ?? SCRIPTS.dev) === SCRIPTS.dev
  return {
    enter: folder ? [`cd ${shellWord(folder)}`] : [],
    install: install.map((words) => words.map(shellWord).join(' ')),
    serve: devIsVite ? `${manager} run dev` : 'npx vite',
  }
}

export function printSteps(notes: string[], steps: string[]): void {
  const paragraphs = [...notes.map((note) => note.trimEnd()), 'Next steps:']
  console.log(`\n${paragraphs.join('\n\n')}\n\n${steps.map((step) => `  ${step}`).join('\n')}`)
}

function packageManager(target: string, packages: Record<string, string>): string {
  // Only pnpm can install a package from a subfolder of a git repository.
  if (Object.values(packages).some((spec) => /[#&]path:/.test(spec))) return 'pnpm'
  const managers = Object.entries(LOCK_FILES)
  const found =
    managers.find(([, lock]) => existsSync(join(target, lock))) ??
    managers.find(([name]) => process.env.npm_config_user_agent?.startsWith(`${name}/`))
  return found?.[0] ?? 'npm'
}

function shellWord(word: string): string {
  if (/^[\w@./:=-]+$/.test(word)) return word
  return process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", `'\\''`)}'`
}
