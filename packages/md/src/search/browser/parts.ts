// The index of a large site is in parts. This file is published as it is, so it imports nothing.

interface Engine {
  [method: string]: unknown
  mergeIndex(path: string, options: { language: string | undefined }): Promise<void>
  destroy(): Promise<void>
  createInstance?(options: unknown): Engine
}

const NEED_ALL_PARTS = ['init', 'search', 'debouncedSearch', 'preload', 'filters']

/** Pagefind's module for the first part, made to search all. `languages` are those of each part. */
export function joinParts(first: Engine, languages: string[][], base: string): Engine {
  let merged: Promise<unknown> | undefined

  function mergeOthers(): Promise<unknown> {
    const wanted = document.documentElement.lang.toLowerCase()
    const [known = []] = languages
    const language = [wanted, wanted.split('-')[0]].find((tag) => tag && known.includes(tag)) ?? known[0]
    const others = languages.flatMap((own, index) =>
      index > 0 && language && own.includes(language) ? index + 1 : [],
    )
    return Promise.all(
      others.map((number) => first.mergeIndex(new URL(`${number}/`, base).href, { language })),
    )
  }

  const joined: Engine = {
    ...first,
    destroy() {
      merged = undefined
      return first.destroy()
    },
    createInstance: (options) => joinParts(first.createInstance?.(options) ?? first, languages, base),
  }
  for (const name of NEED_ALL_PARTS)
    joined[name] = async (...args: unknown[]) => {
      await (merged ??= mergeOthers())
      return (first[name] as (...given: unknown[]) => unknown)(...args)
    }
  return joined
}
