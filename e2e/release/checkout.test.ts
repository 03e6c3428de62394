import { spawn } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { basename, join } from 'node:path'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { version } from '../../scripts/workspace.js'
import { useBrowser } from '../support/browser.ts'
import { useInstalls } from '../support/installs.ts'
import { userEnvironment } from '../support/project.ts'
import { startServer } from '../support/servers.ts'
import { expectWorkingSite } from './starter-site.ts'

const open = useBrowser()
const installs = useInstalls()

describe('in a fresh checkout', { timeout: 600_000 }, () => {
  let checkout
  beforeAll(() => {
    checkout = installs.checkout('checkout')
  })

  test('npm run create makes a site that builds from a clone of its own', async () => {
    const parent = installs.folder('parent')
    const site = installs.folder('parent/my $docs')
    writeFileSync(join(parent, '.gitignore'), '*.tgz\n')
    const quoted = process.platform === 'win32' ? '"my $docs"' : `'my $docs'`
    const output = await installs.run(`npm run create --prefix "${checkout}" -- ${quoted}`, parent)
    expect(output).toMatch(/Next steps:\n\n {2}cd .my \$docs.\n {2}npm run dev\n$/)
    expect(existsSync(join(site, 'node_modules/@void/docs/schema.json'))).toBe(true)

    await installs.commit(parent)
    const elsewhere = installs.folder('elsewhere')
    await installs.run(`git clone --quiet "${parent}" clone`, elsewhere)
    rmSync(parent, { recursive: true, maxRetries: 3 })
    const clone = join(elsewhere, 'clone', basename(site))
    expect(readFileSync(join(clone, 'package-lock.json'), 'utf8')).not.toMatch(/file:(?!tarballs\/)/)
    await installs.run('npm ci', clone)
    await expectWorkingSite({ installs, open }, clone, 'npm', 'none')
    expect(readdirSync(join(clone, 'tarballs'))).toEqual([
      '.gitignore',
      ...['docs', 'md'].map((name) => basename(installs.tarball(name))),
    ])
    expect(readdirSync(join(clone, 'dist'), { recursive: true }).join()).not.toContain('.tgz')
  })

  test.for([
    ['a folder', ['my notes'], 'Notes'],
    ['the playground', [], '@void/md playground'],
  ])('npm start serves %s', async ([name, folders, title]) => {
    const typedIn = installs.folder(name)
    mkdirSync(join(typedIn, 'my notes'))
    writeFileSync(join(typedIn, 'my notes/index.md'), '# Notes\n')
    const port = String(20_000 + Math.floor(Math.random() * 10_000))
    const args = [join(checkout, 'scripts/start.js'), ...folders, '--host', '127.0.0.1', '--port', port]
    const server = await startServer(checkout, args, { INIT_CWD: typedIn })
    onTestFinished(server.close)
    expect(await (await open(server.url)).title()).toContain(title)
    expect(readdirSync(join(typedIn, 'my notes'))).toEqual(['index.md'])
    expect(server.output()).not.toMatch(/failed|error/i)
  })

  test('npm run upgrade gives new tarballs to a site that 08ebf04 made, and the site builds', async () => {
    const released = await installs.checkoutAt('08ebf04')
    const parent = installs.folder('upgrade')
    const site = installs.folder('upgrade/old site')
    await installs.run(`npm run create --prefix "${released}" -- "old site" --framework react`, parent)
    const read = (name) => readFileSync(join(site, name), 'utf8')
    const manifest = read('package.json')
    expect(manifest).toContain('file:tarballs/void-md-0.1.0.tgz')
    await installs.commit(site)

    await installs.run(`npm run upgrade --prefix "${checkout}" -- "old site"`, parent)
    const names = ['docs', 'md', 'react']
    const changes = await installs.run('git status --porcelain', site)
    expect(changes.trimEnd().split('\n')).toEqual([
      ' M package-lock.json',
      ' M package.json',
      ...names.map((name) => ` D tarballs/void-${name}-0.1.0.tgz`),
      ...names.map((name) => `?? tarballs/void-${name}-${version}.tgz`),
    ])
    expect(read('package.json')).toBe(manifest.replaceAll('-0.1.0.tgz', `-${version}.tgz`))
    const { packages } = JSON.parse(read('package-lock.json'))
    for (const name of names) {
      const tarball = `tarballs/void-${name}-${version}.tgz`
      expect(packages[`node_modules/@void/${name}`]).toMatchObject({
        version,
        resolved: `file:${tarball}`,
        integrity: `sha512-${createHash('sha512')
          .update(readFileSync(join(site, tarball)))
          .digest('base64')}`,
      })
      expect(JSON.parse(read(`node_modules/@void/${name}/package.json`)).version).toBe(version)
    }
    expect(await installs.run('npm run build', site)).toMatch(/[2-6] pages built in .*, 0 warnings/)
  })

  // This test is the last, since it edits the checkout.
  test('npm run dev survives a compile error, and rebuilds bundles, styles and inline scripts', async () => {
    const child = spawn(process.execPath, ['scripts/dev.js'], { cwd: checkout, env: userEnvironment() })
    const exited = once(child, 'exit')
    onTestFinished(() => (child.kill(), exited))
    let output = ''
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data))
    const patiently = { timeout: 200_000 }
    const file = (name) => join(checkout, 'packages/md', name)
    const built = (name) => expect.poll(() => readFileSync(file(`dist/${name}`), 'utf8'), patiently)
    await expect.poll(() => output, patiently).toContain('@void/md built')

    const plugin = readFileSync(file('src/plugin.ts'), 'utf8')
    appendFileSync(file('src/plugin.ts'), 'export const broken = (')
    await expect.poll(() => output, patiently).toMatch(/src\/plugin\.ts.*error[^]*@void\/md has errors/)

    writeFileSync(file('src/plugin.ts'), `${plugin}export const addedExport = 1\n`)
    appendFileSync(file('src/theme/theme.css'), '.added-rule { color: red }\n')
    appendFileSync(file('src/client/inline/copy.ts'), `console.log('added statement')\n`)
    await built('node/plugin.js').toContain('addedExport')
    await built('theme/theme.css').toContain('.added-rule')
    await built('inline/copy.js').toContain('added statement')
    // A compiler that outlived the test would write into the folder while it is removed.
    await expect.poll(() => output, patiently).toMatch(/Waiting for changes\.\n$/)
  })
})
