// Writes the five packages as tarballs: into the folder that is given, or into release/.
import { resolve } from 'node:path'
import { installAndBuild, pnpm } from './workspace.js'

const [given] = process.argv.slice(2)
// npm runs a script in the package's folder, and tells where the command was typed.
const folder = given
  ? resolve(process.env.INIT_CWD ?? '.', given)
  : resolve(import.meta.dirname, '../release')

installAndBuild()
// Without scripts, since `prepack` would build each package once more.
pnpm(`--filter "./packages/*" --config.ignore-scripts=true pack --pack-destination "${folder}"`)
console.log(`\nThe tarballs are in ${folder}`)
