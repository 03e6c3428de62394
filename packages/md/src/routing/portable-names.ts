const LONGEST_NAME_BYTES = 255
// oxlint-disable-next-line no-control-regex
const NOT_ON_WINDOWS = /[<>:"|?*\\\0-\x1f]|[. ]$|^(?:con|prn|aux|nul|(?:com|lpt)[1-9])(?:\.|$)/i

export interface NameFault {
  problem: string
  /** The values of `process.platform` on which the page would be lost. Without it, the page would be lost on all. */
  platforms?: string[]
}

/** Returns a function to call with each output file's name. It says why some file system could not hold that file. */
export function createNameCheck(): (name: string) => NameFault | undefined {
  const seen = new Map<string, string>()
  const encoder = new TextEncoder()
  return (name) => {
    const segments = name.split('/')
    if (segments.some((segment) => encoder.encode(segment).length > LONGEST_NAME_BYTES))
      return {
        problem: `has a name of more than ${LONGEST_NAME_BYTES} bytes, which no common file system takes`,
      }
    const other = seen.get(name.toLowerCase())
    seen.set(name.toLowerCase(), name)
    if (other)
      return {
        problem: `differs from ${other} only in letter case, so on macOS and Windows they are one file`,
        platforms: ['darwin', 'win32'],
      }
    const refused = segments.find((segment) => NOT_ON_WINDOWS.test(segment))
    return refused === undefined
      ? undefined
      : { problem: `has the name "${refused}", which Windows refuses`, platforms: ['win32'] }
  }
}
