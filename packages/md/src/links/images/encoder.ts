// Reads and resizes images with sharp, which is an optional package.
import { readFile } from 'node:fs/promises'
import { availableParallelism } from 'node:os'
import type Sharp from 'sharp'
import { importOptional } from '../../system/packages.ts'
import { readMetadata, type ImageMetadata } from './metadata.ts'

export type ImageFormat = 'webp' | 'avif'

export interface Encoding {
  /** JPEG and PNG are for the image of a link's preview, since not every site that shows one reads the others. */
  format: ImageFormat | 'jpeg' | 'png'
  width: number
  quality: number
  /** Keeps the colour profile. Without one, the colours are converted to sRGB. */
  keepsProfile: boolean
}

/** An original image. Its size is the one after EXIF rotation, as a browser draws it. */
export interface SourceImage extends ImageMetadata {
  width: number
  height: number
  bytes: number
  /** Whether the file is an animation or an SVG, which resizing would turn into one still picture. */
  isLeftAlone: boolean
  /** Whether the file's colours are in another RGB space than sRGB, such as Display P3. */
  hasWideColors: boolean
}

/** By default sharp also refuses flaws that browsers ignore, such as spare bytes before a marker in a JPEG. */
const FAIL_ON = 'error'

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

  /** Rejects if the file is not an image. */
  async inspect(file: string): Promise<SourceImage> {
    const bytes = await readFile(file)
    const found = await this.#sharp(bytes, { limitInputPixels: false, failOn: FAIL_ON }).metadata()
    const { width, height, pages = 1, orientation = 1 } = found
    return {
      // EXIF orientations 5 to 8 turn the picture on its side.
      ...(orientation >= 5 ? { width: height, height: width } : { width, height }),
      ...readMetadata(found),
      bytes: bytes.length,
      isLeftAlone: found.format === 'svg' || pages > 1 || isAnimation(bytes),
      hasWideColors: found.icc !== undefined && isWideProfile(found.icc),
    }
  }

  /** At most one image for each core is encoded at a time, since each holds all of its pixels in memory. */
  async encode(file: string, { format, width, quality, keepsProfile }: Encoding): Promise<Buffer> {
    if (this.#free > 0) this.#free--
    else await new Promise<void>((resolve) => this.#waiting.push(resolve))
    try {
      // sharp gets the bytes, because it caches a file by its name and would miss a change.
      const image = this.#sharp(await readFile(file), { failOn: FAIL_ON })
        .rotate()
        .resize({ width, withoutEnlargement: true })
      if (keepsProfile) image.keepIccProfile()
      // `smartSubsample` keeps the coloured text in screenshots sharp, which plain chroma subsampling blurs.
      if (format === 'webp') image.webp({ quality, smartSubsample: true })
      else if (format === 'avif') image.avif({ quality, effort: 2 })
      else image.toFormat(format, format === 'jpeg' ? { quality } : {})
      return await image.toBuffer()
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

/** An ICC profile has its colour space at byte 16, and its name in ASCII or UTF-16. */
function isWideProfile(icc: Buffer): boolean {
  const text = icc.toString('latin1')
  return text.startsWith('RGB ', 16) && !text.replaceAll('\0', '').includes('sRGB')
}
