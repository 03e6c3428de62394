// Builds what tsc does not: the theme, and the scripts that pages carry inline.
import { cp, readdir } from 'node:fs/promises'
import { build } from 'rolldown'

await cp('src/theme', 'dist/theme', { recursive: true })

for (const file of await readdir('src/client/inline')) {
  await build({ input: `src/client/inline/${file}`, output: { dir: 'dist/inline', format: 'iife', minify: true } })
}
