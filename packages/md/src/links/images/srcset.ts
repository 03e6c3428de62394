// Writes the `srcset` and `sizes` of an image that has resized files.
import { renderAttributes } from '../../html/escape.ts'
import type { ImageSizeHole } from '../../model/page.ts'
import { AVIF_SRCSET } from '../../render/page/pictures.ts'
import type { ImageFormat } from './encoder.ts'
import type { ImagePlan, Variant } from './images.ts'

/** The file to publish in place of an original that has metadata, since metadata may reveal where it was taken. */
export function chooseReplacement({ source, variants, widest }: ImagePlan): Variant | undefined {
  const whole = variants.filter(({ width }) => width === widest)
  return source.hasMetadata ? (whole.find(({ format }) => format === 'webp') ?? whole[0]) : undefined
}

interface SrcsetSettings {
  /** The option `images.sizes`. It applies only to a tag that we give a width, or it would change the drawn size. */
  sizes: string | undefined
  /** Whether the image may be put into a `<picture>`, which AVIF needs. */
  mayWrap: boolean
  variantUrl(variant: Variant): string
  sourceUrl(): string
}

export function srcsetAttributes(
  { source, variants, widest }: ImagePlan,
  hole: ImageSizeHole,
  { sizes, mayWrap, variantUrl, sourceUrl }: SrcsetSettings,
): string {
  const printSrcset = (wanted: ImageFormat): string | undefined => {
    const own = variants.filter(({ format }) => format === wanted)
    if (own.length === 0) return undefined
    const candidates = own.map((variant) => `${variantUrl(variant)} ${variant.width}w`)
    // The widest variant was dropped if it was larger than the original, so large screens get the original.
    if (own.at(-1)?.width !== widest) candidates.push(`${sourceUrl()} ${source.width}w`)
    return candidates.join(', ')
  }
  const [srcset, avif] = [printSrcset('webp'), mayWrap ? printSrcset('avif') : undefined]
  if (!srcset && !avif) return ''
  const given = hole.responsive?.width
  const drawn = given ?? source.width
  return renderAttributes({
    srcset,
    sizes: !hole.responsive?.hasSizes && ((!given && sizes) || `(min-width: ${drawn}px) ${drawn}px, 100vw`),
    [AVIF_SRCSET]: avif,
  })
}
