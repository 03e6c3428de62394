// Derives from Vite's config which files a page may read, and the URLs of built files.
import picomatch from 'picomatch'
import { isFileLoadingAllowed, type ResolvedConfig } from 'vite'
import { isInside, realPath } from '../../system/paths.ts'
import { encodePath } from '../../util/url.ts'

/** A page may read what `server.fs` allows, and whatever is in the pages folder and not denied. */
export function createReadRule(vite: ResolvedConfig, pagesDir: string): (realFile: string) => boolean {
  const fsRules = vite as Parameters<typeof isFileLoadingAllowed>[0]
  const realPages = realPath(pagesDir)
  // Like Vite, match a pattern without a slash in any folder.
  const denied = vite.server.fs.deny.map((pattern) => (pattern.includes('/') ? pattern : `**/${pattern}`))
  const isDenied = (file: string): boolean => picomatch.isMatch(file, denied, { nocase: true, dot: true })
  // On Windows, a colon names a hidden stream of another file.
  const isStream = (file: string): boolean => process.platform === 'win32' && file.includes(':', 2)
  return (file) =>
    isFileLoadingAllowed(fsRules, file) || (isInside(realPages, file) && !isDenied(file) && !isStream(file))
}

/** Makes the function that gives the URL of a built file from its path in the output folder. */
export function createAssetUrl({
  base,
  command,
  experimental: { renderBuiltUrl },
}: ResolvedConfig): (name: string) => string {
  return (name) => {
    const url =
      command === 'build' &&
      renderBuiltUrl?.(name, { type: 'asset', hostId: 'index.html', hostType: 'html', ssr: false })
    if (typeof url === 'object' && url.runtime)
      throw new Error(
        `experimental.renderBuiltUrl gave code for ${name}, but a page needs a URL. Return a string where hostType is "html".`,
      )
    return typeof url === 'string' && url ? url : base + encodePath(name)
  }
}
