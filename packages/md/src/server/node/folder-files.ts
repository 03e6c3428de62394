import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { isPrivateName, type FileSource } from '../files.ts'
import { CODING_SUFFIXES, sendFile, type Coding } from './send-file.ts'

const CODINGS = Object.keys(CODING_SUFFIXES) as Coding[]

/** Serves only the files that the folder holds at start-up, so a request's path never reaches the file system. */
export function folderFiles(folder: string): FileSource {
  const paths = new Map(listFiles(folder).map((name) => [name.normalize(), join(folder, name)]))
  return async (name, request) => {
    const path = paths.get(name.normalize())
    const codings = CODINGS.filter((coding) => paths.has(name.normalize() + CODING_SUFFIXES[coding]))
    return path === undefined ? undefined : sendFile(request, path, codings)
  }
}

/** Leaves out symbolic links, since they may lead out of the folder. */
function listFiles(folder: string, prefix = ''): string[] {
  return readdirSync(join(folder, prefix), { withFileTypes: true }).flatMap((entry) => {
    const name = prefix + entry.name
    if (isPrivateName(name)) return []
    return entry.isDirectory() ? listFiles(folder, `${name}/`) : entry.isFile() ? name : []
  })
}
