// Says what an image's metadata holds, for the warning about a file that is published with it.

export interface ImageMetadata {
  /** Whether the file has EXIF, XMP or IPTC data, which may name the camera, the time and the author. */
  hasMetadata: boolean
  /** Whether that data has GPS coordinates. */
  hasLocation: boolean
}

const EXIF_PREFIX = 'Exif\0\0'
/** The EXIF tag that points to the GPS data. */
const GPS_TAG = 0x8825
const LATITUDE_TAG = 2
const ENTRY_BYTES = 12

export function readMetadata({
  exif,
  xmp,
  iptc,
}: Partial<Record<'exif' | 'xmp' | 'iptc', Buffer>>): ImageMetadata {
  return {
    hasMetadata: Boolean(exif ?? xmp ?? iptc),
    hasLocation: Boolean((exif && hasLatitude(exif)) || xmp?.includes('GPSLatitude')),
  }
}

/** Completes "It holds …". */
export function describeMetadata({ hasLocation }: ImageMetadata): string {
  return hasLocation
    ? 'the GPS position at which it was taken'
    : 'metadata, which may name the camera, the time and the author'
}

/** Phones write a GPS directory even with location turned off, so the directory must have a latitude to count. */
function hasLatitude(exif: Buffer): boolean {
  const tiff =
    exif.toString('latin1', 0, EXIF_PREFIX.length) === EXIF_PREFIX ? exif.subarray(EXIF_PREFIX.length) : exif
  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.length)
  const isLittleEndian = tiff.toString('latin1', 0, 2) === 'II'
  const findValue = (directory: number, tag: number): number | undefined => {
    for (let index = 0; index < view.getUint16(directory, isLittleEndian); index++) {
      const entry = directory + 2 + index * ENTRY_BYTES
      if (view.getUint16(entry, isLittleEndian) === tag) return view.getUint32(entry + 8, isLittleEndian)
    }
    return undefined
  }
  try {
    const gps = findValue(view.getUint32(4, isLittleEndian), GPS_TAG)
    return gps !== undefined && findValue(gps, LATITUDE_TAG) !== undefined
  } catch {
    // An offset in damaged EXIF data may point past its end.
    return false
  }
}
