// Builds what tsc does not: the theme, a Svelte component, and the small scripts that pages get without a bundler.
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { copyFile, mkdir, readdir, readFile, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { build } from 'rolldown'
import { withoutScopes } from './without-scopes.js'

// One file each, which spares every site's build and dev server from following some thirty imports.
const withImports = (file) =>
  readFileSync(file, 'utf8').replace(/^ *@import '(.+)';$/gm, (_, path) =>
    withImports(join(dirname(file), path)),
  )
await mkdir('dist/theme', { recursive: true })
for (const name of ['theme.css', 'theme-content.css']) {
  await writeFile(`dist/theme/${name}`, withImports(`src/theme/${name}`))
}

// Style queries are left out too, since the same browsers lack them.
const portable = withImports('src/theme/theme.css').replace(
  withImports('src/theme/content/changed-variables.css'),
  '',
)
await writeFile('dist/theme/theme-unscoped.css', withoutScopes(portable))

await copyFile('src/frameworks/svelte/Nodes.svelte', 'dist/frameworks/svelte/Nodes.svelte')

for (const file of await readdir('src/client/inline')) {
  await build({
    input: `src/client/inline/${file}`,
    output: { dir: 'dist/inline', format: 'iife', minify: true },
  })
}

// Rolldown does not read the source maps of its input, so its own would end at tsc's output and not at the .ts files.
const withTscMaps = {
  name: 'with-tsc-maps',
  load: {
    filter: { id: /[\\/]dist[\\/].*\.js$/ },
    handler: (file) => ({ code: readFileSync(file, 'utf8'), map: readFileSync(`${file}.map`, 'utf8') }),
  },
}

// What runs in Node is some 250 modules, and loading each by itself is a tenth of a small site's build. The entries
// share their chunks, so that a class or a registry exists once. The folder is as deep as `system/own-file.js`.
await build({
  input: {
    ...Object.fromEntries(
      ['plugin', 'compile', 'extension', 'adapter'].map((name) => [name, `./dist/${name}.js`]),
    ),
    worker: './dist/highlight/workers/worker.js',
  },
  platform: 'node',
  external: /^[^./](?!:)/,
  plugins: [withTscMaps],
  output: {
    dir: 'dist/node',
    chunkFileNames: '[name].js',
    comments: { jsdoc: false },
    sourcemap: true,
    // The tarball holds src/, so the maps need no copy of it.
    sourcemapExcludeSources: true,
  },
})

// A built server has no packages, so it gets Hono's Node server in this file.
await build({
  input: 'src/server/node/listen.ts',
  platform: 'node',
  output: { file: 'dist/server/node/listen.bundle.js', codeSplitting: false, comments: { jsdoc: false } },
})

// Part of the build cache's key: a version number does not tell two commits apart.
const buildId = createHash('sha256')
for (const file of (await readdir('dist', { recursive: true })).sort()) {
  if (file.endsWith('.js')) buildId.update(await readFile(`dist/${file}`))
}
await writeFile('dist/build-id', buildId.digest('hex'))
