// What `void-md init` gained, and `void-api`. `packages/api/test/fixtures/format-1` holds the stored format.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { afterAll, describe, expect, onTestFinished, test } from 'vitest'
import { createProject } from '../../support/project.ts'

const projects = []
afterAll(() => projects.forEach((project) => project.dispose()))

function setUp(name, command, files) {
  const project = createProject(files, { packages: ['@void/api'] })
  projects.push(project)
  const manifest = JSON.parse(project.read(`node_modules/${name}/package.json`))
  const bin = project.path(`node_modules/${name}/${manifest.bin[command]}`)
  return { ...project, bin, cli: (...args) => project.run([bin, ...args]) }
}

describe('void-md init', () => {
  async function init(files, ...flags) {
    const project = setUp('@void/md', 'void-md', files)
    expect((await project.cli('init', 'site', ...flags)).code).toBe(0)
    const written = project.files('site')
    const { dependencies, devDependencies } = JSON.parse(written['package.json'])
    const config = written[Object.keys(written).find((name) => name.startsWith('vite.config.'))]
    return { config, packages: Object.keys({ ...dependencies, ...devDependencies }) }
  }

  test.for([
    ['docs', true],
    ['plain', false],
  ])('--template %s', async ([template, hasDocs]) => {
    const { config, packages } = await init({}, '--template', template)
    expect([config.includes('voidDocs('), packages.includes('@void/docs')]).toEqual([hasDocs, hasDocs])
  })

  test('a folder that has pages gets the config and the packages that they need', async () => {
    const { config, packages } = await init({
      'site/docs/index.md': '```mermaid\nflowchart LR\n```\n',
      'site/docs/.vitepress/config.js': 'export default {}',
      'site/docs/openapi.yaml': 'openapi: 3.1.0\n',
    })
    expect(config).toContain(`pages: 'docs'`)
    expect(packages).toEqual(expect.arrayContaining(['mermaid', 'openapi-sampler', 'yaml']))
  })
})

describe('void-api', () => {
  const QUEUE = `/** Holds items. */
export class Queue {
  /**
   * Adds one.
   * @preserve Seeded.
   */
  push(): void {}
}
export function drain(): void {}
`
  const ZONE = '<!-- keep id="why" -->\nMine.\n<!-- /keep -->\n'
  const RUN = ['src', '--out', 'api']
  const api = (files) => setUp('@void/api', 'void-api', files)

  test('it writes pages in format 1, checks them, and keeps a zone whose anchor is gone', async () => {
    const project = api({ 'src/a/queue.ts': QUEUE })
    async function check() {
      const { code, stdout } = await project.cli(...RUN, '--check', '--json')
      return { code, ...JSON.parse(stdout) }
    }
    expect((await project.cli(...RUN)).code).toBe(0)
    const page = project.read('api/a/queue.md')
    expect(page.match(/^(?:generated: .*|<!-- (?:api (?:id|seeded)|\/?keep).*)$/gm)).toEqual([
      'generated: src/a/queue.ts',
      '<!-- api id="src/a/queue.ts#Queue" -->',
      '<!-- api id="src/a/queue.ts#Queue.push" -->',
      '<!-- api seeded -->',
      '<!-- keep -->',
      '<!-- /keep -->',
      '<!-- api id="src/a/queue.ts#drain" -->',
    ])

    project.write('api/a/queue.md', `${page}\n${ZONE}`)
    project.edit('src/a/queue.ts', 'export function drain', 'function drain')
    expect(await check()).toMatchObject({
      code: 1,
      pages: 1,
      errors: 0,
      warnings: 2,
      diagnostics: [
        { severity: 'warning', code: 'stale-page', file: 'api/a/queue.md' },
        { code: 'new-orphan' },
      ],
      notes: [],
    })

    await project.cli(...RUN)
    const [[name, orphan]] = Object.entries(project.files('.void-api/orphans'))
    for (const line of [
      'kind: zone',
      'anchor: src/a/queue.ts#drain',
      'page: api/a/queue.md',
      'out: api',
      ZONE,
    ])
      expect(orphan).toContain(line)
    const file = `.void-api/orphans/${name}`
    expect(await project.cli('orphans')).toMatchObject({ code: 0, stdout: expect.stringContaining(file) })
    expect((await project.cli('orphans', '--attach', file, 'src/a/queue.ts#Queue')).code).toBe(0)
    expect(project.read('api/a/queue.md')).toContain(ZONE)
    expect(await check()).toMatchObject({ code: 0, diagnostics: [] })
  })

  test('--include, --exclude, --tsconfig and --watch', async () => {
    const project = api({
      ...Object.fromEntries(['b', 'c', 'd'].map((name) => [`src/${name}.ts`, 'export const one = 1'])),
      'src/a.ts': `import { lit } from 'lamp'\nexport const state = lit()`,
      'lib/lamp.ts': 'export const lit = (): bigint => 1n',
      'own.json': '{ "compilerOptions": { "paths": { "lamp": ["./lib/lamp.ts"] } }, "include": ["src"] }',
    })
    const flags = '--include a.ts --include {b,c}.ts --exclude c.ts --tsconfig own.json --watch'.split(' ')
    const child = spawn(process.execPath, [project.bin, ...RUN, ...flags], { cwd: project.root })
    const exited = once(child, 'exit')
    onTestFinished(() => (child.kill(), exited))
    await expect.poll(() => Object.keys(project.files('api')), { timeout: 60_000 }).toEqual(['a.md', 'b.md'])
    expect(project.read('api/a.md')).toContain('state: bigint')
    project.write('src/b.ts', 'export const changed = 2')
    await expect.poll(() => project.read('api/b.md')).toContain('src/b.ts#changed')
  })

  test('--help and -h exit with 0, and a wrong command line with 2', async () => {
    const { cli } = api({})
    for (const flag of ['--help', '-h'])
      expect(await cli(flag)).toMatchObject({ code: 0, stdout: expect.stringContaining('void-api') })
    expect((await cli('--nope')).code).toBe(2)
  })
})
