import { posix } from 'node:path'
import type { Plugin, ViteDevServer } from 'vite'
import { findPackage } from '../../system/packages.ts'
import { isFile, isInside, listFolder } from '../../system/paths.ts'
import { withoutQuery } from '../modules/module-id.ts'
import type { Project, GetProject } from '../project/project.ts'

const LOOK_EVERY_MS = 500
/** The restart waits this long, since a package manager is still writing files when `package.json` appears. */
const INSTALL_MS = 1000
const PACKAGE_NAME = /^(?:@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/

/** Notices when a missing import appears where Vite does not watch: among the packages, or outside the root. */
export function missingImportsPlugin(getProject: GetProject): Plugin {
  const missing = new WeakMap<Project, MissingImports>()
  return {
    name: 'void-md:missing-imports',
    apply: 'serve',
    enforce: 'post',
    configureServer(server) {
      const project = getProject(server.config)
      if (project.kind === 'site') missing.set(project, new MissingImports(server))
    },
    // Only the imports that no other plugin could resolve reach this hook.
    resolveId: {
      order: 'post',
      handler(source, importer) {
        const file = importer && withoutQuery(importer)
        if (file && isFile(file))
          missing.get(getProject(this.environment))?.add(withoutQuery(source), posix.dirname(file))
      },
    },
    closeBundle() {
      missing.get(getProject(this.environment))?.stop()
    },
  }
}

class MissingImports {
  readonly #server: ViteDevServer
  /** The folder from which each package was looked for. */
  readonly #packages = new Map<string, string>()
  /** The missing paths as they were imported, so perhaps without a suffix. */
  readonly #paths = new Set<string>()
  #timer: NodeJS.Timeout | undefined

  constructor(server: ViteDevServer) {
    this.#server = server
  }

  add(source: string, folder: string): void {
    const name = PACKAGE_NAME.exec(source)?.[0]
    const path = posix.join(folder, source)
    if (name && !findPackage(name, folder)) this.#packages.set(name, folder)
    else if (source.startsWith('.') && !isInside(this.#server.config.root, path) && !findWithAnySuffix(path))
      this.#paths.add(path)
    else return
    this.#timer ??= setInterval(() => this.#look(), LOOK_EVERY_MS).unref()
  }

  stop(): void {
    clearInterval(this.#timer)
  }

  #look(): void {
    for (const path of this.#paths) {
      const file = findWithAnySuffix(path)
      if (!file) continue
      this.#paths.delete(path)
      this.#server.watcher.emit('add', file)
    }
    const [installed] = [...this.#packages].find(([name, folder]) => findPackage(name, folder)) ?? []
    if (!installed) return
    this.stop()
    // Vite remembers that the package was missing, and would run it as source code. Only a restart makes it forget.
    const { logger } = this.#server.config
    logger.info(`${installed} has been installed, restarting server...`, { timestamp: true })
    const restart = (): void =>
      void this.#server.restart().catch((error: unknown) => logger.error(String(error)))
    this.#timer = setTimeout(restart, INSTALL_MS).unref()
  }
}

/** The file or folder at this path, or at this path with a suffix added. */
function findWithAnySuffix(path: string): string | undefined {
  const { dir, base } = posix.parse(path)
  const name = listFolder(dir).find((entry) => entry === base || entry.startsWith(`${base}.`))
  return name && `${dir}/${name}`
}
