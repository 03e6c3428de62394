// The commands of `void-api`, and what each prints.
import { watch } from 'node:fs'
import { resolve } from 'node:path'
import { attach } from './attach.ts'
import { InputError, type Diagnostic } from './diagnostics.ts'
import { readUtf8 } from './files.ts'
import type { Reader } from './model.ts'
import { applyPlan, makePlan, type Settings } from './plan.ts'
import { splitFrontmatter } from './stored/frontmatter.ts'
import { listOrphans } from './stored/orphans.ts'

const DEBOUNCE_MS = 100

function runToEnd<Result>(steps: Generator<void, Result>): Result {
  for (;;) {
    const { done, value } = steps.next()
    if (done) return value
  }
}

export function formatDiagnostic({ file, line, severity, message, code }: Diagnostic): string {
  return `${file}:${line}: ${severity}: ${message} [${code}]`
}

export function write(settings: Settings, read: Reader): void {
  const plan = makePlan(settings, read)
  runToEnd(applyPlan(plan, settings.root))
  const { sources, written, unchanged, removed, zones, orphans } = plan
  console.log(
    `${sources} sources, ${written.length} written, ${unchanged} unchanged, ${removed.length} removed, ${zones} zones kept, ${orphans.length} new orphans`,
  )
  for (const { file, frontmatter } of orphans)
    console.log(
      `  ${file} (${frontmatter.kind === 'zone' ? frontmatter.anchor : `all of ${frontmatter.page}`})`,
    )
}

/** Writes now, and after each change of a source. An error is only printed, since the next change may fix it. */
export function writeOnChange(settings: Settings, read: Reader): void {
  const run = (): void => {
    try {
      write(settings, read)
    } catch (error) {
      if (error instanceof InputError) console.error(formatDiagnostic(error.diagnostic))
      else console.error(`void-api: ${(error as Error).message}`)
    }
  }
  let timer: NodeJS.Timeout | undefined
  watch(resolve(settings.root, settings.folder), { recursive: true }, (_event, name) => {
    // The output folder may be inside the source folder, and writing a page must not start another run.
    if (/\.md(?:\.tmp)?$/.test(name ?? '')) return
    clearTimeout(timer)
    timer = setTimeout(run, DEBOUNCE_MS)
  }).on('error', (error) => console.error(`void-api: ${error.message}`))
  run()
}

/** Reports stale pages and orphans without writing anything. Returns the exit code. */
export function check(settings: Settings, read: Reader, asJson: boolean): number {
  const diagnostics: Diagnostic[] = []
  const warn = (code: string, message: string, file: string, line = 1): void =>
    void diagnostics.push({ severity: 'warning', code, message, file, line })
  let pages = 0
  try {
    const { written, unchanged, removed, orphans } = makePlan(settings, read)
    pages = written.length + unchanged
    for (const { file } of written)
      warn('stale-page', 'This page is missing or out of date. Run void-api.', file)
    for (const file of removed)
      warn('stale-page', 'The source of this page is gone, or exports nothing. Run void-api.', file)
    for (const { frontmatter, line } of orphans) {
      const message =
        frontmatter.kind === 'zone'
          ? `${frontmatter.anchor} is gone, so this zone would become an orphan.`
          : 'This page has text outside its zones, which would become an orphan.'
      warn('new-orphan', message, frontmatter.page, line)
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    diagnostics.push(error.diagnostic)
  }
  for (const file of listOrphans(settings.root))
    warn('orphan', 'Attach this orphan to an anchor, or delete it.', file)
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length
  const report = { pages, errors, warnings: diagnostics.length - errors, diagnostics, notes: [] }
  if (asJson) console.log(JSON.stringify(report, null, 2))
  else console.log(diagnostics.map(formatDiagnostic).join('\n') || `${pages} pages are up to date`)
  return Number(diagnostics.length > 0)
}

export function showOrphans(root: string): void {
  const lines = listOrphans(root).map((file) => {
    const { kind, anchor, page } = splitFrontmatter(readUtf8(root, file), file).data
    return `${file}: ${kind === 'zone' ? `a zone of ${anchor}, from` : 'all of'} ${page}`
  })
  console.log(lines.join('\n') || 'There are no orphans.')
}

export function attachOrphan(root: string, file: string, anchor: string, out: string | undefined): void {
  console.log(`The zone is now in ${runToEnd(attach(root, file, anchor, out))}.`)
}
