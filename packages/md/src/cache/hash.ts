import { hash as digest } from 'node:crypto'

/** 128 bits of SHA-256, in hex. Lengths are hashed too, so `('ab', 'c')` and `('a', 'bc')` differ. */
export function hash(...parts: Array<string | Uint8Array>): string {
  // For a short code block, one call on a joined string is several times as fast as a Hash object.
  if (parts.every((part) => typeof part === 'string')) {
    let whole = ''
    for (const part of parts) whole += `${Buffer.byteLength(part)}:${part}`
    return digest('sha256', whole).slice(0, 32)
  }
  const framed = parts.flatMap((part) => [Buffer.from(`${Buffer.byteLength(part)}:`), Buffer.from(part)])
  return digest('sha256', Buffer.concat(framed)).slice(0, 32)
}
