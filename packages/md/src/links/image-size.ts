import { readFileSync } from 'node:fs'
import { imageMeta } from 'image-meta'
import { renderAttributes } from '../html/escape.ts'
import { attributeOf, nextTag } from '../html/tag.ts'
import type { ImageSizeHole } from '../model/page.ts'

export interface ImageSize {
  width: number
  height: number
}

/** The size at which a browser draws the image by default, or `undefined` if the file does not tell. */
export function imageSize(file: string): ImageSize | undefined {
  try {
    const bytes = readFileSync(file)
    if (/\.svg$/i.test(file)) return svgSize(bytes.toString())
    const { width, height, orientation = 1 } = imageMeta(bytes)
    if (!width || !height) return undefined
    // EXIF orientations 5 to 8 turn the picture on its side.
    return orientation >= 5 ? { width: height, height: width } : { width, height }
  } catch {
    return undefined
  }
}

/** An SVG has a size only if both sides are in pixels. A viewBox gives only a ratio, and other units may vary. */
function svgSize(text: string): ImageSize | undefined {
  const root = nextTag(text, 0, { starts: /<(?:!--|svg[\s>])/g })
  if (!root || /width|height/.test(attributeOf(root, 'style')?.value ?? '')) return undefined
  const [width, height] = ['width', 'height'].map((name) =>
    Number(attributeOf(root, name)?.value?.replace(/px$/, '')),
  )
  return width && height && Number.isInteger(width) && Number.isInteger(height)
    ? { width, height }
    : undefined
}

/** The `width` and `height` attributes that an image's tag lacks, each with its leading space. */
export function sizeAttributes(size: ImageSize | undefined, { height, responsive }: ImageSizeHole): string {
  if (!size || responsive?.isSized) return ''
  if (height === undefined) return renderAttributes({ width: size.width, height: size.height })
  // The attributes must be whole numbers, and a rounded width would distort the image, so it is left out then.
  const width = (height * size.width) / size.height
  return Number.isInteger(width) ? renderAttributes({ width }) : ''
}
