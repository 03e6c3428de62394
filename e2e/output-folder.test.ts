import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, renameSync } from 'node:fs'
import { expect, test } from 'vitest'
import { testProject, userEnvironment, viteBin } from './support/project.ts'

const SITE = {
  'pages/index.md': '<script>console.log(1)</script>\n\n# One\n\n```js\na()\n```\n',
  'pages/b.md': '# B',
  'public/robots.txt': 'one',
}
const leftovers = (project) => readdirSync(project.root).filter((name) => name.includes('void-md'))

test.each([
  [
    'the pages folder',
    { 'docs/src/index.md': '# A' },
    `{ pages: 'docs/src' }`,
    'docs',
    'holds the pages folder',
  ],
  [
    'the public folder',
    { 'pages/index.md': '# A', 'public/a.txt': 'a' },
    '{}',
    'public',
    'holds the public folder',
  ],
  [
    'a folder of pages',
    { 'index.md': '# A', 'docs/a.md': '# B' },
    `{ pages: '.' }`,
    'docs',
    'holds pages, such as a.md',
  ],
  ['a snippet', { 'pages/index.md': '<<< ../src/a.js', 'src/a.js': 'a()' }, '{}', 'src', 'src/a.js:1: error'],
])(
  'an output folder that holds %s is an error, and stays as it is',
  async (_, files, options, outDir, message) => {
    const project = testProject(files, { options, vite: `build: { outDir: '${outDir}' }` })
    const before = project.files(outDir)
    expect(await project.tryBuildInNewProcess()).toMatchObject({
      code: 1,
      output: expect.stringContaining(message),
    })
    expect(project.files(outDir)).toEqual(before)
  },
)

test('a failed or strict build leaves the old site, and a good one keeps only .git and what plugins wrote', async () => {
  const project = testProject(SITE, {
    options: '{ strict: true }',
    imports: `import { readFileSync, writeFileSync, mkdirSync } from 'node:fs'`,
    plugins: `{ name: 'writer', applyToEnvironment: ({ name }) => name === 'client',
      generateBundle() { if (process.env.WRITE) writeFileSync('dist/stats.txt', 'early') },
      writeBundle({ dir }) { if (process.env.WRITE) writeFileSync(dir + '/late.txt', readFileSync('dist/b.html', 'utf8').match(/Bee/)[0]) } }`,
  })
  await project.build()
  project.write('dist/.git/HEAD', 'ref')
  project.write('dist/stale.html', 'old')
  const before = project.files()
  project.write('public/robots.txt', 'two')
  for (const broken of ['---\ntitle: a: b\n---\n', '[dead](./nowhere.md)']) {
    project.write('pages/b.md', broken)
    expect((await project.tryBuildInNewProcess()).code).toBe(1)
    expect(project.files()).toEqual(before)
  }

  project.write('pages/b.md', '# Bee')
  expect(await project.build([], { WRITE: '1' })).toMatch(/^dist\/assets\/index-.*\.js/m)
  expect(project.files()).toMatchObject({
    '.git/HEAD': 'ref',
    'robots.txt': 'two',
    'stats.txt': 'early',
    'late.txt': 'Bee',
    '.nojekyll': '',
  })
  expect([project.exists('dist/stale.html'), leftovers(project)]).toEqual([false, []])
})

test('plugins that work on the finished output see only the site, and never the server’s bundle', async () => {
  const project = testProject(
    { ...SITE, 'public/data.json': '[]', 'pages/b.server.ts': 'export const loader = () => ({})' },
    {
      imports: `import { appendFileSync, existsSync } from 'node:fs'\nimport { compression } from 'vite-plugin-compression2'`,
      plugins: `compression({ algorithms: ['gzip'], skipIfLargerOrEqual: false, deleteOriginalAssets: true }),
      { name: 'worker', closeBundle: () => appendFileSync('closed.txt', existsSync('dist/b.html') + ';') }`,
    },
    { packages: ['vite-plugin-compression2'] },
  )
  await project.build()
  expect([project.exists('dist/data.json.gz'), project.read('closed.txt')]).toEqual([true, 'true;'])
})

test('with emptyOutDir: false, other files stay', async () => {
  const project = testProject(
    { ...SITE, 'dist/kept.txt': 'kept', 'dist/b.html': 'old' },
    { vite: 'build: { emptyOutDir: false }' },
  )
  await project.build()
  expect(project.files()).toMatchObject({ 'kept.txt': 'kept', 'b.html': expect.stringContaining('<h1') })
})

test('an output folder inside the public folder gets its files, and not itself', async () => {
  const project = testProject(
    { ...SITE, 'public/robots.txt': 'robots', 'public/site/old.txt': 'old' },
    { vite: `build: { outDir: 'public/site' }` },
  )
  await project.build()
  expect(project.read('public/site/robots.txt')).toBe('robots')
  expect(['site', 'old.txt'].filter((name) => project.exists(`public/site/${name}`))).toEqual([])
})

test('a build that is killed at any moment leaves the old site or the new one, whole', async () => {
  // Each hook, and the loader of a page in the middle, can stop the process where it stands.
  const hooks = ['buildStart', 'renderStart', 'generateBundle', 'writeBundle', 'closeBundle']
  const project = testProject(
    {
      ...SITE,
      'pages/a.md': '# A',
      'pages/b.server.ts': 'export const loader = () => globalThis.stopAt("loader")',
    },
    {
      imports: `globalThis.stopAt = (moment) => { if (process.env.MOMENT === moment) process.kill(process.pid, 'SIGKILL') }`,
      plugins: `{ name: 'stop', applyToEnvironment: ({ name }) => name === 'client', ${hooks.map((hook) => `${hook}: { order: 'post', handler: () => stopAt('${hook}') }`)} }`,
    },
  )
  await project.build()
  const old = project.files()
  project.edit('pages/index.md', 'log(1)', 'log(2)')
  project.write('pages/a.md', '# New')
  await project.build(['--outDir', 'expected'])
  const fresh = project.files('expected')
  expect(fresh).not.toEqual(old)

  for (const moment of [
    'buildStart',
    'renderStart',
    'loader',
    'generateBundle',
    'writeBundle',
    'closeBundle',
  ]) {
    const child = spawn(process.execPath, [viteBin, 'build'], {
      cwd: project.root,
      env: userEnvironment({ MOMENT: moment }),
      stdio: 'ignore',
    })
    expect((await once(child, 'exit'))[1]).toBe('SIGKILL')
    expect(project.files(), moment).toEqual(/^(?:write|close)/.test(moment) ? fresh : old)
  }

  // Killed between the two renames: the next build puts the old site back first, even if it fails.
  project.write('dist/.git/HEAD', 'ref')
  renameSync(project.path('dist'), project.path('.dist-void-md-99999999-old'))
  project.write('pages/a.md', '---\n[\n---\n')
  expect((await project.tryBuildInNewProcess()).code).toBe(1)
  expect([project.files(), leftovers(project)]).toEqual([{ ...fresh, '.git/HEAD': 'ref' }, []])
})

test('no language puts a file outside the output folder', async () => {
  const project = testProject(
    { 'pages/index.md': `---\nhead: { htmlAttrs: { lang: '../../../../x' } }\n---\n# Words` },
    { options: '{ search: true }', vite: `build: { outDir: 'a/b/c/dist' }` },
    { packages: ['pagefind'] },
  )
  expect(await project.build()).toContain('no language tag')
  expect(Object.keys(project.files('a')).filter((name) => !name.startsWith('b/c/dist/'))).toEqual([])
})
