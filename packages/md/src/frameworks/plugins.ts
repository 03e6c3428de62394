// Adapters register their frameworks as Vite plugins. This file creates those plugins, and finds them in a config.
import { fileURLToPath } from 'node:url'
import type { Plugin, UserConfig } from 'vite'
import { packagesOf, type Framework } from '../islands/framework.ts'
import { demoIdPattern } from '../model/demo-id.ts'
import { normalizePath } from '../system/paths.ts'
import { optionType, validateOptions, type OptionType } from '../util/validate.ts'
import { BUILT_IN, HTML_FRAMEWORK } from './built-in.ts'

/** Describes a framework to `frameworkPlugin()`. A module is a file URL, an absolute path or a specifier. */
export interface FrameworkDescriptor extends Framework<string | URL> {
  /** The adapter's package, if users import from it. It is then bundled, to share its contexts with the renderer. */
  package?: string
}

const moduleType: OptionType = {
  expected: "a module's path, specifier or file URL",
  accepts: (value) => typeof value === 'string' || value instanceof URL,
}

export const filePatternType: OptionType = {
  expected: 'a glob, a regular expression or a list of them',
  accepts: (value) => [value].flat().every((item) => typeof item === 'string' || item instanceof RegExp),
}

const matching = (pattern: RegExp, expected: string): OptionType => ({
  expected,
  accepts: (value) => typeof value === 'string' && pattern.test(value),
})

const descriptorType = optionType.object(
  {
    name: matching(/^[a-z][a-z\d-]*$/, 'a name of lower-case letters, digits and hyphens'),
    extensions: optionType.array(matching(/^(?:\.[a-z\d]+)+$/, 'an ending in lower case, such as ".jsx"')),
    renderer: moduleType,
    mounter: moduleType,
    hooks: moduleType,
    document: moduleType,
    composer: moduleType,
    app: optionType.string,
    preamble: moduleType,
    prebundle: optionType.array(optionType.string),
    portableModules: optionType.record(optionType.string, {
      pattern: /^[\w@]/,
      expected: "a package's module",
    }),
    include: filePatternType,
    exclude: filePatternType,
    package: optionType.string,
  } satisfies Record<keyof FrameworkDescriptor, OptionType>,
  ['name', 'extensions', 'renderer', 'hooks'],
)

/** Creates the Vite plugin that adds a framework to `voidMarkdown()`. Throws if the descriptor is not valid. */
export function frameworkPlugin(descriptor: FrameworkDescriptor): Plugin {
  validateOptions({ framework: descriptor }, { framework: descriptorType })
  const { package: ownPackage, renderer, mounter, hooks, document, composer, preamble, ...rest } = descriptor
  const toModuleId = (module: string | URL): string =>
    normalizePath(module instanceof URL ? fileURLToPath(module) : module)
  const framework: Framework = {
    ...rest,
    renderer: toModuleId(renderer),
    hooks: toModuleId(hooks),
    mounter: mounter && toModuleId(mounter),
    document: document && toModuleId(document),
    composer: composer && toModuleId(composer),
    preamble: preamble && toModuleId(preamble),
  }
  return {
    name: `void-md:${framework.name}`,
    api: { voidMdFramework: framework },
    config: () => bundledPackage(ownPackage),
    ...(framework.app !== undefined && { resolveId: appResolver(framework.name, framework.app) }),
  }
}

/** Keeps Vite from pre-bundling or externalising a package, either of which would load its contexts twice. */
export function bundledPackage(name: string | undefined): UserConfig {
  return name ? { optimizeDeps: { exclude: [name] }, ssr: { noExternal: [name] } } : {}
}

/** The id of the virtual module that resolves to the file named by a framework's option `app`. */
export function appIdOf(framework: string): string {
  return `virtual:void-md-app/${framework}`
}

function appResolver(framework: string, app: string): Plugin['resolveId'] {
  return {
    filter: { id: new RegExp(`^${appIdOf(framework)}$`) },
    async handler() {
      const resolved = await this.resolve(app, `${this.environment.config.root}/index.html`)
      return (
        resolved ??
        this.error(
          `The option \`app\` of the ${framework} adapter names "${app}", which cannot be found. A path starts with "./".`,
        )
      )
    },
  }
}

/** The frameworks that adapters have put among the plugins. */
export function adaptedFrameworks(plugins: readonly Plugin[]): Framework[] {
  return plugins.flatMap((plugin) => plugin.api?.voidMdFramework ?? [])
}

/** A project's frameworks: those of its adapters, the built-in ones whose usual plugin it has, and `html`. */
export function findFrameworks(plugins: readonly Plugin[]): Framework[] {
  const adapted = adaptedFrameworks(plugins)
  const hasPlugin = (wanted: string): boolean => plugins.some(({ name }) => name === wanted)
  const unadapted = BUILT_IN.filter(
    (framework) => framework.plugins.some(hasPlugin) && !adapted.some(({ name }) => name === framework.name),
  ).map((framework) =>
    framework.name === 'react' && hasPlugin('vite:react-virtual-preamble')
      ? { ...framework, preamble: '@vitejs/plugin-react/preamble' }
      : framework,
  )
  return [...adapted, ...unadapted, HTML_FRAMEWORK]
}

/** What Vite must be told for these frameworks to work, each alone and side by side. */
export function frameworksConfig(frameworks: Framework[]): UserConfig {
  const prebundle = frameworks.flatMap((framework) => framework.prebundle ?? [])
  const config: UserConfig = {
    resolve: {
      dedupe: frameworks.flatMap(packagesOf),
    },
    optimizeDeps: { include: prebundle },
  }
  const react = frameworks.find(({ name }) => name === 'react')
  const otherJsx = frameworks.filter((other) => other !== react && other.extensions.includes('.jsx'))
  // Exclude the files of other JSX frameworks from React's Fast Refresh, which would take over their components.
  if (react && otherJsx.length > 0)
    config.oxc = {
      jsxRefreshExclude: [
        ...otherJsx.flatMap(({ name, include }) => [include ?? [], demoIdPattern(name)]),
        react.exclude ?? [],
      ].flat(),
    }
  return config
}

/** Whether a plugin's HTML hook only adds its framework's preamble, which pages without scripts do not need. */
export function addsOnlyPreamble(pluginName: string): boolean {
  return pluginName.startsWith('vite:react')
}
