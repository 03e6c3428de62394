import { existsSync, readFileSync } from 'node:fs'
import { basename, join, posix } from 'node:path'
import { globSync } from 'tinyglobby'
import { BUILT_IN } from '../../frameworks/built-in.ts'
import { isFile } from '../../system/paths.ts'
import { readText } from '../../system/read.ts'
import { isMarkdownPath, markdownStem } from '../../util/url.ts'

/** The pages that a folder holds already, and what a config must say for them. Paths start from that folder. */
export interface ExistingPages {
  folder: string
  count: number
  /** The folder of static files. It is set only if Vite would not find that folder by itself. */
  publicDir: string | undefined
  isVitePress: boolean
  hasDiagrams: boolean
  hasSpecification: boolean
  /** Globs for the components among the pages, which would count as pages themselves. */
  components: string[]
}

const USUAL_FOLDERS = ['pages', 'docs']
/** Any repository has these Markdown files, so they do not make a folder a site. */
const REPOSITORY_FILE =
  /^(?:readme|change(?:log|s)|history|licen[cs]e|contributing|code[-_]of[-_]conduct|security|agents)(?:[.-][a-z]{2}(?:[-_][a-z]+)?|-mit|-apache)?$/i
const DIAGRAM_FENCE = /^[ \t>]*(?:`{3,}|~{3,})[ \t]*mermaid\b/m
const SPECIFICATION = /(?:^|[\s{,])["']?openapi["']?\s*:\s*["']?3\./
const COMPONENT_SUFFIXES = [...new Set(BUILT_IN.flatMap(({ extensions }) => extensions))]

/** Gives `undefined` for a folder that holds no site. */
export function findExistingPages(root: string): ExistingPages | undefined {
  const folder = findPagesFolder(root)
  return folder === undefined ? undefined : describePages(root, folder)
}

/** `scripts/folder.config.js` calls this too, for a folder that has only a README. */
export function describePages(root: string, folder: string): ExistingPages {
  const files = filesIn(join(root, folder))
  const pages = files.filter(isMarkdownPath)
  const isVitePress = [folder, '.'].some((name) => existsSync(join(root, name, '.vitepress')))
  const publicDir = posix.join(folder, 'public')
  const hasOwnPublic = existsSync(join(root, publicDir)) && (isVitePress || !existsSync(join(root, 'public')))
  const suffixes = COMPONENT_SUFFIXES.filter((suffix) => files.some((name) => name.endsWith(suffix)))
  return {
    folder,
    count: pages.length,
    publicDir: folder !== '.' && hasOwnPublic ? publicDir : undefined,
    isVitePress,
    hasDiagrams: pages.some((name) => DIAGRAM_FENCE.test(readText(join(root, folder, name)))),
    hasSpecification: filesIn(root).some(
      (name) =>
        /\.(?:json|ya?ml)$/.test(name) && SPECIFICATION.test(readFileSync(join(root, name), 'latin1')),
    ),
    components: suffixes.map((suffix) => `**/*${suffix}`),
  }
}

function findPagesFolder(root: string): string | undefined {
  const pages = filesIn(root).filter(isMarkdownPath)
  const inner = USUAL_FOLDERS.filter((folder) => pages.some((name) => name.startsWith(`${folder}/`)))
  const marked = inner.find((folder) =>
    ['.vitepress', 'docs.json'].some((mark) => existsSync(join(root, folder, mark))),
  )
  if (marked) return marked

  const settings = isFile(join(root, 'docs.json')) ? readText(join(root, 'docs.json')) : undefined
  // `pages/` or `docs/` is just a section of the site if the home page is above it, or if the navigation names it.
  const hasHome = pages.some((name) => markdownStem(name) === 'index')
  const whole = inner.find((folder) => !hasHome && !settings?.includes(`"${folder}/`))
  if (whole) return whole

  const isMarked = settings !== undefined || existsSync(join(root, '.vitepress'))
  const isPage = (name: string): boolean => !REPOSITORY_FILE.test(markdownStem(basename(name)))
  return pages.some((name) => isMarked || isPage(name)) ? '.' : undefined
}

function filesIn(folder: string): string[] {
  return globSync('**', { cwd: folder, ignore: ['**/node_modules', 'dist', 'public'] })
}
