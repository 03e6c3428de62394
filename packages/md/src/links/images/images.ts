import { readFile } from 'node:fs/promises'
import { posix } from 'node:path'
import { hash } from '../../cache/hash.ts'
import type { DiskStore } from '../../cache/store.ts'
import type { ContentConfig, ImageOptions } from '../../content/config.ts'
import { fail, reasonOf } from '../../model/diagnostic.ts'
import { Encoder, type Encoding, type SourceImage } from './encoder.ts'

export const RASTER = /\.(?:png|jpe?g|jfif|webp|avif|gif)$/i
const WIDTHS = [480, 800, 1200, 1600, 2400]
const QUALITY = { webp: 80, avif: 60, jpeg: 85, png: 100 }
/** Tried in turn if an image must be re-encoded to drop its metadata, and the result is larger than the original. */
const LOWER_QUALITIES = [60, 40, 20]
/** The limit of the WebP format, in pixels. */
export const LONGEST_SIDE = 16_383
/** Decoding takes four bytes for each pixel, and a small file can claim any size, so there must be a limit. */
const MOST_PIXELS = 100_000_000

type ImageConfig = Pick<ContentConfig, 'root' | 'packageFolders' | 'building' | 'locateOption' | 'options'>

type Choices = Pick<ImageOptions, 'widths' | 'quality'> & { formats?: Array<Encoding['format']> }

/** The file that a plan is made for. `content` is its hash, and `key` is where the plan is kept. */
interface Original {
  file: string
  content: string
  key: string
}

export interface Variant extends Encoding {
  /** Changes with the original's content and with every setting. */
  key: string
  name: string
  make(): Promise<Uint8Array>
}

export interface ImagePlan {
  source: SourceImage
  /** Grouped by format, and the narrowest first within each. */
  variants: Variant[]
  /** The width that is shown on the largest screens. */
  widest: number
}

/** Makes the resized files of the option `images`. One instance lasts for a whole build or dev session. */
export class Images {
  /** Called after each image that had to be encoded because the cache lacked it. */
  onProgress: ((done: number, total: number) => void) | undefined
  readonly options: ImageOptions
  readonly #config: ImageConfig
  readonly #store: DiskStore | undefined
  readonly #plans = new Map<string, Promise<ImagePlan | { fault: string } | undefined>>()
  readonly #sources = new Map<string, Promise<SourceImage>>()
  readonly #running = new Map<string, Promise<Buffer>>()
  #encoder: Promise<Encoder> | undefined
  #done = 0

  constructor(config: ImageConfig, store: DiskStore | undefined) {
    this.options = typeof config.options.images === 'object' ? config.options.images : {}
    this.#config = config
    this.#store = store
  }

  get isBusy(): boolean {
    return this.#running.size > 0
  }

  /** Gives `undefined` for a file that is not a raster image, or cannot be read. `content` is the file's hash. */
  async inspect(file: string, content: string): Promise<SourceImage | undefined> {
    if (!RASTER.test(file)) return undefined
    const encoder = await (this.#encoder ??= this.#loadEncoder())
    return this.#readSource(encoder, file, content).catch(() => undefined)
  }

  #readSource(encoder: Encoder, file: string, content: string): Promise<SourceImage> {
    const source = this.#sources.get(content) ?? encoder.inspect(file)
    this.#sources.set(content, source)
    return source
  }

