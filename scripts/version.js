// Copies the version in the workspace's package.json to each place that repeats it. `npm version` runs this script.
// With --check it changes nothing, and fails if a place differs.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { PACKAGES, root, version } from './workspace.js'

const MANIFEST_VERSION = /(?<=^ {2}"version": ")[^"]*/m
const TARBALL_VERSION = /(?<=\bvoid-[a-z]+-)\d+\.\d+\.\d+[\w.-]*(?=\.tgz)/g

const manual = readdirSync(join(root, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md') && !/^(?:dist|node_modules)\b/.test(name))
  .map((name) => join('docs', name))
const places = [
  ...PACKAGES.map((name) => [join('packages', name, 'package.json'), MANIFEST_VERSION]),
  ...['README.md', ...manual].map((file) => [file, TARBALL_VERSION]),
]

for (const [file, pattern] of places) {
  const text = readFileSync(join(root, file), 'utf8')
  const updated = text.replace(pattern, version)
  if (updated === text) continue
  if (process.argv.includes('--check')) {
    console.error(`${file} names another version than ${version}. Run \`npm run version\`.`)
    process.exitCode = 1
  } else {
    writeFileSync(join(root, file), updated)
    console.log(`${file} now names ${version}.`)
  }
}
