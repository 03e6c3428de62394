import { execFile } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'
import { runWarmVite } from './warm-vite.ts'

export const workspace = fileURLToPath(new URL('../..', import.meta.url))
export const fixtures = join(workspace, 'e2e/fixtures')
export const viteBin = join(workspace, 'node_modules/vite/bin/vite.js')

const PACKAGES = [
  'vite',
  'react',
  'react-dom',
  'vue',
  'svelte',
  'solid-js',
  '@void/md',
  '@void/docs',
  '@void/react',
  '@void/vue',
  '@void/svelte',
  '@void/solid',
]

/** Vitest sets NODE_ENV and more, which would change what Vite does. */
export function userEnvironment(extra = {}) {
  const kept = Object.entries(process.env).filter(
    ([name]) => !/^(NODE_ENV|VITEST.*|TEST|MODE|DEV|PROD|SSR|BASE_URL|FORCE_COLOR)$/.test(name),
  )
  return { ...Object.fromEntries(kept), NO_COLOR: '1', ...extra }
}

/** For a process that reaches no other host. Node 20 parses the extra certificates at every start, which is slow. */
export function offlineEnvironment(extra = {}) {
  const { NODE_EXTRA_CA_CERTS: _certificates, ...kept } = userEnvironment(extra)
  return kept
}

async function buildInWarmProcess(root, args) {
  const printed = { stdout: '', stderr: '' }
  const onOutput = (text, stream) => (printed[stream] += text)
  const code = await runWarmVite(root, ['build', ...args], offlineEnvironment(), onOutput).done
  return { code, output: printed.stderr + printed.stdout, stdout: printed.stdout }
}

/** A `vite.config.js`. `options`, `plugins` and `vite` are source text. */
export function viteConfig({ frameworks = [], options = '{}', vite = '', imports = '', plugins = '' } = {}) {
  const factory = (name) => `void${name[0].toUpperCase()}${name.slice(1)}`
  const include = (name) =>
    name === 'solid' && frameworks.includes('react') ? `{ include: '**/solid/**' }` : ''
  return `${frameworks.map((name) => `import { ${factory(name)} } from '@void/${name}/plugin'`).join('\n')}
import { voidMarkdown } from '@void/md/plugin'
${imports}
export default { plugins: [${frameworks.map((name) => `${factory(name)}(${include(name)}), `).join('')}voidMarkdown(${options}), ${plugins}], ${vite} }`
}

/** A user's project in a temporary folder, whose name has a space. `packages` are linked besides the usual ones. */
export function createProject(files = {}, { copy = [], packages = [] } = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'void md ')))
  const names = [...PACKAGES, ...packages]
  for (const name of names) {
    mkdirSync(dirname(join(root, 'node_modules', name)), { recursive: true })
    symlinkSync(
      realpathSync(join(workspace, 'node_modules', name)),
      join(root, 'node_modules', name),
      'junction',
    )
  }

  const project = {
    root,
    path: (name) => join(root, name),
    read: (name) => readFileSync(join(root, name), 'utf8'),
    exists: (name) => existsSync(join(root, name)),
    write(name, content) {
      mkdirSync(dirname(join(root, name)), { recursive: true })
      writeFileSync(join(root, name), content)
    },
    edit(name, from, to) {
      const text = project.read(name)
      if (!text.includes(from)) throw new Error(`${name} does not hold ${from}`)
      project.write(
        name,
        text.replace(from, () => to),
      )
    },
    remove: (name) => rmSync(join(root, name), { recursive: true, force: true, maxRetries: 3 }),
    /** Every file under a folder, as `{ name: text }`. */
    files(folder = 'dist') {
      const entries = readdirSync(join(root, folder), { recursive: true, withFileTypes: true }).filter(
        (entry) => entry.isFile(),
      )
      const paths = entries.map((entry) => join(entry.parentPath, entry.name)).sort()
      return Object.fromEntries(
        paths.map((path) => [
          path.slice(join(root, folder).length + 1).replaceAll('\\', '/'),
          readFileSync(path, 'utf8'),
        ]),
      )
    },
    /** Runs a Node script there, and gives its exit code and all that it printed. */
    run: (args, env = {}) =>
      new Promise((resolve) => {
        execFile(
          process.execPath,
          args,
          { cwd: root, env: offlineEnvironment(env), maxBuffer: 2 ** 26 },
          (error, stdout, stderr) =>
            resolve({ code: error ? (error.code ?? error.signal) : 0, output: stderr + stdout, stdout }),
        )
      }),
    /** For a test of what a build leaves on the disk when its process exits. */
    tryBuildInNewProcess: (args = [], env = {}) => project.run([viteBin, 'build', ...args], env),
    /** With `env` it takes a new process, since Node and libraries read variables as they load. */
    tryBuild: (args = [], env = undefined) =>
      env ? project.tryBuildInNewProcess(args, env) : buildInWarmProcess(root, args),
    async build(args = [], env = undefined) {
      const { code, output } = await project.tryBuild(args, env)
      if (code !== 0) throw new Error(`The build failed:\n${output}`)
      return output
    },
    dispose: () => project.remove('.'),
  }

  project.write(
    'package.json',
    JSON.stringify({ type: 'module', dependencies: Object.fromEntries(names.map((name) => [name, '*'])) }),
  )
  for (const [from, to = '.'] of copy) cpSync(join(fixtures, from), join(root, to), { recursive: true })
  for (const [name, content] of Object.entries(files)) project.write(name, content)
  return project
}

/** A project that is removed after the test. */
export function testProject(files, config = {}, options = {}) {
  const project = createProject({ 'vite.config.js': viteConfig(config), ...files }, options)
  onTestFinished(project.dispose)
  return project
}

/** What `void-md check` finds, notes too. `place` is `severity code file:line`. */
export async function findingsOf(project) {
  const { stdout } = await project.run([join(workspace, 'packages/md/bin.js'), 'check', '--json'])
  const { diagnostics, notes = [] } = JSON.parse(stdout)
  return [...diagnostics, ...notes].map((found) => ({
    ...found,
    place: `${found.severity} ${found.code} ${found.file}:${found.line}`,
  }))
}