  /**
   * Decides which files to make of an image, or gives `undefined` to leave it alone. `content` is the file's hash. With
   * `isForSharing`, that is one JPEG or PNG.
   */
  async plan(
    file: string,
    content: string,
    isForSharing = false,
  ): Promise<ImagePlan | { fault: string } | undefined> {
    if (!RASTER.test(file)) return undefined
    const encoder = await (this.#encoder ??= this.#loadEncoder())
    const key = file + content + (isForSharing ? ' shared' : '')
    const options: Choices = isForSharing
      ? { widths: WIDTHS.slice(-1), formats: [/\.png$/i.test(file) ? 'png' : 'jpeg'] }
      : this.options
    const plan =
      this.#plans.get(key) ?? this.#makePlan(encoder, { file, content, key }, options).catch(toFault)
    this.#plans.set(key, plan)
    return plan
  }

  async #makePlan(encoder: Encoder, original: Original, options: Choices): Promise<ImagePlan | undefined> {
    const { file, content } = original
    const source = await this.#readSource(encoder, file, content)
    if (source.isLeftAlone) return undefined
    if (source.width * source.height > MOST_PIXELS)
      throw new Error(`it has ${source.width} by ${source.height} pixels`)
    const { widths = WIDTHS, formats = ['webp'], quality } = options
    const widestPossible = Math.max(1, Math.floor((LONGEST_SIDE * source.width) / source.height))
    // Large screens can get the original of a very tall image, unless it has metadata and so is not published.
    const widest = Math.min(source.width, Math.max(...widths), source.hasMetadata ? widestPossible : Infinity)
    const wanted = [...new Set([...widths.filter((width) => width < widest), widest])]
      .filter((width) => width <= widestPossible)
      .sort((a, b) => a - b)

    const createVariant = (encoding: Encoding): Variant => {
      const key = hash(encoder.version, content, JSON.stringify(encoding))
      const name = `${posix.parse(file).name.slice(0, 80)}-${encoding.width}w.${encoding.format}`
      return { ...encoding, key, name, make: () => this.#bytes(key, () => encoder.encode(file, encoding)) }
    }
    const choose = async (encoding: Encoding): Promise<Variant[]> => {
      // Dev makes a file only when a browser asks for it, and so cannot know its size.
      if (!this.#config.building) return [this.#orSource(createVariant(encoding), original)]
      // PNG is lossless, so a lower quality would give the same file again.
      const mayShrink = source.hasMetadata && encoding.format !== 'png'
      const lower = mayShrink ? LOWER_QUALITIES.filter((other) => other < encoding.quality) : []
      for (const attempt of [encoding.quality, ...lower]) {
        const variant = createVariant({ ...encoding, quality: attempt })
        if ((await variant.make()).length < source.bytes) return [variant]
      }
      // An original with metadata must be replaced, even by a larger file.
      return source.hasMetadata && encoding.width === widest ? [createVariant(encoding)] : []
    }
    const chosen = [...new Set(formats)].flatMap((format) =>
      wanted.map((width) =>
        choose({ format, width, quality: quality ?? QUALITY[format], keepsProfile: source.hasWideColors }),
      ),
    )
    return { source, widest, variants: (await Promise.all(chosen)).flat() }
  }

  /** In dev, an image that fails to decode is served as it is, and the next load of its page warns of it. */
  #orSource(variant: Variant, { file, key }: Original): Variant {
    const make = (): Promise<Uint8Array> =>
      variant.make().catch((error: unknown) => {
        this.#plans.set(key, Promise.resolve(toFault(error)))
        return readFile(file)
      })
    return { ...variant, make }
  }

  /** The bytes are not kept in memory, since a site may have gigabytes of them. */
  async #bytes(key: string, encode: () => Promise<Buffer>): Promise<Buffer> {
    const known = this.#store?.getBytes(key) ?? this.#running.get(key)
    if (known) return known
    const running = encode()
    this.#running.set(key, running)
    try {
      const bytes = await running
      this.#store?.set(key, bytes)
      return bytes
    } finally {
      this.#running.delete(key)
      this.onProgress?.(++this.#done, this.#done + this.#running.size)
    }
  }

  async #loadEncoder(): Promise<Encoder> {
    const { root, packageFolders, locateOption } = this.#config
    const encoder = await Encoder.load(root, ...packageFolders)
    if (encoder) return encoder
    const message = 'The option `images` needs the package "sharp".'
    fail('missing-package', message, locateOption('images'), 'Install it: npm install -D sharp')
  }
}

function toFault(error: unknown): { fault: string } {
  return { fault: reasonOf(error).split('\n')[0] ?? '' }
}
