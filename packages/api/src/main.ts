import { existsSync, statSync } from 'node:fs'
import { posix } from 'node:path'
import { parseArgs } from 'node:util'
import { attachOrphan, check, formatDiagnostic, showOrphans, write, writeOnChange } from './commands.ts'
import { InputError, UsageError } from './diagnostics.ts'
import { fromRoot } from './files.ts'

const HELP = `Usage: void-api <source folder> --out <folder> [options]
       void-api orphans [--attach <file> <anchor>]

  --include <glob>   Only these sources. It can be repeated, as can --exclude
  --exclude <glob>   Not these. Tests are always left out
  --tsconfig <file>  Default: tsconfig.json in the source folder, or in the one above
  --watch            Write again on each change
  --check            Write nothing, and fail if a page is stale or there is an orphan
  --json             With --check, print the findings as JSON
  -h, --help         Show this text

Exit code: 0 if all is well, 1 for findings or a failure, 2 for a wrong command line.`

const OPTIONS = {
  out: { type: 'string' },
  include: { type: 'string', multiple: true },
  exclude: { type: 'string', multiple: true },
  tsconfig: { type: 'string' },
  attach: { type: 'string' },
  watch: { type: 'boolean' },
  check: { type: 'boolean' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const

/** Runs the command line of `void-api`, and returns the exit code. */
export async function main(args: string[]): Promise<number> {
  try {
    return await run(args)
  } catch (error) {
    if (error instanceof InputError) {
      console.error(`${formatDiagnostic(error.diagnostic)}\nNothing was written.`)
      return 1
    }
    const { code = '', message, syscall } = error as NodeJS.ErrnoException
    const isUsage = error instanceof UsageError || code.startsWith('ERR_PARSE_ARGS')
    if (!isUsage && !syscall) throw error
    console.error(`void-api: ${message}`)
    return isUsage ? 2 : 1
  }
}

async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true })
  const [first, second, third] = positionals
  const root = process.cwd()
  const out = values.out === undefined ? undefined : fromRoot(root, values.out)
  if (values.help) {
    console.log(HELP)
    return 0
  }
  if (first === 'orphans') {
    if (third !== undefined || (values.attach === undefined) !== (second === undefined))
      throw new UsageError('Write: void-api orphans --attach <file> <anchor>')
    if (values.attach && second) attachOrphan(root, values.attach, second, out)
    else showOrphans(root)
    return 0
  }

  if (first === undefined || second !== undefined || out === undefined)
    throw new UsageError(`One source folder and --out are needed.\n\n${HELP}`)
  if (!statSync(first, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`"${first}" is not a folder.`)
  if (values.check ? values.watch : values.json)
    throw new UsageError('--json goes only with --check, and --watch only without it.')
  const folder = fromRoot(root, first)
  const tsconfig =
    values.tsconfig ??
    ['.', '..'].map((step) => posix.join(folder, step, 'tsconfig.json')).find((file) => existsSync(file))
  const settings = { root, folder, out, include: values.include ?? [], exclude: values.exclude ?? [] }
  // The TypeScript compiler is slow to load, so `--help` and `orphans` do without it.
  const read = (await import('./reader/typescript.ts')).typescriptReader(root, tsconfig)
  if (values.check) return check(settings, read, values.json ?? false)
  ;(values.watch ? writeOnChange : write)(settings, read)
  return 0
}
