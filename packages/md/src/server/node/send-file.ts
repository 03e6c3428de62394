// Answers a request for a file as RFC 9110 says, with validators, byte ranges and precompressed copies. The file
// servers of sirv, send and Hono all make their validators from a file's time, which buildpacks and Nix set to a fixed
// date.
import { createHash } from 'node:crypto'
import { createReadStream, type Stats } from 'node:fs'
import { stat } from 'node:fs/promises'
import { Readable } from 'node:stream'
import { contentTypeOf } from '../../render/http/handler.ts'

/** The suffix of a precompressed copy, by its content coding. Of equally wanted codings, the first is sent. */
export const CODING_SUFFIXES = { br: '.br', zstd: '.zst', gzip: '.gz' }
export type Coding = keyof typeof CODING_SUFFIXES

const etags = new Map<string, { version: string; etag: Promise<string> }>()

/** `codings` are those of the copies that lie beside the file. A file that is gone gives `undefined`. */
export async function sendFile(
  request: Request,
  file: string,
  codings: Coding[] = [],
): Promise<Response | undefined> {
  const asked = (name: string): string | undefined => request.headers.get(name) ?? undefined
  const coding = asked('Range') ? undefined : chooseCoding(asked('Accept-Encoding') ?? '', codings)
  const path = coding ? file + CODING_SUFFIXES[coding] : file
  const stats = await stat(path).catch(() => undefined)
  if (!stats?.isFile()) return undefined
  const etag = await etagOf(path, stats)
  // `ctime` is when the file arrived on this disk. Unlike `mtime`, no packaging tool can fix it.
  const modified = stats.ctime.toUTCString()
  const headers = new Headers({ 'Cache-Control': 'no-cache', ETag: etag, 'Last-Modified': modified })
  if (codings.length > 0) headers.set('Vary', 'Accept-Encoding')
  const withoutBody = (status: number): Response => new Response(null, { status, headers })

  const [required, cached] = [asked('If-Match'), asked('If-None-Match')]
  if (
    required
      ? !listsTag(required, etag)
      : Date.parse(modified) > Date.parse(asked('If-Unmodified-Since') ?? '')
  )
    return withoutBody(412)
  // `If-Modified-Since` must equal the file's date. A later date may be that of a release which has been rolled back.
  if (cached ? listsTag(cached.replaceAll('W/', ''), etag) : asked('If-Modified-Since') === modified)
    return withoutBody(304)

  const { size } = stats
  const takesRange = request.method === 'GET' && [etag, modified].includes(asked('If-Range') ?? etag)
  const range = takesRange ? parseRange(asked('Range') ?? '', size) : undefined
  if (range && range.start > range.end) {
    headers.set('Content-Range', `bytes */${size}`)
    return withoutBody(416)
  }
  headers.set('Content-Type', contentTypeOf(file))
  headers.set('Accept-Ranges', 'bytes')
  headers.set('Content-Length', String(range ? range.end - range.start + 1 : size))
  if (coding) headers.set('Content-Encoding', coding)
  if (range) headers.set('Content-Range', `bytes ${range.start}-${range.end}/${size}`)
  if (request.method === 'HEAD') return withoutBody(200)
  const body = Readable.toWeb(createReadStream(path, range)) as ReadableStream
  return new Response(body, { status: range ? 206 : 200, headers })
}

function chooseCoding(accepted: string, codings: Coding[]): Coding | undefined {
  const weights = new Map<string, number>()
  for (const entry of accepted.toLowerCase().split(',')) {
    const [, name = '', weight = '1'] = /^\s*([^\s;]*)\s*(?:;\s*q=([\d.]+))?/.exec(entry) ?? []
    weights.set(name, Number(weight))
  }
  const weightOf = (coding: string): number => weights.get(coding) ?? weights.get('*') ?? 0
  const [best] = codings.toSorted((a, b) => weightOf(b) - weightOf(a))
  return best && weightOf(best) > 0 && weightOf(best) >= (weights.get('identity') ?? 0) ? best : undefined
}

function listsTag(header: string, etag: string): boolean {
  return header.split(',').some((tag) => ['*', etag].includes(tag.trim()))
}

/** A range that lies outside the file starts after its end. Several ranges, or an invalid one, count as none. */
function parseRange(header: string, size: number): { start: number; end: number } | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(header) ?? []
  if (!first) return last ? { start: Math.max(0, size - Number(last)), end: size - 1 } : undefined
  if (last && Number(last) < Number(first)) return undefined
  return { start: Number(first), end: Math.min(last ? Number(last) : Infinity, size - 1) }
}

/** A hash of the content. It is made on a file's first request, and again after the file has changed. */
function etagOf(path: string, { size, ctimeMs, ino }: Stats): Promise<string> {
  const version = `${size} ${ctimeMs} ${ino}`
  const known = etags.get(path)
  if (known?.version === version) return known.etag
  const etag = hashFile(path)
  etags.set(path, { version, etag })
  etag.catch(() => etags.delete(path))
  return etag
}

async function hashFile(path: string): Promise<string> {
  const hash = createHash('sha1')
  for await (const chunk of createReadStream(path)) hash.update(chunk as Buffer)
  return `"${hash.digest('base64url')}"`
}
