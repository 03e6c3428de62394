import type { Rolldown } from 'vite'

// oxlint-disable-next-line no-control-regex
const NOT_IN_A_URL = /[\0-\x1f"#$%&*+,:;<=>?[\]^`{|}\x7f]/g

/** Gives each stylesheet a chunk of its own, beside whatever the user's options split off. */
export function withSeparateSheets(
  options: Rolldown.OutputOptions,
  nameOfChunk: (id: string) => string | null,
): Rolldown.OutputOptions {
  const { manualChunks, advancedChunks, codeSplitting, ...rest } = options
  const own = typeof codeSplitting === 'object' ? codeSplitting : advancedChunks
  const groups = own?.groups ?? (manualChunks ? [{ name: (id, context) => manualChunks(id, context) }] : [])
  const sheets = { name: nameOfChunk, priority: 1_000_000, minSize: 0, minShareCount: 1, minModuleSize: 0 }
  return {
    ...rest,
    manualChunks: undefined,
    advancedChunks: undefined,
    codeSplitting: { ...own, groups: [sheets, ...groups] },
  }
}

/** Removes a leading `_` from file names, since some hosts do not publish such files. */
export function withSafeNames(options: Rolldown.OutputOptions): Rolldown.OutputOptions {
  const { sanitizeFileName = true } = options
  const sanitize = (name: string): string =>
    typeof sanitizeFileName === 'function'
      ? sanitizeFileName(name)
      : sanitizeFileName
        ? name.replace(NOT_IN_A_URL, '_')
        : name
  return { ...options, sanitizeFileName: (name) => sanitize(name).replace(/(^|\/)_+(?=[^_./])/g, '$1') }
}
