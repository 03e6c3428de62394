import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { publint } from 'publint'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { PACKAGES } from '../../scripts/workspace.js'
import { useInstalls } from '../support/installs.ts'
import { fixtures, viteConfig, workspace } from '../support/project.ts'
import { startInstalledVite } from './installed-vite.ts'
import { tsc } from './starter-site.ts'

const installs = useInstalls()

describe('from tarballs', { timeout: 400_000 }, () => {
  test("with pnpm, the packages of a page's script are bundled before any visit", async () => {
    const site = installs.folder('scan')
    mkdirSync(join(site, 'pages'))
    writeFileSync(join(site, 'pages/index.md'), `<script>\nimport 'zustand/vanilla'\n</script>\n`)
    writeFileSync(join(site, 'vite.config.js'), viteConfig())
    writeFileSync(join(site, 'package.json'), '{ "type": "module" }')
    await installs.run(`pnpm add "${installs.tarball('md')}" vite@8 zustand@5`, site)
    onTestFinished((await startInstalledVite(site, 'dev')).close)
    const metadata = join(site, 'node_modules/.vite/deps/_metadata.json')
    await expect.poll(() => readFileSync(metadata, 'utf8')).toContain('"zustand/vanilla"')
  })

  test.for(['vue', 'docs'])('@void/%s installed alone does not make npm look for @void/md', async (name) => {
    const site = installs.folder(`${name} alone`)
    writeFileSync(join(site, 'package.json'), '{}')
    await expect(installs.run('npm view @void/probe', site)).rejects.toThrow('404')
    expect(installs.asked.splice(0)).toEqual(['/@void/probe'])
    await installs.run(`npm install --dry-run "${installs.tarball(name)}"`, site)
  })

  test('void-api runs with nothing else installed', async () => {
    const site = installs.folder('api alone')
    writeFileSync(join(site, 'package.json'), '{}')
    writeFileSync(join(site, 'one.ts'), 'export const one = [1]')
    await installs.run(`npm install "${installs.tarball('api')}"`, site)
    await installs.run('npm exec --no -- void-api . --out api', site)
    expect(readFileSync(join(site, 'api/one.md'), 'utf8')).toContain('const one: number[]')
  })

  test.for(PACKAGES)('publint has nothing to say about @void/%s', async (name) => {
    const tarball = new Uint8Array(readFileSync(installs.tarball(name))).buffer
    expect((await publint({ pack: { tarball }, level: 'suggestion' })).messages).toEqual([])
  })
})

describe('with every package installed', () => {
  let site
  beforeAll(async () => {
    site = installs.folder('types')
    cpSync(join(fixtures, 'types'), site, { recursive: true })
    const { devDependencies: versions } = JSON.parse(readFileSync(join(workspace, 'package.json'), 'utf8'))
    const others = [
      'typescript',
      'vite',
      'react',
      'react-dom',
      'vue',
      'svelte',
      'solid-js',
      '@types/react',
      '@types/node',
      'hono',
    ]
    const dependencies = Object.fromEntries([
      ...PACKAGES.map((name) => [`@void/${name}`, `file:${installs.tarball(name)}`]),
      ...others.map((name) => [name, versions[name]]),
    ])
    writeFileSync(join(site, 'package.json'), JSON.stringify({ type: 'module', dependencies }))
    await installs.run('pnpm install', site)
  })

  test('a strict TypeScript project gets types for every entry point', async () => {
    for (const [module, moduleResolution] of [
      ['esnext', 'bundler'],
      ['nodenext', 'nodenext'],
    ]) {
      const compilerOptions = {
        module,
        moduleResolution,
        target: 'esnext',
        types: ['node', '@void/md/client'],
        strict: true,
        noUncheckedSideEffectImports: true,
        skipLibCheck: false,
        noEmit: true,
      }
      writeFileSync(join(site, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
      expect(await installs.run(tsc, site)).toBe('')
    }
  })

  test.for(PACKAGES)('the source maps of @void/%s lead to TypeScript files in the package', (name) => {
    const folder = join(site, 'node_modules/@void', name)
    const sources = readdirSync(join(folder, 'dist'), { recursive: true })
      .filter((file) => file.endsWith('.js'))
      .flatMap((file) => {
        const script = join(folder, 'dist', file)
        const map = /^\/\/# sourceMappingURL=(.+)/m.exec(readFileSync(script, 'utf8'))?.[1]
        if (!map) return []
        const { sources } = JSON.parse(readFileSync(join(dirname(script), map), 'utf8'))
        return sources.map((source) => relative(folder, join(dirname(script), source)))
      })
    expect(sources).not.toEqual([])
    expect(sources.filter((file) => !/^src\b.*\.ts$/.test(file) || !existsSync(join(folder, file)))).toEqual(
      [],
    )
  })

  test('a stack trace through a bundle of dist/node names the line of TypeScript that threw', async () => {
    writeFileSync(
      join(site, 'throw.js'),
      `import { createCompiler } from '@void/md/compile'
      try { await createCompiler().compile('---\\n[\\n---') } catch (error) { console.log(error.stack) }`,
    )
    const stack = await installs.run('node --enable-source-maps throw.js', site)
    const [, file, line] = /^ +at (?:.* \()?(.+):(\d+):\d+\)?$/m.exec(stack)
    expect(file).toMatch(/@void.md.src.*\.ts$/)
    expect(readFileSync(file, 'utf8').split('\n')[line - 1]).toMatch(/new \w*Error\(/)
  })
})
