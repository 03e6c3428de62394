import { fork } from 'node:child_process'
import { once } from 'node:events'
import { statSync } from 'node:fs'
import { relative } from 'node:path'
import type { Diagnostic } from '../../model/diagnostic.ts'
import type { SiteReport } from '../../site/write/write-site.ts'
import { normalizePath, realPath } from '../../system/paths.ts'
import { count, formatDiagnostic } from '../../system/report.ts'
import { projectError } from '../../vite/modules/bundler-errors.ts'
import { parseArguments } from '../command/arguments.ts'
import { UsageError } from '../command/errors.ts'

export async function check(args: string[]): Promise<number> {
  const { dir = '.', json } = parseArguments(args, { json: { type: 'boolean' } })
  if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`"${dir}" is not a folder.`)

  const { pages, diagnostics, notes } = await buildInChild(realPath(dir))
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length
  const warnings = diagnostics.length - errors
  const here = normalizePath(process.cwd())
  if (json) {
    const listed = ({ severity, code, message, file, line, hint }: Diagnostic): Diagnostic => {
      return { severity, code, message, file: normalizePath(relative(here, file)), line, hint }
    }
    const report = { pages, errors, warnings, diagnostics: diagnostics.map(listed), notes: notes.map(listed) }
    console.log(JSON.stringify(report, null, 2))
  } else {
    for (const diagnostic of [...notes, ...diagnostics])
      console.log(`${formatDiagnostic(diagnostic, here)}\n`)
    const counts = [count(errors, 'error'), count(warnings, 'warning')]
    if (notes.length > 0) counts.push(count(notes.length, 'note'))
    console.log(`${count(pages, 'page')} checked: ${counts.join(', ')}`)
  }
  return diagnostics.length > 0 ? 1 : 0
}

/** Builds in a child process, since the user's code may print into our JSON, exit, or leave a timer running. */
async function buildInChild(root: string): Promise<SiteReport> {
  const child = fork(new URL('check-build.js', import.meta.url), {
    cwd: root,
    stdio: ['ignore', 2, 2, 'ipc'],
  })
  let result: SiteReport | undefined
  child.on('message', (message: SiteReport) => (result = message))
  const [code, signal] = await once(child, 'close')
  const message = `The build stopped before it was done, with ${signal ?? `exit code ${code}`}.`
  return result ?? { pages: 0, diagnostics: [projectError(root, 'build-failed', message)], notes: [] }
}
