import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { createProject, userEnvironment, viteBin, viteConfig } from './support/project.ts'

const CACHE = 'node_modules/.vite/void-md'
const LANGUAGES = {
  ts: (n) => `export const value${n}: number = ${n} // [!code ++]`,
  vue: (n) => `<template><p :a="${n}" /></template>\n<style lang="scss">p { top: ${n}px }</style>`,
  md: (n) => `# ${n}\n\n~~~css\np { top: ${n}px }\n~~~`,
  css: (n) => `p { top: ${n}px }`,
  sh: (n) => `echo "$HOME" ${n}`,
}
const page = (n) =>
  `# Page ${n}\n\n${Object.entries(LANGUAGES)
    .map(([lang, code]) => `\`\`\`${lang}\n${code(n)}\n\`\`\``)
    .join('\n\n')}\n`

describe('every build of one site gives the same bytes', () => {
  let project, expected
  const cacheFiles = () => Object.keys(project.files(CACHE)).map((name) => project.path(`${CACHE}/${name}`))
  async function expectRightBuild(env = {}) {
    await project.build([], env)
    expect(project.files()).toEqual(expected)
  }

  beforeAll(async () => {
    project = createProject(
      {
        'vite.config.js': viteConfig({ frameworks: ['react'] }),
        'pages/layout.tsx': `import pages from '@void/md/pages'\nexport default ({ children }) => <main data-pages={pages.length}>{children}</main>`,
        'pages/index.md': `<script>\nimport Counter from '../components/Counter' with { island: 'idle' }\nconsole.log(1)\n</script>\n\n<Counter />\n`,
        ...Object.fromEntries(Array.from({ length: 60 }, (_, n) => [`pages/${n}.md`, page(n)])),
        'pages/50.server.ts': `export const loader = () => process.env.STALL ? new Promise(() => { console.log('stalled'); setInterval(() => {}, 1000) }) : {}`,
        'crash.cjs': `const threads = require('node:worker_threads')
          threads.Worker = class extends threads.Worker {
            constructor(...args) {
              super(...args)
              this.once('message', () => { require('node:fs').writeFileSync('crashed', ''); this.terminate() })
            }
          }
          require('node:module').syncBuiltinESMExports()`,
      },
      { copy: [['frameworks/react/components', 'components']] },
    )
    await project.build([], { VOID_MD_THREADS: '0' })
    expected = project.files()
  })
  afterAll(() => project.dispose())

  test('warm', async () => {
    expect(Object.keys(expected).length).toBeGreaterThan(61)
    const before = cacheFiles()
    await expectRightBuild()
    expect(before.length).toBeGreaterThan(0)
    expect(cacheFiles()).toEqual(before)
  })

  test.each(['1', '3'])('cold, on %s threads', async (threads) => {
    project.remove(CACHE)
    await expectRightBuild({ VOID_MD_THREADS: threads })
  })

  test('with a cut-off cache', async () => {
    for (const file of cacheFiles()) truncateSync(file, Math.floor(statSync(file).size / 2))
    await expectRightBuild()
  })

  test('with a garbled cache', async () => {
    for (const file of cacheFiles())
      writeFileSync(file, readFileSync(file, 'latin1').replaceAll('value', 'wrong'), 'latin1')
    await expectRightBuild()
  })

  test('after a build was killed halfway', async () => {
    project.remove(CACHE)
    const child = spawn(process.execPath, [viteBin, 'build'], {
      cwd: project.root,
      env: userEnvironment({ STALL: '1', VOID_MD_THREADS: '1' }),
    })
    await new Promise((resolve) =>
      child.stdout.on('data', (data) => String(data).includes('stalled') && resolve()),
    )
    child.kill('SIGKILL')
    await once(child, 'exit')
    await expectRightBuild()
    expect(project.exists('node_modules/.vite-temp') ? project.files('node_modules/.vite-temp') : {}).toEqual(
      {},
    )
  })

  test('two at once', async () => {
    project.remove(CACHE)
    // Through the API, since Vite's command refuses to run twice.
    const build = (outDir) =>
      project.run([
        '--input-type=module',
        '-e',
        `import { build } from 'vite'; await build({ build: { outDir: '${outDir}' } })`,
      ])
    expect(await Promise.all(['one', 'two'].map(build))).toMatchObject([{ code: 0 }, { code: 0 }])
    expect([project.files('one'), project.files('two')]).toEqual([expected, expected])
    await expectRightBuild()
  })

  test('with a cache folder that cannot be written', async () => {
    project.remove(`${CACHE}/pages`)
    project.remove(`${CACHE}/code`)
    // Root may write anywhere, but not below a file.
    project.write(`${CACHE}/code`, '')
    chmodSync(project.path(CACHE), 0o555)
    onTestFinished(() => chmodSync(project.path(CACHE), 0o755))
    await expectRightBuild()
  })

  test('when the workers crash', async () => {
    project.remove(CACHE)
    await expectRightBuild({ VOID_MD_THREADS: '2', NODE_OPTIONS: '--require ./crash.cjs' })
    expect(project.exists('crashed')).toBe(true)
  })
})

test('a warm build follows snippets, includes, the glossary, images, options, their functions and the environment', async () => {
  const project = createProject({
    'vite.config.js': viteConfig({
      imports: `import { suffix } from './suffix.js'`,
      options: `{ glossary: 'terms.md', lineNumbers: false, slugify: (text) => text + suffix + (process.env.SLUG_END ?? ''), shiki: { transformers: [{ pre(node) { this.addClassToHast(node, suffix) } }] } }`,
    }),
    'suffix.js': `export const suffix = '-one'`,
    'terms.md': '## Island\n\nFirst meaning.\n',
    'snippet.js': 'firstCall()\n',
    'pages/_part.md': 'First part.\n',
    'pages/a.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="5" height="5"/>',
    'pages/index.md':
      '# Title\n\nAn Island. ![](a.svg)\n\n<<< ../snippet.js\n\n<!--@include: ./_part.md-->\n',
  })
  onTestFinished(project.dispose)
  await project.build()
  for (const [file, from, to, expected] of [
    ['snippet.js', 'firstCall', 'otherCall', 'otherCall'],
    ['pages/_part.md', 'First', 'Other', 'Other part'],
    ['terms.md', 'First', 'Other', 'Other meaning'],
    ['pages/a.svg', 'width="5"', 'width="9"', 'width="9"'],
    ['suffix.js', 'one', 'two', /id="Title-two"[^]*<pre class="[^"]*-two/],
    ['vite.config.js', 'lineNumbers: false', 'lineNumbers: true', 'line-numbers-mode'],
  ]) {
    project.edit(file, from, to)
    await project.build()
    expect(project.read('dist/index.html')).toMatch(expected)
  }
  await project.build([], { SLUG_END: '-set' })
  expect(project.read('dist/index.html')).toContain('id="Title-two-set"')
  project.remove('snippet.js')
  expect((await project.tryBuild([], { SLUG_END: '-set' })).code).toBe(1)
})
