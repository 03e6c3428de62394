import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { afterEach, describe, expect, test } from 'vitest'
import { findSource } from '../packages/md/src/cli/init/source.ts'
import { createProject, userEnvironment, viteConfig, workspace } from './support/project.ts'

const bin = join(workspace, 'packages/md/bin.js')
const projects = []
afterEach(() => projects.splice(0).forEach((project) => project.dispose()))

function setUp(files = {}) {
  const project = createProject(files)
  if (!files['package.json']) project.remove('package.json')
  projects.push(project)
  return { ...project, cli: (...args) => project.run([bin, ...args], { npm_config_user_agent: '' }) }
}

describe('the command line', () => {
  test('has help and a version', async () => {
    const { cli } = setUp()
    expect(await cli('init', '--help')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('--framework'),
    })
    expect(await cli('--version')).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/),
    })
  })

  test.for([
    [[], 'A command is needed'],
    [['chekc'], 'Did you mean "check"?'],
    [['build'], 'run `vite build`'],
    [['init', 'site', '--framwork=vue'], 'Did you mean "--framework"?'],
    [['init', 'site', '--framework', 'veu'], 'Did you mean "vue"?'],
    [['init', 'site', '--framework', '--yes'], '--framework needs a value'],
    [['init', 'site', '--template', 'plian'], 'Did you mean "plain"?'],
    [['init', 'site', '--yes=no'], '--yes takes no value'],
    [['init', 'site', 'other'], 'at most one folder'],
    [['init', 'file'], '"file" is not a folder'],
    [['check', 'site'], '"site" is not a folder'],
  ])('refuses %j', async ([args, message]) => {
    const project = setUp({ file: '' })
    expect(await project.cli(...args)).toEqual({
      code: 2,
      stdout: '',
      output: expect.stringContaining(message),
    })
    expect(project.exists('site')).toBe(false)
  })
})

