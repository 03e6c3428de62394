import { MarkdownError } from '../model/diagnostic.ts'
import { suggest } from '../util/nearest.ts'
import { check } from './check/check.ts'
import { CommandError, UsageError } from './command/errors.ts'
import { CHOICES } from './init/frameworks.ts'
import { init } from './init/init.ts'
import { OWN_FOLDER, readPackageJson } from './init/manifest.ts'

const HELP = `Usage: void-md <command> [options]

  init [dir]            Write a starter site, or the config for the pages that are there.
                        No file is ever overwritten.
    --framework <name>  For islands: ${CHOICES.slice(0, -1).join(', ')} or ${CHOICES.at(-1)} (the default)
    --template <name>   docs (the default), or plain for a short layout of your own
    -y, --yes           Ask nothing, and take the defaults

  check [dir]           Run every content check, and write no site.
    --json              Print the findings as JSON

  -h, --help            Show this text
  -v, --version         Show the version

Exit code: 0 if all is well, 1 for findings or a failure, 2 for a wrong command line.`

const COMMANDS = new Map([
  ['init', init],
  ['check', check],
])

/** Runs the `void-md` command, and gives its exit code. */
export async function main(args: string[]): Promise<number> {
  const has = (...flags: string[]): boolean => flags.some((flag) => args.includes(flag))
  const [name, ...rest] = args
  if (has('--help', '-h') || name === 'help') {
    console.log(HELP)
    return 0
  }
  if (has('--version', '-v')) {
    console.log(readPackageJson(OWN_FOLDER)?.version)
    return 0
  }
  try {
    if (name === undefined) throw new UsageError(`A command is needed.\n\n${HELP}`)
    const command = COMMANDS.get(name)
    if (command) return await command(rest)
    const hint = ['dev', 'build', 'preview'].includes(name)
      ? `That is Vite's job: run \`vite ${name}\`.`
      : suggest(name, [...COMMANDS.keys()], 'commands')
    throw new UsageError(`There is no command "${name}". ${hint}`)
  } catch (error) {
    const isSystemError = error instanceof Error && 'syscall' in error
    if (!(error instanceof CommandError || error instanceof MarkdownError || isSystemError)) throw error
    if (has('--json')) console.log(JSON.stringify({ error: error.message }))
    console.error(`void-md: ${error.message}`)
    return error instanceof CommandError ? error.exitCode : 1
  }
}
