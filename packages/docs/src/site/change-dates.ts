import { execFile, spawn } from 'node:child_process'
import { setTimeout as delay } from 'node:timers/promises'

const MARKDOWN_FILES = ['--', '*.md', '*.mdx', '*.markdown']
const LOG_OPTIONS = [
  '--no-show-signature',
  '--no-renames',
  '--decorate=short',
  '--format=%x01%cs %D',
  '--name-only',
  '--relative',
  '-z',
]
const COMMIT = '\x01'
/** How long the dev server's first page waits for the dates. */
const DEV_WAIT_MS = 200

/**
 * The day of each Markdown file's last commit, by its path under the folder. It is empty outside a repository. Unless
 * `isWhole` is set, it may be returned while a long history is still being read, and is filled later.
 */
export async function readChangeDates(folder: string, isWhole: boolean): Promise<Map<string, string>> {
  const dates = new Map<string, string>()
  const reading = fillDates(dates, folder)
  await (isWhole ? reading : Promise.race([reading, delay(DEV_WAIT_MS)]))
  return dates
}

/** Reads the history from its newest commit, and stops once every file has a date. */
async function fillDates(dates: Map<string, string>, cwd: string): Promise<void> {
  const listing = await new Promise<string>((resolve) =>
    execFile('git', ['ls-files', '-z', ...MARKDOWN_FILES], { cwd, maxBuffer: Infinity }, (error, output) =>
      resolve(error ? '' : output),
    ),
  )
  const undated = new Set(listing.split('\0').filter(Boolean))
  if (undated.size === 0) return
  const git = spawn('git', ['log', ...LOG_OPTIONS, ...MARKDOWN_FILES], {
    cwd,
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  let [heading, unread] = ['', '']
  for await (const text of git.stdout.setEncoding('utf8')) {
    const fields = (unread + String(text)).split('\0')
    unread = fields.pop() ?? ''
    for (const field of fields.map((written) => written.replace(/^\n/, ''))) {
      if (field.startsWith(COMMIT)) heading = field.slice(1)
      // The oldest commit of a shallow clone, which git marks as grafted, seems to have added every file.
      else if (!/ grafted\b/.test(heading) && undated.delete(field)) dates.set(field, heading.slice(0, 10))
    }
    if (undated.size === 0) break
  }
  git.kill()
}
