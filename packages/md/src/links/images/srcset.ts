// The markup of an image that has smaller files.
import { renderAttributes } from '../../html/escape.ts'
import type { ImageSizeHole } from '../../model/page.ts'
import { AVIF_SRCSET } from '../../render/page/pictures.ts'
import type { ImageFormat } from './encoder.ts'
import type { ImagePlan, Variant } from './images.ts'

/** What takes the place of a source that may not be published as it is, since its metadata would be. */
export function chooseReplacement({ source, variants, widest }: ImagePlan): Variant | undefined {
  const whole = variants.filter(({ width }) => width === widest)
  return source.hasMetadata ? (whole.find(({ format }) => format === 'webp') ?? whole[0]) : undefined
}

export interface SrcsetParts {
  plan: ImagePlan
  hole: ImageSizeHole
  /** The option of that name. */
  sizes: string | undefined
  /** Whether the tag is given its width, so that `sizes` cannot change how large it is drawn. */
  hasWidth: boolean
  /** Whether it may be put into a `<picture>`. */
  mayWrap: boolean
  urlOf(variant: Variant): string
  sourceUrl(): string
}

export function srcsetAttributes({
  plan,
  hole,
  sizes,
  hasWidth,
  mayWrap,
  urlOf,
  sourceUrl,
}: SrcsetParts): string {
  const { source, variants, widest } = plan
  const srcsetOf = (wanted: ImageFormat): string | undefined => {
    const own = variants.filter(({ format }) => format === wanted)
    if (own.length === 0) return undefined
    const candidates = own.map((variant) => `${urlOf(variant)} ${variant.width}w`)
    // Where the source is the smaller file, large screens get that.
    if (own.at(-1)?.width !== widest) candidates.push(`${sourceUrl()} ${source.width}w`)
    return candidates.join(', ')
  }
  const [srcset, avif] = [srcsetOf('webp'), mayWrap ? srcsetOf('avif') : undefined]
  if (!srcset && !avif) return ''
  const given = hole.responsive?.width
  const drawn = given ?? source.width
  return renderAttributes({
    srcset,
    sizes:
      !hole.responsive?.hasSizes &&
      ((hasWidth && !given && sizes) || `(min-width: ${drawn}px) ${drawn}px, 100vw`),
    [AVIF_SRCSET]: avif,
  })
}
