// The cases of `npm run upgrade`, with real package managers and tiny stand-ins for our tarballs.
// checkout.test.ts runs the whole command, on a site that an earlier release made.
import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, expect, test } from 'vitest'
import { version } from '../../scripts/workspace.js'
import { useInstalls } from '../support/installs.ts'
import { userEnvironment, workspace } from '../support/project.ts'

const installs = useInstalls()
const TARBALL = `tarballs/void-md-${version}.tgz`
const LOCKS = { npm: 'package-lock.json', pnpm: 'pnpm-lock.yaml' }
const tarballs = {}
let upgradeScript

beforeAll(async () => {
  // All three have the same version. The registry has nothing in the scope, so the last cannot be installed.
  const contents = { old: {}, new: {}, broken: { dependencies: { '@void/missing': '1' } } }
  for (const [description, more] of Object.entries(contents)) {
    const folder = installs.folder(description)
    writeFileSync(
      join(folder, 'package.json'),
      JSON.stringify({ name: '@void/md', version, description, ...more }),
    )
    await installs.run('npm pack', folder)
    tarballs[description] = join(folder, `void-md-${version}.tgz`)
  }
  upgradeScript = join(installs.folder('script'), 'upgrade.mjs')
  writeFileSync(
    upgradeScript,
    `import { readFileSync } from 'node:fs'
    import { readSite, upgradeSite } from '${pathToFileURL(join(workspace, 'scripts/upgrade-site.js'))}'
    console.log(upgradeSite(readSite('.'), { md: readFileSync(process.argv[2]) }))`,
  )
})

/** Writes a site with the old tarball into `site`. Its package.json is indented with tabs and has CRLF line ends. */
function writeSite(site, more = {}) {
  mkdirSync(join(site, 'tarballs'), { recursive: true })
  cpSync(tarballs.old, join(site, TARBALL))
  writeFileSync(join(site, 'tarballs/own-1.0.0.tgz'), "The user's own")
  const manifest = { name: 'site', devDependencies: { '@void/md': `file:${TARBALL}` }, ...more }
  writeFileSync(join(site, 'package.json'), JSON.stringify(manifest, null, '\t').replaceAll('\n', '\r\n'))
  return site
}

const upgrade = (site, content) => installs.run(`node "${upgradeScript}" "${tarballs[content]}"`, site, true)
const installedIn = (folder) =>
  JSON.parse(readFileSync(join(folder, 'node_modules/@void/md/package.json'), 'utf8')).description
const filesOf = (site) =>
  Object.fromEntries(
    [...readdirSync(site), ...readdirSync(join(site, 'tarballs')).map((name) => `tarballs/${name}`)]
      .filter((name) => !['node_modules', 'tarballs'].includes(name))
      .map((name) => [name, readFileSync(join(site, name), 'latin1')]),
  )

test.for(['npm', 'pnpm'])('%s gets other content of the same version, once', async (manager) => {
  const site = writeSite(installs.folder(manager))
  await installs.run(`${manager} install`, site)
  const { [TARBALL]: _old, ...before } = filesOf(site)

  const [renamed] = /tarballs\/void-md-\S+-[\da-f]{8}\.tgz/.exec(await upgrade(site, 'new'))
  const after = filesOf(site)
  expect(installedIn(site)).toBe('new')
  expect(after).toEqual({
    ...before,
    [renamed]: readFileSync(tarballs.new, 'latin1'),
    'package.json': before['package.json'].replace(TARBALL, renamed),
    [LOCKS[manager]]: expect.stringContaining(renamed),
  })

  expect(await upgrade(site, 'new')).toContain(`has these tarballs of ${version} already`)
  expect(filesOf(site)).toEqual(after)
  rmSync(join(site, 'node_modules'), { recursive: true })
  await installs.run(manager === 'npm' ? 'npm ci' : 'pnpm install --frozen-lockfile', site)
  expect(installedIn(site)).toBe('new')
})

test('in a workspace, the lock file above the site is updated', async () => {
  const root = installs.folder('workspace')
  const site = writeSite(join(root, 'site'))
  writeFileSync(join(root, 'package.json'), '{}')
  writeFileSync(join(root, 'pnpm-workspace.yaml'), 'packages: [site]\n')
  await installs.run('pnpm install', root)
  await upgrade(site, 'new')
  expect(installedIn(site)).toBe('new')
  expect(readFileSync(join(root, LOCKS.pnpm), 'utf8')).not.toContain(TARBALL)
  expect(existsSync(join(site, LOCKS.npm))).toBe(false)
})

test('a site that was never installed stays so if a dependency cannot be had', async () => {
  const site = writeSite(installs.folder('never installed'))
  const before = filesOf(site)
  await expect(upgrade(site, 'broken')).rejects.toThrow(
    "`npm install` failed. The site's files are as they were.",
  )
  expect(installs.asked.splice(0)).toContain('/@void/missing')
  expect(filesOf(site)).toEqual(before)
  expect(existsSync(join(site, 'node_modules'))).toBe(false)
})

test('the old package is back if the install fails after it has replaced it', async () => {
  const postinstall = `node -e "process.exit(require('@void/md/package.json').description === 'new' ? 1 : 0)"`
  const site = writeSite(installs.folder('late failure'), { scripts: { postinstall } })
  await installs.run('npm install', site)
  const before = filesOf(site)
  await expect(upgrade(site, 'new')).rejects.toThrow(/The site's files are as they were\.$/m)
  expect(filesOf(site)).toEqual(before)
  expect(installedIn(site)).toBe('old')
})

test('an install that leaves the lock file behind is a failure', async () => {
  const site = writeSite(installs.folder('dry run'))
  await installs.run('npm install', site)
  writeFileSync(join(site, '.npmrc'), 'dry-run=true\n', { flag: 'a' })
  const before = filesOf(site)
  await expect(upgrade(site, 'new')).rejects.toThrow(/did not put tarballs\/.* into .*package-lock\.json/)
  expect(filesOf(site)).toEqual(before)
})

test.for([
  ['no folder', [], undefined, 2, /^Usage: npm run upgrade/],
  ['an option', ['.', '--force'], undefined, 2, /^Usage: npm run upgrade/],
  ['a missing folder', ['gone'], undefined, 1, /gone is not a folder/],
  ['a bare folder', ['.'], undefined, 1, /is not a site .* it has no package\.json/],
  ['broken JSON', ['.'], '{', 1, /package\.json is not valid JSON/],
  ['another project', ['.'], 'null', 1, /does not name @void\/md/],
  [
    'shared tarballs',
    ['.'],
    '{ "dependencies": { "@void/md": "file:../a.tgz" } }',
    1,
    /from "file:\.\.\/a\.tgz"/,
  ],
])('the command refuses %s before it builds anything', ([name, args, manifest, status, message]) => {
  const folder = installs.folder(name)
  if (manifest) writeFileSync(join(folder, 'package.json'), manifest)
  const options = { env: userEnvironment({ INIT_CWD: folder }), encoding: 'utf8' }
  expect(
    spawnSync(process.execPath, [join(workspace, 'scripts/upgrade.js'), ...args], options),
  ).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringMatching(message),
  })
})
