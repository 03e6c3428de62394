// A pack is one file of the disk cache: the values end to end, an index in JSON, then the index's length and checksum.
// It is written as a draft and renamed when complete, so that no reader sees half a pack.
import { randomBytes } from 'node:crypto'
import { closeSync, fstatSync, mkdirSync, openSync, readSync, writeFileSync } from 'node:fs'
import { rename } from '../system/rename.ts'
import { join } from 'node:path'
import { crc32 } from 'node:zlib'

export const PACK_NAME = /^(\d{15})-(\d+)-[\da-f]{8}\.(pack|draft)$/
const FOOTER_BYTES = 8
/** Values are buffered up to this size. One write for each code block would be the store's largest cost. */
const FLUSH_BYTES = 256 * 1024

export interface Pack {
  path: string
  descriptor: number
  /** The total size of the values, in bytes. */
  size: number
  /** How many bytes of the store were read or written by the build that wrote this pack. */
  workingSet: number
  entries: Entry[]
  /** In a draft: the buffered values, and the offset in the file at which they will start. */
  unwritten?: { from: number; values: Buffer[] }
}

export interface Entry {
  pack: Pack
  key: string
  offset: number
  length: number
  checksum: number
}

interface Index {
  workingSet: number
  entries: Array<[key: string, length: number, checksum: number]>
}

/** Returns undefined if the file is damaged. */
export function openPack(path: string): Pack | undefined {
  const descriptor = openSync(path, 'r')
  const index = readIndex(descriptor)
  if (!index) {
    closeSync(descriptor)
    return undefined
  }
  const pack: Pack = { path, descriptor, size: 0, workingSet: index.workingSet, entries: [] }
  for (const [key, length, checksum] of index.entries) addEntry(pack, key, length, checksum)
  return pack
}

/** Returns undefined if the value is damaged. */
export function readEntry({ pack, offset, length, checksum }: Entry): Buffer | undefined {
  const { unwritten } = pack
  const start = unwritten ? offset - unwritten.from : -1
  const value =
    unwritten && start >= 0
      ? Buffer.concat(unwritten.values, start + length).subarray(start)
      : readBytes(pack.descriptor, offset, length)
  return value && crc32(value) === checksum ? value : undefined
}

/** Creates a pack to write to. File names sort by `sequence`, so that a later pack's value replaces an earlier. */
export function startDraft(directory: string, sequence: number): Pack {
  mkdirSync(directory, { recursive: true })
  const name = `${String(sequence).padStart(15, '0')}-${process.pid}-${randomBytes(4).toString('hex')}.draft`
  const path = join(directory, name)
  return { path, descriptor: openSync(path, 'wx+'), size: 0, workingSet: 0, entries: [] }
}

export function appendEntry(draft: Pack, key: string, value: Buffer): Entry {
  const unwritten = (draft.unwritten ??= { from: draft.size, values: [] })
  unwritten.values.push(value)
  const entry = addEntry(draft, key, value.length, crc32(value))
  if (draft.size - unwritten.from >= FLUSH_BYTES) flush(draft)
  return entry
}

function flush(draft: Pack, ...more: Buffer[]): void {
  writeFileSync(draft.descriptor, Buffer.concat([...(draft.unwritten?.values ?? []), ...more]))
  draft.unwritten = undefined
}

export function publishDraft(draft: Pack, workingSet: number): void {
  const index: Index = {
    workingSet,
    entries: draft.entries.map(({ key, length, checksum }) => [key, length, checksum]),
  }
  const bytes = Buffer.from(JSON.stringify(index))
  const footer = Buffer.alloc(FOOTER_BYTES)
  footer.writeUInt32LE(bytes.length, 0)
  footer.writeUInt32LE(crc32(bytes), 4)
  flush(draft, bytes, footer)
  rename(draft.path, draft.path.replace(/draft$/, 'pack'))
}

function addEntry(pack: Pack, key: string, length: number, checksum: number): Entry {
  const entry = { pack, key, offset: pack.size, length, checksum }
  pack.size += length
  pack.entries.push(entry)
  return entry
}

function readIndex(descriptor: number): Index | undefined {
  const end = fstatSync(descriptor).size - FOOTER_BYTES
  const footer = readBytes(descriptor, end, FOOTER_BYTES)
  const length = footer?.readUInt32LE(0)
  if (!length) return undefined
  const bytes = readBytes(descriptor, end - length, length)
  return bytes && crc32(bytes) === footer?.readUInt32LE(4) ? JSON.parse(bytes.toString()) : undefined
}

function readBytes(descriptor: number, offset: number, length: number): Buffer | undefined {
  if (offset < 0) return undefined
  try {
    const bytes = Buffer.allocUnsafe(length)
    return readSync(descriptor, bytes, 0, length, offset) === length ? bytes : undefined
  } catch {
    return undefined
  }
}
