import { globSync } from 'tinyglobby'
import { isHostSettings } from '../../routing/rules-file.ts'
import { hasPrivateName } from '../../routing/routes.ts'

/** The names of the files that a build puts into the output folder, by which it keeps redirects from hiding any. */
export class OutputFiles {
  readonly pages = new Set<string>()
  readonly public: ReadonlySet<string>
  /** Every file that is not a page: the public ones, the bundles, the assets and outputs such as the sitemap. */
  readonly others: Set<string>

  constructor(publicDir: string | undefined, bundled: Iterable<string>) {
    const listed = publicDir ? globSync('**/*', { cwd: publicDir, dot: true }).sort() : []
    this.public = new Set(listed.filter((name) => !isHostSettings(name)))
    this.others = new Set([...this.public, ...bundled])
  }

  has(name: string): boolean {
    return this.pages.has(name) || this.others.has(name)
  }

  /** Whether a new file with this name would replace a file, or need a folder in the place of one. */
  blocks(name: string): boolean {
    return name.split('/').some((_, index, segments) => this.has(segments.slice(0, index + 1).join('/')))
  }

  /** Every decoded path, without the base, at which some host serves one of the files. */
  urlPaths(): string[] {
    return [...this.pages, ...this.others].flatMap((name) => [
      ...new Set([`/${name}`, `/${name}`.replace(/(?:(?<=\/)index)?\.html$/, ''), withoutHtml(name)]),
    ])
  }

  /** The routes of the public files, as a redirect's destination names them. */
  publicPaths(): string[] {
    return [...this.public].filter((name) => !hasPrivateName(name)).map(withoutHtml)
  }
}

function withoutHtml(name: string): string {
  return `/${name}`.replace(/(?:\/index)?\.html$/, '') || '/'
}
