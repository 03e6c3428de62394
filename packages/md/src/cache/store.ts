import { closeSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { listFolder } from '../system/paths.ts'
import { isRunning } from '../system/process.ts'
import {
  appendEntry,
  openPack,
  PACK_NAME,
  publishDraft,
  readEntry,
  startDraft,
  type Entry,
  type Pack,
} from './pack.ts'

/** A cache of strings by key. A file that cannot be read or written causes a miss, never an error. */
export interface Store {
  get(key: string): string | undefined
  set(key: string, value: string): void
  /** Makes what was set visible to later builds, and drops old entries. */
  close(): void
}

export interface DiskStore extends Store {
  getBytes(key: string): Buffer | undefined
  set(key: string, value: string | Uint8Array): void
}

const MAX_PACKS = 12
const MIN_BUDGET_BYTES = 32 * 2 ** 20
/** The store may hold this many builds' worth of data, so that switching branches or options finds a warm cache. */
const WORKING_SETS_KEPT = 3
const DAY_MS = 24 * 60 * 60 * 1000

/** Opens the disk cache. Each build adds one pack and edits none, so that concurrent builds need no lock. */
export function openStore(directory: string): DiskStore {
  const { packs, sequence } = loadPacks(directory)
  const entries = new Map<string, Entry>()
  for (const pack of packs) for (const entry of pack.entries) entries.set(entry.key, entry)
  const used = new Set<string>()
  let draft: Pack | undefined
  let writable = true

  function write(key: string, value: Buffer): void {
    draft ??= startDraft(directory, sequence)
    entries.set(key, appendEntry(draft, key, value))
  }

  function carryOver(pack: Pack, wanted: (key: string) => boolean): void {
    for (const entry of pack.entries) {
      const value = entries.get(entry.key) === entry && wanted(entry.key) && readEntry(entry)
      if (value) write(entry.key, value)
    }
  }

  function publish(newest: Pack): void {
    let workingSet = 0
    for (const key of used) workingSet += entries.get(key)?.length ?? 0
    const { expired, merged } = planCleanUp(packs, newest.size, workingSet)
    for (const pack of expired) carryOver(pack, (key) => used.has(key))
    for (const pack of merged) carryOver(pack, () => true)
    publishDraft(newest, workingSet)
    for (const pack of [...expired, ...merged]) remove(pack.path)
  }

  function getBytes(key: string): Buffer | undefined {
    const entry = entries.get(key)
    const value = entry && readEntry(entry)
    if (value) used.add(key)
    return value
  }

  return {
    getBytes,
    get: (key) => getBytes(key)?.toString(),
    set(key, value) {
      entries.delete(key)
      used.add(key)
      if (writable) writable = succeeds(() => write(key, Buffer.from(value)))
    },
    close() {
      const newest = draft
      if (newest) {
        if (!writable || !succeeds(() => publish(newest))) remove(newest.path)
        packs.push(newest)
      }
      for (const pack of packs.splice(0)) succeeds(() => closeSync(pack.descriptor))
      entries.clear()
      draft = undefined
      writable = false
    },
  }
}

/** Opens the packs, oldest first, and gives the next one's number. Deletes damaged packs and abandoned drafts. */
function loadPacks(directory: string): { packs: Pack[]; sequence: number } {
  const packs: Pack[] = []
  let sequence = 0
  for (const name of listFolder(directory).sort()) {
    const [, number, writer, kind] = PACK_NAME.exec(name) ?? []
    if (!kind) continue
    sequence = Number(number) + 1
    const path = join(directory, name)
    succeeds(() => {
      const pack = kind === 'pack' ? openPack(path) : undefined
      if (pack) packs.push(pack)
      else if (kind === 'pack' || isAbandoned(path, Number(writer))) remove(path)
    })
  }
  return { packs, sequence }
}

/** The oldest packs expire until the store fits its budget. If too many remain, all but the largest are merged. */
function planCleanUp(packs: Pack[], added: number, workingSet: number): { expired: Pack[]; merged: Pack[] } {
  const largestWorkingSet = Math.max(workingSet, ...packs.map((pack) => pack.workingSet))
  const budget = Math.max(MIN_BUDGET_BYTES, WORKING_SETS_KEPT * largestWorkingSet)
  let size = packs.reduce((sum, pack) => sum + pack.size, added)
  const expired: Pack[] = []
  const kept: Pack[] = []
  for (const pack of packs) {
    if (size > budget) {
      expired.push(pack)
      size -= pack.size
    } else kept.push(pack)
  }
  const merged = kept.length < MAX_PACKS ? [] : kept.sort((a, b) => b.size - a.size).slice(1)
  return { expired, merged }
}

function isAbandoned(draft: string, writer: number): boolean {
  // Check the age too, since another process may have been given the id of the draft's dead writer.
  return !isRunning(writer) || Date.now() - statSync(draft).mtimeMs > DAY_MS
}

function remove(path: string): void {
  succeeds(() => rmSync(path))
}

function succeeds(action: () => unknown): boolean {
  try {
    action()
    return true
  } catch {
    return false
  }
}
