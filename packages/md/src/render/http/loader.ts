// What a page's `.server.ts` exports: `loader`, `head`, `prerender` and `getPrerenderPaths`.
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
  /** Calls an export, or gives its value if it is no function. `subject` is the route, for messages. */
  call(name: string, subject: string, ...args: unknown[]): Promise<unknown>
}

async function openLoaderFile(host: ModuleHost, file: string): Promise<LoaderFile> {
  const exports = await importModule(host, file, 'This file', { file, line: 1 })
  return {
    exports,
    async call(name, subject, ...args) {
      const exported = exports[name]
      try {
        return typeof exported === 'function' ? await exported(...args) : exported
      } catch (error) {
        const reason = reasonOf(error)
        const at = host.locateError(error) ?? host.locateExport(file, name)
        const origin = { ...at, message: `${name}() failed: ${reason}` }
        const diagnostic = createDiagnostic(
          'error',
          'handler-error',
          `${name}() failed for ${subject}: ${reason}`,
          at,
        )
        throw new MarkdownError({ ...diagnostic, origin }, { cause: error })
      }
    },
  }
}

/** With the option `server`: whether the page asks to be rendered on each request, or has no paths to be built for. */
export async function isOnDemand(host: ModuleHost, { loaderFile, dynamic }: PageFile): Promise<boolean> {
  const saysSo = ({ prerender, getPrerenderPaths }: Exports): boolean =>
    prerender === false || (dynamic && prerender !== true && getPrerenderPaths === undefined)
  if (!loaderFile) return saysSo({})
  // Such a file may open a connection or need a secret as it loads, so a build runs it only where it must.
  const written = host.readExports?.(loaderFile)
  if (written && written.prerender !== UNKNOWN && saysSo(written)) return true
  return saysSo((await openLoaderFile(host, loaderFile)).exports)
}

/** Runs `loader` and `head`, unless the loader answers by itself. */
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

/** The data of a page that is built ahead of time. */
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
  const warnings = Array.from(used, (use): Diagnostic =>
    createDiagnostic(
      'warning',
      'no-request',
      `This file ${use}, but its page is built once, for no visitor.`,
      host.locateExport(file, 'loader', 'head'),
      hint,
    ),
  )
  if ((await openLoaderFile(host, file)).exports.prerender === false)
    warnings.push(
      createDiagnostic(
        'warning',
        'prerender-ignored',
        '`prerender = false` has no effect without the option `server`. The page is built once.',
        host.locateExport(file, 'prerender'),
      ),
    )
  return { ...result, readsUrl, warnings }
}

/** The pages of a dynamic route, or nothing if it does not list them. */
export async function listTargets(host: ModuleHost, page: PageFile): Promise<Target[] | undefined> {
  if (!page.loaderFile) return undefined
  const { exports, call } = await openLoaderFile(host, page.loaderFile)
  if (exports.getPrerenderPaths === undefined) return undefined
  const items = await call('getPrerenderPaths', page.pattern)
  if (Array.isArray(items)) return items.map((item) => parsePrerenderPath(page, item))
  fail(
    'prerender-paths',
    'getPrerenderPaths() must return an array.',
    host.locateExport(page.loaderFile, 'getPrerenderPaths'),
  )
}