describe('init', () => {
  test('takes @void/docs and no framework without a terminal, and prints the next steps', async () => {
    const project = setUp()
    const { code, stdout } = await project.cli('init', 'My Docs')
    expect(code).toBe(0)
    expect(stdout).toMatch(/cd ["']My Docs["']\n {2}npm install\n {2}npm run dev\n$/)
    const files = project.files('My Docs')
    const { name, devDependencies } = JSON.parse(files['package.json'])
    expect(name).toBe('my-docs')
    expect(devDependencies).toEqual({
      '@void/docs': expect.stringMatching(/^file:.*packages\/docs$/),
      '@void/md': expect.stringMatching(/^file:.*packages\/md$/),
      vite: expect.any(String),
    })
    expect(files['vite.config.ts']).toContain('plugins: [voidMarkdown(), voidDocs()]')
    expect(files['.npmrc']).toContain('install-links=true')
    expect(files['.gitignore'].split('\n')).toEqual(expect.arrayContaining(['dist/', '.*-void-md-*']))
  })

  test('--template plain has a layout in place of @void/docs, and --framework adds an island', async () => {
    const project = setUp()
    await project.cli('init', 'site', '--template', 'plain', '--framework', 'solid')
    const files = project.files('site')
    expect(Object.keys(files).filter((name) => name.includes('layout'))).toEqual([
      'pages/layout.css',
      'pages/layout.html.ts',
    ])
    expect(files['pages/islands.md']).toContain('components/Counter.tsx')
    expect(Object.values(files).join('')).not.toMatch(/%[A-Z]+%|@void\/docs/)
  })

  async function initOnTerminal(project, typed) {
    const terminal = 'data:text/javascript,process.stdin.isTTY=process.stdout.isTTY=true'
    const child = spawn(process.execPath, ['--import', terminal, bin, 'init', 'site'], {
      cwd: project.root,
      env: userEnvironment({ CI: '' }),
    })
    let output = ''
    child.stdout.on('data', (data) => (output += data))
    child.stdin.end(typed)
    return { code: (await once(child, 'close'))[0], output }
  }

  test('asks on a terminal until it has an answer', async () => {
    const project = setUp()
    expect(await initOnTerminal(project, 'angular\n3\n')).toEqual({
      code: 0,
      output: expect.stringContaining('no starter for "angular"'),
    })
    expect(project.exists('site/components/Counter.svelte')).toBe(true)
  })

  test('writes nothing if the question is cancelled', async () => {
    const project = setUp()
    expect((await initOnTerminal(project, '\u0003')).code).toBe(1)
    expect(project.exists('site')).toBe(false)
  })

  test('keeps every file that exists, and writes no rival to one', async () => {
    const mine = {
      'package.json': '\uFEFF{ "scripts": { "build": "make" } }',
      'vite.config.js': '// mine',
      'pages/index.vue': '<template>Mine</template>',
      'pages/layout.island.vue': '<template><slot /></template>',
      'components/counter.css': '',
    }
    const project = setUp(
      Object.fromEntries(Object.entries(mine).map(([name, text]) => [`site/${name}`, text])),
    )
    const args = ['init', 'site', '--framework', 'vue', '--template', 'plain']
    const { stdout } = await project.cli(...args)
    const files = project.files('site')
    expect(files).toMatchObject(mine)
    expect(stdout.match(/(?<=^ {2}kept +)\S+/gm).sort()).toEqual(Object.keys(mine).sort())
    expect(Object.keys(files).filter((name) => /^vite|^pages\/(index\.md|layout\.html)/.test(name))).toEqual([
      'vite.config.js',
    ])
    expect(stdout).toContain('voidVue(),')
    expect(stdout).toMatch(/npm add -D .*@void\/md@file:.*@void\/vue@file:/)
    expect(stdout).toMatch(/npm pkg set scripts\.dev=vite .scripts\.preview=/)

    expect((await project.cli(...args)).stdout).not.toContain('created')
    expect(project.files('site')).toEqual(files)
  })

  test.for([
    ['{ "dependencies": { "@void/react": "^0.10.0" } }', 'belongs to the Void framework'],
    ['{ "name": ', 'is not valid JSON'],
    ['[]', 'must hold a JSON object'],
  ])('writes nothing beside the package.json %s', async ([text, message]) => {
    const project = setUp({ 'site/package.json': text })
    expect(await project.cli('init', 'site')).toMatchObject({
      code: 1,
      output: expect.stringContaining(message),
    })
    expect(Object.keys(project.files('site'))).toEqual(['package.json'])
  })
})

describe('the source of the adapter', () => {
  const commit = 'ab'.repeat(20)
  function sourceFor(spec, files = {}) {
    const project = setUp({
      'tool/package.json': JSON.stringify({ dependencies: { '@void/md': spec } }),
      'void-md-1/void-md-1.0.0.tgz': '',
      ...files,
    })
    return findSource(project.path('a/site'), ['md', 'vue'], project.path('tool/node_modules/@void/md'))
  }

  test.for([
    ['file:../void-md-1/void-md-1.0.0.tgz', 'file:../../void-md-1/void-vue-1.0.0.tgz'],
    ['https://example.org/void-md-1/void-md-1.0.0.tgz', 'https://example.org/void-md-1/void-vue-1.0.0.tgz'],
    ['workspace:*', 'workspace:*'],
  ])('follows %s', ([spec, expected]) => {
    expect(sourceFor(spec, { 'void-md-1/void-vue-1.0.0.tgz': '' }).specs['@void/vue']).toBe(expected)
  })

  test('is the commit that pnpm installed, and only that may be built', () => {
    const id = (name) => `@void/${name}@https://example.org/a/b/tar.gz/${commit}#path:/packages/${name}`
    const lock = { 'tool/pnpm-lock.yaml': `packages:\n\n  '${id('md')}':\n    version: 1.0.0\n` }
    expect(sourceFor('github:a/b#main&path:/packages/md', lock)).toEqual({
      specs: {
        '@void/md': `github:a/b#${commit}&path:/packages/md`,
        '@void/vue': `github:a/b#${commit}&path:/packages/vue`,
      },
      approvals: [id('md'), id('vue')],
    })
  })

  test.for([
    ['^0.1.0', 'Cannot tell which tarball'],
    ['npm:@void/md@latest', 'Cannot tell which tarball'],
    ['file:../renamed.tgz', 'Cannot tell where @void/vue is'],
    ['file:../void-md-1/void-md-1.0.0.tgz', 'void-vue-1.0.0.tgz, and is not'],
  ])('is never guessed from %s', ([spec, message]) => {
    expect(() => sourceFor(spec, { 'renamed.tgz': '' })).toThrow(message)
  })
})

describe('check', () => {
  const site = (files) => setUp({ 'vite.config.mjs': viteConfig(), 'pages/index.md': '# Home', ...files })

  test('passes a clean site, and leaves dist/ alone', async () => {
    const project = site({ 'dist/old.html': 'old', 'public/robots.txt': '' })
    expect(await project.cli('check')).toMatchObject({
      code: 0,
      stdout: '1 page checked: 0 errors, 0 warnings\n',
    })
    expect(project.files()).toEqual({ 'old.html': 'old' })
  })

  test('lists every finding, warm as cold', async () => {
    const links = Array.from({ length: 30 }, (_, index) => `[a](./gone-${index}.md)`).join('\n')
    const project = site({ 'pages/links.md': links, 'pages/bad.md': '---\n- a\n---\n' })
    const text = await project.cli('check')
    expect(text.code).toBe(1)
    expect(text.stdout.match(/^pages\/links\.md:\d+: warning/gm)).toHaveLength(30)

    const { code, stdout } = await project.cli('check', '--json')
    const report = JSON.parse(stdout)
    expect({ code, ...report }).toMatchObject({ code: 1, errors: 1, warnings: 30 })
    expect(report.diagnostics.at(-1)).toMatchObject({
      severity: 'warning',
      code: 'dead-link',
      file: 'pages/links.md',
      line: 30,
    })
    expect(project.exists('dist')).toBe(false)
  })

  test("follows the config's root, whatever the config prints or leaves running", async () => {
    const imports = `import { writeSync } from 'node:fs'\nconsole.log('a'); writeSync(1, 'b'); setInterval(() => {}, 1000)`
    const project = setUp({
      'app/vite.config.mjs': viteConfig({ imports, vite: `root: 'docs', builder: {}` }),
      'app/docs/pages/index.md': '[a](#gone)',
    })
    expect(JSON.parse((await project.cli('check', 'app', '--json')).stdout).diagnostics).toMatchObject([
      { code: 'dead-anchor', file: 'app/docs/pages/index.md' },
    ])
  })

  const react = viteConfig({ frameworks: ['react'] })
  test.for([
    [
      'a wrong option',
      { 'vite.config.mjs': viteConfig({ options: '{ strcit: true }' }) },
      { code: 'config-failed', file: 'vite.config.mjs', message: expect.stringContaining('strict') },
    ],
    [
      'a config that does not parse',
      { 'vite.config.mjs': '\n\nexport default {]' },
      { code: 'config-failed', file: 'vite.config.mjs', line: 3 },
    ],
    ['a config that exits', { 'vite.config.mjs': 'process.exit(0)' }, { code: 'build-failed' }],
    ['a config without the plugin', { 'vite.config.mjs': 'export default {}' }, { code: 'no-plugin' }],
    [
      'a project without pages',
      { 'vite.config.mjs': viteConfig({ options: '{ pages: false }' }) },
      { code: 'no-site' },
    ],
    [
      'a layout that does not parse',
      { 'vite.config.mjs': react, 'pages/layout.tsx': '\nexport default () => <p></b' },
      { code: 'build-failed', file: 'pages/layout.tsx', line: 2 },
    ],
    [
      'a script with a missing import',
      { 'pages/index.md': `# A\n`, 'pages/b.md': `<script>\nimport './gone.js'\n</script>\n` },
      { severity: 'error', file: 'pages/b.md', line: 2 },
    ],
  ])('reports %s as a finding', async ([_name, files, finding]) => {
    const { code, stdout } = await site(files).cli('check', '--json')
    expect(code).toBe(1)
    expect(JSON.parse(stdout).diagnostics[0]).toMatchObject(finding)
  })
})
