// node scripts/check-windows.js <node.exe>
// Builds one site on Linux, and with Node for Windows under Wine, and compares the two. CONTRIBUTING.md has the set-up.
import { execFileSync, spawnSync } from 'node:child_process'
import {
  existsSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { ensureProgram } from './debian.js'
import { fail, forgetCheckout, installAndBuild, pack, run, typedIn, version } from './workspace.js'

/** A disk on Windows finds both of these files, and a host finds neither. */
const MISSPELT_PAGE = '# Misspelt\n\n![](/Favicon.svg)\n\n![](..\\public\\favicon.svg)\n'
/** Pagefind copies these out of its program, whose builds for the two systems hold different ones. */
const PAGEFIND_ENGINE = /^pagefind\/wasm\./

if (!process.argv[2]) fail('Give the path of a node.exe.')
const nodeExe = resolve(typedIn, process.argv[2])
const wine = ensureProgram('wine')
const work = mkdtempSync(join(tmpdir(), 'void-md-windows-'))
const wineEnvironment = { ...process.env, WINEPREFIX: join(work, 'wine'), WINEDEBUG: '-all' }

/** Makes the docs starter with a React island, with the native packages of `os`, and builds it with `command`. */
function build(os, ...command) {
  const site = join(work, `site on ${os}`)
  run(`npx --yes "file:${work}/void-md-${version}.tgz" init "${site}" --framework react`, work)
  run(`npm install --no-audit --no-fund --ignore-scripts --os=${os}`, site)
  writeFileSync(join(site, 'pages/misspelt.md'), MISSPELT_PAGE)

  // Node under Wine cannot write to a pipe of Linux, so the output goes through a file.
  const log = join(work, `${os}.log`)
  const output = openSync(log, 'a')
  const { status } = spawnSync(command[0], [...command.slice(1), 'node_modules/vite/bin/vite.js', 'build'], {
    cwd: site,
    env: { ...wineEnvironment, NO_COLOR: '1' },
    stdio: [openSync(log, 'r'), output, output],
  })
  const printed = readFileSync(log, 'utf8')
  if (status !== 0) throw new Error(`The build on ${os} failed:\n${printed}`)

  const dist = join(site, 'dist')
  const names = readdirSync(dist, { recursive: true }).filter(
    (name) => statSync(join(dist, name)).isFile() && !PAGEFIND_ENGINE.test(name),
  )
  return {
    warnings: printed.match(/^\S+: warning: .*/gm) ?? [],
    files: new Map(names.map((name) => [name, readFileSync(join(dist, name), 'latin1')])),
  }
}

function setUpWine() {
  // Node refuses to start on the version of Windows that Wine gives by default.
  execFileSync(wine, ['winecfg', '-v', 'win10'], { env: wineEnvironment, stdio: 'ignore' })
  // Rolldown takes its random numbers from a library that Wine 8 lacks, so one is made that forwards to an older call.
  const library = join(wineEnvironment.WINEPREFIX, 'drive_c/windows/system32/bcryptprimitives.dll')
  if (existsSync(library)) return
  const exports = join(work, 'exports.def')
  writeFileSync(exports, 'LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n')
  const linker = ensureProgram('x86_64-w64-mingw32-ld', 'binutils-mingw-w64-x86-64')
  execFileSync(linker, ['--shared', '--entry', '0', '-o', library, exports])
}

installAndBuild()
pack(['*'], work)
forgetCheckout()
setUpWine()
const linux = build('linux', process.execPath)
const windows = build('win32', wine, nodeExe)

const names = new Set([...linux.files.keys(), ...windows.files.keys()])
const differences = [...names].filter((name) => linux.files.get(name) !== windows.files.get(name))
if (linux.warnings.join() !== windows.warnings.join()) differences.push('the warnings')
if (differences.length > 0) {
  console.error(`\nThese differ: ${differences.join(', ')}. Both sites are in ${work}.`)
  process.exit(1)
}
console.log(`\nAll ${names.size} files and ${linux.warnings.length} warnings are the same.`)
rmSync(work, { recursive: true, force: true })
