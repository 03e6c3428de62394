import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const OUTPUT = /\/(?:dist|schema\.json)$/
const UNUSED = /\/(?:node_modules|test)$/

/**
 * Calls `build`, unless the packages' sources and built files are just as its last call left them. `names` are the
 * folders under packages/ in the workspace `root`.
 */
export function buildIfChanged(root, names, build) {
  const record = join(root, 'node_modules/.last-build')
  const list = (folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`)
  const describe = (path) => {
    const stats = statSync(join(root, path), { throwIfNoEntry: false })
    return stats?.isDirectory() ? list(path).flatMap(describe) : `${path} ${stats?.size} ${stats?.ctimeMs}`
  }
  const inPackages = (isWanted) => names.flatMap((name) => list(`packages/${name}`)).filter(isWanted)

  // The sources are described before the build, so that an edit during the build counts as a change.
  const sources = [
    'pnpm-lock.yaml',
    'tsconfig.base.json',
    ...inPackages((path) => !OUTPUT.test(path) && !UNUSED.test(path)),
  ].flatMap(describe)
  const readState = () =>
    [...sources, ...inPackages((path) => OUTPUT.test(path)).flatMap(describe)].join('\n')
  if (existsSync(record) && readFileSync(record, 'utf8') === readState()) return
  build()
  writeFileSync(record, readState())
}
