import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import { fail } from '../model/diagnostic.ts'

/** Drops a byte-order mark, makes every line end `\n`, and replaces NUL as CommonMark asks. */
export function normalizeText(text: string): string {
  if (text.startsWith('\uFEFF')) text = text.slice(1)
  if (text.includes('\r')) text = text.replace(/\r\n?/g, '\n')
  return text.includes('\0') ? text.replaceAll('\0', '\uFFFD') : text
}

/** Reads UTF-8, or UTF-16 with a byte-order mark. Any other encoding would be a guess, so it is an error. */
export function decodeText(bytes: Uint8Array, file: string): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const refuse = (problem: string, line = 1): never =>
    fail('encoding', problem, { file, line }, 'Save the file as UTF-8.')

  const start = buffer.toString('hex', 0, 4)
  if (start === 'fffe0000' || start === '0000feff') refuse('The file is encoded as UTF-32.')
  if (start.startsWith('fffe') || start.startsWith('feff')) {
    try {
      const encoding = start.startsWith('fffe') ? 'utf-16le' : 'utf-16be'
      return normalizeText(new TextDecoder(encoding, { fatal: true }).decode(buffer))
    } catch {
      refuse('The file starts as UTF-16, but is damaged or cut off.')
    }
  }
  if (isDenseWithNul(buffer)) refuse('The file is binary, or UTF-16 without a byte-order mark.')
  if (!isUtf8(buffer)) {
    const lines = buffer.toString('latin1').split(/\r\n?|\n/)
    const line = lines.findIndex((text) => !isUtf8(Buffer.from(text, 'latin1'))) + 1
    refuse('The file is not UTF-8: its encoding looks like Windows-1252 or another code page.', line)
  }
  return normalizeText(buffer.toString('utf8'))
}

export function readText(file: string): string {
  return decodeText(readFileSync(file), file)
}

function isDenseWithNul(buffer: Buffer): boolean {
  return buffer.includes(0) && buffer.filter((byte) => byte === 0).length > Math.max(1, buffer.length / 50)
}
