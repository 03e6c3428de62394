// Runs the exports of a page's loader file (`.server.ts`): `loader`, `head`, `prerender` and `getPrerenderPaths`.
import { createDiagnostic, fail, MarkdownError, reasonOf, type Diagnostic } from '../../model/diagnostic.ts'
import type { Props } from '../../model/props.ts'
import { parsePrerenderPath, type Target } from '../../routing/dynamic-routes.ts'
import type { PageFile } from '../../routing/routes.ts'
import { parseHead, type HeadLayer } from '../head/parse.ts'
import { importModule } from '../module-errors.ts'
import { UNKNOWN, type Exports, type ModuleHost } from '../modules.ts'
import type { RenderSources } from '../sources.ts'
import type { Context } from './context.ts'
import type { PageRequest } from './handler.ts'

export interface LoaderResult {
  /** Undefined without a loader. */
  data?: Props
  head: HeadLayer
  /** Whether a prerendered page has read `c.req.url`. */
  readsUrl?: boolean
  warnings?: Diagnostic[]
  isOnDemand?: boolean
}

export const NO_DATA: LoaderResult = { head: { tags: [] } }

interface LoaderFile {
  exports: Exports
  /** Calls an export, or returns its value if it is not a function. `route` is for the error message. */
  call(name: string, route: string, ...args: unknown[]): Promise<unknown>
}

async function openLoaderFile(host: ModuleHost, file: string): Promise<LoaderFile> {
  const exports = await importModule(host, file, 'This file', { file, line: 1 })
  const call: LoaderFile['call'] = async (name, route, ...args) => {
    const exported = exports[name]
    try {
      return typeof exported === 'function' ? await exported(...args) : exported
    } catch (error) {
      const reason = reasonOf(error)
      const at = host.locateError(error) ?? host.locateExport(file, name)
      const origin = { ...at, message: `${name}() failed: ${reason}` }
      const message = `${name}() failed for ${route}: ${reason}`
      const diagnostic = createDiagnostic('error', 'handler-error', message, at)
      throw new MarkdownError({ ...diagnostic, origin }, { cause: error })
    }
  }
  return { exports, call }
}

/** Whether a site with a server renders the page on demand: it asks for that, or is dynamic and lists no paths. */
export async function isOnDemand(host: ModuleHost, { loaderFile, dynamic }: PageFile): Promise<boolean> {
  const saysSo = ({ prerender, getPrerenderPaths }: Exports): boolean =>
    prerender === false || (dynamic && prerender !== true && getPrerenderPaths === undefined)
  if (!loaderFile) return saysSo({})
  // Loading the file may open a connection or need a secret, so its source is read first, and run only if need be.
  const written = host.readExports?.(loaderFile)
  if (written && written.prerender !== UNKNOWN && saysSo(written)) return true
  return saysSo((await openLoaderFile(host, loaderFile)).exports)
}

/** Runs `loader` and then `head`. If the loader returns a `Response`, that is the result and `head` does not run. */
export async function runLoader(
  host: ModuleHost,
  file: string,
  c: Context,
): Promise<LoaderResult | Response> {
  const { exports, call } = await openLoaderFile(host, file)
  const { path } = c.req
  const data = exports.loader === undefined ? undefined : ((await call('loader', path, c)) ?? {})
  if (data instanceof Response) return data
  if (data !== undefined && (typeof data !== 'object' || Array.isArray(data)))
    throw notProps(host, file, path)
  const head = parseHead(await call('head', path, c, data ?? {}), () => host.locateExport(file, 'head'))
  return { data: data as Props | undefined, head }
}

function notProps(host: ModuleHost, file: string, path: string, hint?: string): MarkdownError {
  const message = `loader() must return an object, whose keys become the props of ${path}.`
  return new MarkdownError(
    createDiagnostic('error', 'handler-error', message, host.locateExport(file, 'loader'), hint),
  )
}

/** Runs the loader of a prerendered page, and warns of what would work only on a page that is rendered on demand. */
export async function prerenderData(
  { host, config }: RenderSources,
  target: Target,
  asked: PageRequest,
): Promise<LoaderResult> {
  const file = target.page.loaderFile
  if (!file) return NO_DATA
  const used = new Set<string>()
  // Loaded on use, so that a site without loaders does not wait for Hono.
  const { prerenderContext } = await import('./context.ts')
  const result = await runLoader(host, file, prerenderContext(target, asked, config.base, used))
  const hint = `To render the page on each request, export \`prerender = false\`${config.hasServer ? '' : ' and set the option `server`'}.`
  if (result instanceof Response) throw notProps(host, file, target.path, hint)

  const readsUrl = used.delete('url')
  const warnings = Array.from(used, (use): Diagnostic => {
    const message = `This file ${use}, but its page is built once, for no visitor.`
    return createDiagnostic('warning', 'no-request', message, host.locateExport(file, 'loader', 'head'), hint)
  })
  if ((await openLoaderFile(host, file)).exports.prerender === false) {
    const message = '`prerender = false` has no effect without the option `server`. The page is built once.'
    const at = host.locateExport(file, 'prerender')
    warnings.push(createDiagnostic('warning', 'prerender-ignored', message, at))
  }
  return { ...result, readsUrl, warnings }
}

/** The pages of a dynamic route, or `undefined` if it has no `getPrerenderPaths()`. */
export async function listTargets(host: ModuleHost, page: PageFile): Promise<Target[] | undefined> {
  if (!page.loaderFile) return undefined
  const { exports, call } = await openLoaderFile(host, page.loaderFile)
  if (exports.getPrerenderPaths === undefined) return undefined
  const items = await call('getPrerenderPaths', page.pattern)
  if (Array.isArray(items)) return items.map((item) => parsePrerenderPath(page, item))
  const at = host.locateExport(page.loaderFile, 'getPrerenderPaths')
  fail('prerender-paths', 'getPrerenderPaths() must return an array.', at)
}
