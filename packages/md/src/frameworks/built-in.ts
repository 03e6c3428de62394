import type { Framework } from '../islands/framework.ts'
import { ownFile } from '../system/own-file.ts'

/** A framework whose runtime is in the core, so that an imported `.md` file works with only its usual Vite plugin. */
export interface BuiltIn extends Framework {
  /** The names under which the framework's usual Vite plugins appear in a config. */
  plugins: string[]
  /** What `void-md init` needs for this framework. `title` also names the adapter's function, as in `voidReact`. */
  starter: { title: string; packages: string[]; compilerOptions?: Record<string, string> }
}

/** The paths of a framework's modules. Every framework's folder here has files of the same names. */
function ownModules(name: string): Omit<Framework, 'extensions'> {
  const file = (module: string): string => ownFile(`frameworks/${name}/${module}.js`)
  return {
    name,
    renderer: file('server'),
    mounter: file('client'),
    hooks: file('index'),
    document: file('document'),
    composer: file('compose'),
  }
}

const JSX = ['.tsx', '.jsx']

export const BUILT_IN: BuiltIn[] = [
  {
    ...ownModules('react'),
    extensions: JSX,
    prebundle: ['react', 'react-dom/client'],
    portableModules: {
      'react-dom/server': 'react-dom/server.edge',
      'react-dom/static': 'react-dom/static.edge',
    },
    plugins: ['vite:react-babel', 'vite:react-swc', 'vite:react-refresh'],
    starter: {
      title: 'React',
      packages: ['react', 'react-dom', '@types/react', '@types/react-dom'],
      compilerOptions: { jsx: 'react-jsx' },
    },
  },
  {
    ...ownModules('vue'),
    extensions: ['.vue'],
    prebundle: ['vue'],
    plugins: ['vite:vue'],
    starter: { title: 'Vue', packages: ['vue'] },
  },
  {
    ...ownModules('svelte'),
    extensions: ['.svelte'],
    prebundle: ['svelte'],
    plugins: ['vite-plugin-svelte'],
    starter: { title: 'Svelte', packages: ['svelte'] },
  },
  {
    ...ownModules('solid'),
    extensions: JSX,
    prebundle: ['solid-js', 'solid-js/web'],
    plugins: ['solid'],
    starter: {
      title: 'Solid',
      packages: ['solid-js'],
      compilerOptions: { jsx: 'preserve', jsxImportSource: 'solid-js' },
    },
  },
]

/** The framework of `@void/md/html` components. It needs no adapter, so every project has it. */
export const HTML_FRAMEWORK: Framework = {
  ...ownModules('html'),
  mounter: undefined,
  composer: undefined,
  extensions: ['.html.ts', '.html.js'],
}
