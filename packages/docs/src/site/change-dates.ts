import { execFile } from 'node:child_process'

const COMMIT = '\x01'

/** The day of each Markdown file's last commit, by its path under the folder. It is empty outside a repository. */
export async function readChangeDates(folder: string): Promise<Map<string, string>> {
  const options = [
    '--no-show-signature',
    '--no-renames',
    '--decorate=short',
    '--format=%x01%cs %D',
    '--name-only',
    '--relative',
    '-z',
  ]
  const log = await new Promise<string>((resolve) =>
    execFile(
      'git',
      ['log', ...options, '--', '*.md', '*.mdx', '*.markdown'],
      { cwd: folder, maxBuffer: Infinity },
      (error, output) => resolve(error ? '' : output),
    ),
  )
  const dates = new Map<string, string>()
  for (const commit of log.split(COMMIT)) {
    const [heading = '', ...names] = commit.split(/\0\n?/)
    // Skip the oldest commit of a shallow clone, which git marks as grafted: it seems to have added every file.
    if (/ grafted\b/.test(heading)) continue
    for (const name of names) if (!dates.has(name)) dates.set(name, heading.slice(0, 10))
  }
  return dates
}
