// Makes plain HTML of a compiled page, for `compile()`, which has no site around it.
import { posix, relative } from 'node:path'
import { islandMarker } from '../islands/marker.ts'
import { createDiagnostic, fail, type Diagnostic } from '../model/diagnostic.ts'
import { printUrl } from '../model/fragment.ts'
import type {
  CompiledPage,
  ComponentImport,
  ComponentUse,
  Fragment,
  PageImport,
  UrlHole,
} from '../model/page.ts'
import { resolveProps, type Props } from '../model/props.ts'
import { isSecret } from '../system/access.ts'
import { isFile, isInside, normalizePath, realPath } from '../system/paths.ts'
import { readText } from '../system/read.ts'
import { encodePath, parseLocalUrl, withoutMarkdownSuffix } from '../util/url.ts'
import { findDependency, placesOf } from './files/dependency.ts'
import { readJsonExport } from './files/json.ts'

/** One use of a component that hydrates in the browser. The HTML has a marker in its place. */
export interface Island {
  /** The marker's `data-island`: the component's path from `root` without suffix, or a package's specifier. */
  id: string
  /** The tag's name. */
  name: string
  /** The import's specifier, as written. */
  source: string
  /** `default`, or the name of the export. */
  exportName: string
  /** The properties that lead from that export to the component: `Title` for `<Card.Title>`. */
  members?: string[]
  /** For a `::: demo` that does not run an existing file: the source code of its component. */
  code?: string
  /** When the component hydrates: `load`, `idle`, `visible`, `only` or `media:(query)`. */
  strategy: string
  /** The values of the tag's props. */
  props: Record<string, unknown>
}

/**
 * Fills a page's holes without routes, assets or frameworks. A component that is no island leaves only its children.
 */
export function flatten(
  page: CompiledPage,
  file: string,
  { idOf, values }: { idOf(component: ComponentImport): string; values: Props },
): { html: string; islands: Island[]; diagnostics: Diagnostic[] } {
  const islands: Island[] = []
  const diagnostics = [...page.diagnostics]

  function flattenComponent(use: ComponentUse): string {
    const { name, strategy, inline, slots } = use
    const children = (): string => Object.values(slots).map(flattenFragment).join('')
    const component = page.components.find((candidate) => candidate.name === name)
    if (!strategy || !component) {
      const message = `compile() renders no components, so of <${name}> only the children are kept.`
      const hint = 'Make it an island to get a marker in its place.'
      diagnostics.push(createDiagnostic('warning', 'static-component', message, use, hint))
      return children()
    }
    const { source, exportName, members, demo } = component
    const id = idOf(component)
    const props = resolveProps(use, { frontmatter: page.frontmatter, values })
    islands.push({
      id,
      name,
      source,
      exportName,
      ...(members && { members }),
      ...(demo && { code: demo.code }),
      strategy,
      props,
    })
    return islandMarker({ id, strategy, props: JSON.stringify(props), inline }, children())
  }

  function flattenFragment(fragment: Fragment): string {
    let html = ''
    for (const part of fragment) {
      if (typeof part === 'string') html += part
      else if (part.type === 'component') html += flattenComponent(part)
      else if (part.type === 'url') html += printUrl(part, urlFrom(file, part))
    }
    return html
  }

  return { html: flattenFragment(page.body), islands, diagnostics }
}

/** An island's id without a bundler to resolve its import: the path from `root`, or the package, without suffix. */
export function componentId(
  { source: specifier, file, siteWide }: ComponentImport,
  root: string,
  suffixes: string[],
): string {
  const path = specifier.startsWith('.')
    ? relativePath(root, posix.join(siteWide ? root : posix.dirname(file), specifier))
    : specifier.replace(/^@?\//, '')
  const { ext } = posix.parse(path)
  return /^\.[cm]?[jt]sx?$/.test(ext) || suffixes.includes(ext) ? path.slice(0, -ext.length) : path
}

/** The value of an import without a bundler to load it: the data of a JSON file, or an image's path as written. */
export function importedValue({ source, exportName, ...at }: PageImport, root: string): unknown {
  if (!/\.json$/i.test(source)) return source
  const file = findDependency(placesOf(source, at, { root }))
  if (isSecret(file) || !isInside(realPath(root), realPath(file)))
    fail('file-refused', `Reading ${file} is not allowed.`, at)
  if (!isFile(file)) fail('missing-file', `${file} does not exist.`, at)
  return readJsonExport(readText(file), { source, exportName, ...at })
}

/**
 * The URL as the page at `file` must spell it. A relative URL from an included file is rebased to the page's folder.
 */
function urlFrom(file: string, hole: UrlHole): string {
  const folder = relativePath(posix.dirname(file), posix.dirname(hole.file))
  const { path, suffix } = parseLocalUrl(hole.url)
  const isRebased = folder !== '' && path !== '' && !path.startsWith('/')
  const url = isRebased
    ? `./${encodePath(posix.join(folder, path))}${suffix}`.replace(/^\.\/(?=\.\.?\/)/, '')
    : hole.url
  return hole.role === 'link' ? withoutMarkdownSuffix(url) : url
}

function relativePath(from: string, to: string): string {
  return normalizePath(relative(from, to))
}
