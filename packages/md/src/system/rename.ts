import { renameSync } from 'node:fs'

const LOCK_CODES = ['EPERM', 'EACCES', 'EBUSY']
const PAUSES_MS = [10, 20, 50, 100, 200, 500, 1000]

/** Renames a file or folder. Windows refuses that while a virus scanner has a new file open, so there it is retried. */
export function rename(from: string, to: string): void {
  for (const pause of process.platform === 'win32' ? PAUSES_MS : []) {
    try {
      return renameSync(from, to)
    } catch (error) {
      if (!LOCK_CODES.includes((error as NodeJS.ErrnoException).code ?? '')) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause)
    }
  }
  renameSync(from, to)
}
