// Runs once before the release tier. It installs pnpm and packs the built packages, for all test files.
import { execSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { packageManager, root } from '../../scripts/workspace.js'

export default function setUp(project) {
  const folder = mkdtempSync(join(tmpdir(), 'void-md-release-'))
  const [pnpmFolder, tarballs] = [join(folder, 'node_modules/.bin'), join(folder, 'tarballs')]
  execSync(`npm install --no-audit --prefix "${folder}" ${packageManager}`, { cwd: folder, stdio: 'pipe' })
  // Scripts are off, since `prepack` would rebuild the dist/ that other tests are using.
  execSync(
    `"${join(pnpmFolder, 'pnpm')}" --filter "./packages/*" --config.ignore-scripts=true pack --pack-destination "${tarballs}"`,
    { cwd: root, stdio: 'pipe' },
  )
  project.provide('pnpmFolder', pnpmFolder)
  project.provide('tarballs', tarballs)
  return () => rmSync(folder, { recursive: true, force: true })
}
