import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type * as Vite from 'vite'
import type { Plugin, ResolvedConfig, Rolldown } from 'vite'
import type { Location } from '../../../model/diagnostic.ts'
import type { Exports } from '../../../render/modules.ts'
import { importByUrl } from '../../../system/node-modules.ts'
import { OutputFolder } from '../../../system/output-folder.ts'
import { importOptional } from '../../../system/packages.ts'
import { findUp, normalizePath, realPath } from '../../../system/paths.ts'
import { isRunning } from '../../../system/process.ts'
import { memoize } from '../../../util/memoize.ts'
import { locateInStack } from '../../modules/stack.ts'

const PREFIX = '.void-md-server-'
const NO_MAP = '{ "version": 3, "sources": [], "mappings": "" }'

/** Builds an SSR or server environment from within the client build, so that Vite's `build()` alone makes a site. */
export async function buildEnvironment(
  vite: ResolvedConfig,
  name: string,
  first: Plugin[] = [],
): Promise<Rolldown.RolldownOutput['output']> {
  // The project's copy of Vite is used, since two copies of Vite cannot wrap the same plugins.
  const { BuildEnvironment, createBuilder } =
    (await importOptional<typeof Vite>('vite', vite.root)) ?? (await import('vite'))
  const environment = new BuildEnvironment(name, vite)
  // This bundle's files are not published as they are, so Vite's list of them would only mislead.
  environment.logger = { ...environment.logger, info: () => {} }
  Object.defineProperty(environment, 'plugins', {
    value: [...first, ...withoutFinalHooks(environment.plugins, vite)],
  })
  await environment.init()
  // Vite builds an environment only through a builder. Any builder will do, so this one has an empty config.
  const builder = await createBuilder({
    root: vite.root,
    configFile: false,
    envDir: false,
    logLevel: 'silent',
  })
  const [result] = [await builder.build(environment)].flat() as Rolldown.RolldownOutput[]
  if (!result) throw new Error('The server build gave no output.')
  return result.output
}

/**
 * Drops other plugins' last hooks, which compress files or write a service worker, and leaves them to the client build.
 * Both builds have the same plugin objects, so a plugin cannot tell by its config that this one is never published.
 */
function withoutFinalHooks(plugins: readonly Plugin[], vite: ResolvedConfig): Plugin[] {
  const inBrowserBuild = new Set(vite.environments.client?.plugins)
  return plugins.map((plugin) => {
    const { name, closeBundle, generateBundle } = plugin
    const runsLast = typeof generateBundle === 'object' && generateBundle.order === 'post'
    if (!(closeBundle || runsLast) || !inBrowserBuild.has(plugin) || name.startsWith('void-md:'))
      return plugin
    const hooks = { closeBundle: undefined, generateBundle: runsLast ? undefined : generateBundle }
    return Object.assign(Object.create(Object.getPrototypeOf(plugin)), plugin, hooks)
  })
}

/** The SSR bundle, written to a temporary folder so that Node can import it. */
export class SsrModules {
  /** The assets that the modules import, without source maps and the other files that plugins derive from the code. */
  readonly assets: Rolldown.OutputAsset[]
  readonly #folder: string
  readonly #chunks = new Map<string, Rolldown.OutputChunk>()
  readonly #readMap = memoize(
    (file: string) => new SourceMap(JSON.parse(this.#chunks.get(file)?.map?.toString() ?? NO_MAP)),
  )
  /** Imports a chunk by its file name. */
  readonly import = memoize((file: string) =>
    importByUrl<Exports>(pathToFileURL(`${this.#folder}/${file}`).href),
  )

  constructor(output: Rolldown.RolldownOutput['output'], root: string, assetFiles: Set<string>) {
    this.#folder = realPath(makeSsrFolder(root))
    const folder = new OutputFolder(this.#folder)
    this.assets = output
      .filter((item) => item.type === 'asset')
      .filter(({ fileName }) => assetFiles.has(fileName))
    for (const chunk of output) {
      if (chunk.type !== 'chunk') continue
      folder.write(chunk.fileName, chunk.code)
      this.#chunks.set(`${this.#folder}/${chunk.fileName}`, chunk)
    }
  }

  locateError(error: unknown): Location | undefined {
    const mapped = locateInStack(error, (file, line, column) => {
      const entry = this.#readMap(file).findEntry(line - 1, column - 1)
      const isOnLine = entry && 'originalSource' in entry && entry.generatedLine === line - 1
      return isOnLine
        ? { file: normalizePath(entry.originalSource), line: entry.originalLine + 1 }
        : undefined
    })
    return mapped ?? locateInStack(error, (file, line) => this.#moduleAt(file, line))
  }

  /** A compiled template has lines that no source map covers. Rolldown's comment above each module tells their file. */
  #moduleAt(file: string, line: number): Location | undefined {
    const { code = '', moduleIds = [] } = this.#chunks.get(file) ?? {}
    for (const text of code.split('\n', line).reverse()) {
      const [, path] = /^\/\/(?:#region)? (?:\.\.\/)*(.+)/.exec(text) ?? []
      const id = path && moduleIds.find((candidate) => normalizePath(candidate).endsWith(`/${path}`))
      if (id) return { file: normalizePath(id), line: 1 }
      // Rolldown writes the id of a virtual module with `\0`. Such a module has no file.
      if (path?.startsWith('\\0')) break
    }
    return undefined
  }

  close(): void {
    rmSync(this.#folder, { recursive: true, force: true })
  }
}

/** Makes a folder from which Node finds the project's packages. Vite's cache folder is avoided: it may be read-only. */
function makeSsrFolder(root: string): string {
  const packages = findUp(root, 'node_modules')
  try {
    return makeFolderIn(packages ? join(packages, '.vite-temp') : root)
  } catch {
    return makeFolderIn(root)
  }
}

function makeFolderIn(parent: string): string {
  mkdirSync(parent, { recursive: true })
  // Remove the folders that killed builds have left behind.
  for (const name of readdirSync(parent)) {
    if (name.startsWith(PREFIX) && !isRunning(Number.parseInt(name.slice(PREFIX.length))))
      rmSync(join(parent, name), { recursive: true, force: true })
  }
  return mkdtempSync(join(parent, `${PREFIX}${process.pid}-`))
}
