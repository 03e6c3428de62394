import { readFile } from 'node:fs/promises'
import { posix } from 'node:path'
import { hash } from '../../cache/hash.ts'
import type { DiskStore } from '../../cache/store.ts'
import type { ContentConfig, ImageOptions } from '../../content/config.ts'
import { fail, reasonOf } from '../../model/diagnostic.ts'
import { Encoder, type Encoding, type SourceImage } from './encoder.ts'

const RASTER = /\.(?:png|jpe?g|jfif|webp|avif|gif)$/i
const WIDTHS = [480, 800, 1200, 1600, 2400]
const QUALITY = { webp: 80, avif: 60 }
/** For a source that is compressed harder than we would, and that must still lose its metadata. */
const LOWER_QUALITIES = [60, 40, 20]
/** WebP can hold no more. */
export const LONGEST_SIDE = 16_383

interface ImageConfig extends Pick<ContentConfig, 'root' | 'packageFolders' | 'building' | 'locateOption'> {
  options: Pick<ContentConfig['options'], 'images'>
}

export interface Variant extends Encoding {
  /** Changes with the source's content and with all settings. */
  key: string
  name: string
  make(): Promise<Uint8Array>
}

export interface ImagePlan {
  source: SourceImage
  /** By format, the narrowest first. */
  variants: Variant[]
  /** The width that is shown on the largest screens. */
  widest: number
}

/** Makes the smaller files of the option `images`. It lasts as long as a build or a dev server. */
export class Images {
  /** Told of the work that the cache did not spare. */
  onProgress: ((done: number, total: number) => void) | undefined
  readonly options: ImageOptions
  readonly #config: ImageConfig
  readonly #store: DiskStore | undefined
  readonly #plans = new Map<string, Promise<ImagePlan | { fault: string } | undefined>>()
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

  /** Nothing for a file that is left alone. `content` is its hash. */
  async plan(file: string, content: string): Promise<ImagePlan | { fault: string } | undefined> {
    if (!RASTER.test(file)) return undefined
    const encoder = await (this.#encoder ??= this.#loadEncoder())
    const plan = this.#plans.get(file + content) ?? this.#makePlan(encoder, file, content).catch(faultOf)
    this.#plans.set(file + content, plan)
    return plan
  }

  async #makePlan(encoder: Encoder, file: string, content: string): Promise<ImagePlan | undefined> {
    const source = await encoder.inspect(file)
    if (!source) return undefined
    const { widths = WIDTHS, formats = ['webp'], quality } = this.options
    const widest = Math.min(source.width, Math.max(...widths))
    const wanted = [...new Set([...widths.filter((width) => width < widest), widest])]
      .filter((width) => (width * source.height) / source.width <= LONGEST_SIDE)
      .sort((a, b) => a - b)

    const variantOf = (encoding: Encoding): Variant => {
      const key = hash(encoder.version, content, JSON.stringify(encoding))
      const name = `${posix.parse(file).name.slice(0, 80)}-${encoding.width}w.${encoding.format}`
      return { ...encoding, key, name, make: () => this.#bytes(key, () => encoder.encode(file, encoding)) }
    }
    const choose = async (encoding: Encoding): Promise<Variant[]> => {
      // Dev makes a file only when a browser asks for it, and so cannot know its size.
      if (!this.#config.building) return [this.#orSource(variantOf(encoding), file, content)]
      const lower = source.hasMetadata ? LOWER_QUALITIES.filter((other) => other < encoding.quality) : []
      for (const attempt of [encoding.quality, ...lower]) {
        const variant = variantOf({ ...encoding, quality: attempt })
        if ((await variant.make()).length < source.bytes) return [variant]
      }
      return []
    }
    const chosen = [...new Set(formats)].flatMap((format) =>
      wanted.map((width) => choose({ format, width, quality: quality ?? QUALITY[format] })),
    )
    return { source, widest, variants: (await Promise.all(chosen)).flat() }
  }

  /** Where only decoding shows that a file is broken, the browser gets it as it is, and the page's next load warns. */
  #orSource(variant: Variant, file: string, content: string): Variant {
    const make = (): Promise<Uint8Array> =>
      variant.make().catch((error: unknown) => {
        this.#plans.set(file + content, Promise.resolve(faultOf(error)))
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
    fail(
      'missing-package',
      'The option `images` needs the package "sharp".',
      locateOption('images'),
      'Install it: npm install -D sharp',
    )
  }
}

function faultOf(error: unknown): { fault: string } {
  return { fault: reasonOf(error).split('\n')[0] ?? '' }
}
