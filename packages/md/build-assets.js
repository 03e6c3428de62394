// Builds what tsc does not: the theme, and the small scripts that pages get without a bundler.
import { createHash } from 'node:crypto'
import { cp, readdir, readFile, writeFile } from 'node:fs/promises'
import { build } from 'rolldown'

await cp('src/theme', 'dist/theme', { recursive: true })

for (const file of await readdir('src/client/inline')) {
  await build({
    input: `src/client/inline/${file}`,
    output: { dir: 'dist/inline', format: 'iife', minify: true },
  })
}

// Part of the build cache's key: a version number does not tell two commits apart.
const buildId = createHash('sha256')
for (const file of (await readdir('dist', { recursive: true })).sort()) {
  if (file.endsWith('.js')) buildId.update(await readFile(`dist/${file}`))
}
await writeFile('dist/build-id', buildId.digest('hex'))
