// Reads and resizes images with sharp, which is an optional package.
import { readFile } from 'node:fs/promises'
import { availableParallelism } from 'node:os'
import type Sharp from 'sharp'
import { importOptional } from '../../system/packages.ts'

export type ImageFormat = 'webp' | 'avif'

export interface Encoding {
  format: ImageFormat
  width: number
  quality: number
}

/** An original image. Its size is the one after EXIF rotation, as a browser draws it. */
export interface SourceImage {
  width: number
  height: number
  bytes: number
  /** Whether the file has EXIF, XMP or IPTC data, which may reveal the camera and the place. */
  hasMetadata: boolean
}

/** Decoding takes four bytes for each pixel, and a small file can claim any size, so there must be a limit. */
const MOST_PIXELS = 100_000_000

export class Encoder {
  readonly #sharp: typeof Sharp
  readonly #waiting: Array<() => void> = []
  #free = availableParallelism()

  // The constructor is private, so that the published types do not import those of sharp.
  private constructor(sharp: typeof Sharp) {
    this.#sharp = sharp
  }

  /** Returns `undefined` if sharp is not installed for any of the folders. */
  static async load(root: string, ...otherFolders: string[]): Promise<Encoder | undefined> {
    const sharp = await importOptional<{ default: typeof Sharp }>('sharp', root, ...otherFolders)
    return sharp && new Encoder(sharp.default)
  }

  /** Part of each cache key, since another version of sharp may write other bytes. */
  get version(): string {
    return JSON.stringify(this.#sharp.versions)
  }

  /** Gives `undefined` for an SVG or an animation. Rejects if the file is not an image, or is too large. */
  async inspect(file: string): Promise<SourceImage | undefined> {
    const bytes = await readFile(file)
    const found = await this.#sharp(bytes, { limitInputPixels: false }).metadata()
    const { width, height, pages = 1, orientation = 1 } = found
    if (found.format === 'svg' || pages > 1 || isAnimation(bytes)) return undefined
    if (width * height > MOST_PIXELS) throw new Error(`it has ${width} by ${height} pixels`)
    const hasMetadata = Boolean(found.exif ?? found.xmp ?? found.iptc)
    // EXIF orientations 5 to 8 turn the picture on its side.
    const size = orientation >= 5 ? { width: height, height: width } : { width, height }
    return { ...size, bytes: bytes.length, hasMetadata }
  }

  /** At most one image for each core is encoded at a time, since each holds all of its pixels in memory. */
  async encode(file: string, { format, width, quality }: Encoding): Promise<Buffer> {
    if (this.#free > 0) this.#free--
    else await new Promise<void>((resolve) => this.#waiting.push(resolve))
    try {
      // sharp gets the bytes, because it caches a file by its name and would miss a change.
      const image = this.#sharp(await readFile(file))
        .rotate()
        .resize({ width, withoutEnlargement: true })
      // `smartSubsample` keeps the coloured text in screenshots sharp, which plain chroma subsampling blurs.
      return await (
        format === 'webp' ? image.webp({ quality, smartSubsample: true }) : image.avif({ quality, effort: 2 })
      ).toBuffer()
    } finally {
      const next = this.#waiting.shift()
      if (next) next()
      else this.#free++
    }
  }
}

/** Detects animated PNG and AVIF, which sharp takes for still images because it sees only their first frame. */
function isAnimation(bytes: Buffer): boolean {
  const isPng = bytes.toString('latin1', 1, 4) === 'PNG'
  return isPng
    ? bytes.subarray(0, bytes.indexOf('IDAT')).includes('acTL')
    : bytes.toString('latin1', 4, 12) === 'ftypavis'
}
