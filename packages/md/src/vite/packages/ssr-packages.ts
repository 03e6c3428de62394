// In SSR, Vite leaves packages to Node. These plugins step in where Node cannot do what a bundler does.
import { isBuiltin } from 'node:module'
import { isAbsolute } from 'node:path'
import { createFilter, createIdResolver, type Environment, type Plugin } from 'vite'
import { packageNameOf, packagesOf } from '../../islands/framework.ts'
import { isCommonJs, nodeCanLoad } from '../../system/node-modules.ts'
import { ownFile } from '../../system/own-file.ts'
import { memoize } from '../../util/memoize.ts'
import { quote } from '../modules/literal.ts'
import { withoutQuery } from '../modules/module-id.ts'
import type { Project, GetProject } from '../project/project.ts'
import { editPackageImports, IMPORTS_A_PACKAGE } from './edit-imports.ts'

/** Importers get the `.mjs` module. It re-exports the `.cjs` module, which has Node `require()` the real file. */
const COMMON_JS = /\?void-md-commonjs\.[cm]js$/

interface PackageFiles {
  /** The file that Node would load for a package import, or `undefined` if Vite bundles it or it needs no check. */
  forNode(specifier: string, importer: string | undefined): Promise<string | undefined>
  forBundler(specifier: string, importer: string | undefined): Promise<string | undefined>
  canLoad(file: string): Promise<boolean>
}

function createPackageFiles(environment: Environment, { vite, frameworks, config }: Project): PackageFiles {
  const { noExternal, externalConditions } = environment.config.resolve
  const isLeftToNode =
    noExternal === true ? () => false : createFilter(undefined, noExternal, { resolve: false })
  // The frameworks' own packages are known to load in Node, and are too large to check at every start.
  const ownPackages = frameworks.flatMap(packagesOf)
  // `noExternal` makes these resolvers return a file. Without it, a build would return the package's name.
  const asNode = createIdResolver(vite, {
    noExternal: true,
    external: [],
    conditions: externalConditions,
    mainFields: ['main'],
  })
  const asBundler = createIdResolver(vite, { noExternal: true, external: [] })
  const importerFile = (importer = ''): string =>
    isAbsolute(importer) ? withoutQuery(importer) : `${config.root}/index.html`
  return {
    async forNode(specifier, importer) {
      const name = packageNameOf(specifier)
      if (ownPackages.includes(name) || isBuiltin(specifier) || !isLeftToNode(name)) return undefined
      const file = await asNode(environment, specifier, importerFile(importer)).catch(() => undefined)
      return file && /\/node_modules\/.*\.[cm]?js$/.test(file) ? file : undefined
    },
    forBundler: (specifier, importer) => asBundler(environment, specifier, importerFile(importer)),
    canLoad: memoize(nodeCanLoad),
  }
}

export function ssrPackagesPlugins(getProject: GetProject): Plugin[] {
  const known = new WeakMap<Environment, PackageFiles>()
  function getPackageFiles(environment: Environment): PackageFiles | undefined {
    const project = getProject(environment)
    if (project.kind !== 'site') return undefined
    if (!known.has(environment)) known.set(environment, createPackageFiles(environment, project))
    return known.get(environment)
  }
  const applyToEnvironment: Plugin['applyToEnvironment'] = ({ name }) => name === 'ssr'

  return [
    {
      // Bundles a package that Node cannot load, as when it imports CSS. The import is rewritten to name the file,
      // since the dev server decides which package names are left to Node before it asks any plugin.
      name: 'void-md:bundled-packages',
      enforce: 'post',
      applyToEnvironment,
      transform: {
        filter: { code: IMPORTS_A_PACKAGE },
        handler(code, id) {
          const files = getPackageFiles(this.environment)
          if (!files || id.startsWith(ownFile(''))) return undefined
          const { external } = this.environment.config.resolve
          return editPackageImports(code, async ({ specifier, start, end }) => {
            if (external === true || external.includes(packageNameOf(specifier))) return undefined
            const file = await files.forNode(specifier, id)
            const bundled = file && !(await files.canLoad(file)) && (await files.forBundler(specifier, id))
            return bundled && !isCommonJs(bundled) ? [start, end, quote(bundled)] : undefined
          })
        },
      },
    },
    {
      // Node misses the CommonJS exports that are not written plainly. This wrapper has them read at run time.
      name: 'void-md:commonjs',
      apply: 'build',
      applyToEnvironment,
      resolveId: {
        filter: { id: [/^[\w@][^:]*$/, COMMON_JS] },
        async handler(source, importer, options) {
          if (COMMON_JS.test(source)) return source
          const file =
            options.kind !== 'require-call' &&
            (await getPackageFiles(this.environment)?.forNode(source, importer))
          const isExternal =
            file && isCommonJs(file) && (await this.resolve(source, importer, options))?.external
          return isExternal ? `${file}?void-md-commonjs.mjs` : undefined
        },
      },
      load: {
        filter: { id: COMMON_JS },
        handler(id) {
          const file = withoutQuery(id)
          if (id.endsWith('.cjs'))
            return `module.exports = require('node:module').createRequire(${quote(file)})(${quote(file)})`
          // The default export is all of `exports`, as in Node.
          const inner = quote(`${file}?void-md-commonjs.cjs`)
          return `export * from ${inner}\nexport { default } from ${inner}`
        },
      },
    },
  ]
}
