import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { findExistingPages } from '../packages/md/src/cli/init/existing-pages.ts'
import { createProject, workspace } from './support/project.ts'

function folderWith(files) {
  const project = createProject(files)
  project.remove('package.json')
  onTestFinished(project.dispose)
  return project
}

async function adopt(files, ...options) {
  const project = folderWith(files)
  const { code, stdout } = await project.run([join(workspace, 'packages/md/bin.js'), 'init', ...options])
  expect(code).toBe(0)
  for (const [name, text] of Object.entries(files)) expect(project.read(name)).toBe(text)
  return { project, stdout, created: stdout.match(/(?<=^ {2}created +)\S+/gm) }
}

const CONFIG = ['.gitignore', '.npmrc', 'package.json', 'vite.config.ts']

test.for([
  [['README.md', 'CHANGELOG.md', 'LICENSE.md', 'README.zh-CN.md', 'src/tool/README.md'], undefined],
  [['.github/ISSUE_TEMPLATE/bug.md', 'node_modules/a/guide.md', 'dist/index.md'], undefined],
  [['docs.json', 'pages/index.vue'], undefined],
  [['README.md', 'setup.markdown'], '.'],
  [['guide/setup.mdx'], '.'],
  [['NOTES.md', 'pages/index.md', 'docs/a.md'], 'pages'],
  [['NOTES.md', 'docs/a.md'], 'docs'],
  [['index.md', 'docs/a.md'], '.'],
  [['docs.json', 'README.md'], '.'],
  [['docs.json', 'pages/a.md'], 'pages'],
  [['index.md', 'docs/docs.json', 'docs/a.mdx'], 'docs'],
  [['.vitepress/config.ts', 'README.md'], '.'],
  [['pages/a.md', 'docs/.vitepress/config.ts', 'docs/index.md'], 'docs'],
])('the pages of %j are in %s', ([names, folder]) => {
  const project = folderWith(Object.fromEntries(names.map((name) => [name, ''])))
  expect(findExistingPages(project.root)?.folder).toBe(folder)
})

test('a folder that the navigation names is a part of the site', () => {
  const project = folderWith({ 'docs.json': '{ "navigation": { "pages": ["pages/a"] } }', 'pages/a.mdx': '' })
  expect(findExistingPages(project.root).folder).toBe('.')
})

describe('init writes only the config, and the site builds', () => {
  test('for a Mintlify folder', async () => {
    const { project, created } = await adopt({
      'docs.json': JSON.stringify({
        name: 'Acme',
        navigation: { groups: [{ group: 'Start', pages: ['intro'] }] },
      }),
      'intro.mdx': '---\ntitle: Intro\n---\n\n<Note>Mind this.</Note>\n',
      'README.md': '# The repository',
    })
    expect(created).toEqual(CONFIG)
    expect(project.read('package.json')).not.toContain('mermaid')
    project.write('tarballs/void-md-0.1.0.tgz', '')
    expect(await project.build()).toContain(' 0 warnings')
    const built = project.files()
    expect(Object.values(built).join()).toContain('<title>Intro · Acme</title>')
    expect(Object.keys(built).join()).not.toMatch(/tgz|package|vite\.config|README/)
  })

  test('for VitePress under docs/, whose config is not run', async () => {
    const { project, created, stdout } = await adopt({
      'docs/.vitepress/config.ts': 'throw new Error("It was run")',
      'docs/index.md': '# Home\n\n## 1. First\n\n[Up](#_1-first)\n',
      'docs/components/Chart.vue': '<template><p /></template>',
      'docs/public/logo.svg': '<svg/>',
    })
    expect(created).toEqual(CONFIG)
    expect(stdout).toMatch(/paste its `nav` and `sidebar`[^]*voidDocs\(\{/)
    expect(await project.build()).toContain(' 0 warnings')
    expect(project.read('dist/index.html')).toContain('id="_1-first"')
    expect(project.exists('dist/logo.svg')).toBe(true)
  })

  test('for plain Markdown, with a layout and an adapter if they are asked for', async () => {
    const { project, created } = await adopt(
      { 'index.md': '# Notes' },
      '--template',
      'plain',
      '--framework',
      'vue',
    )
    expect(created).toEqual([...CONFIG, 'layout.css', 'layout.html.ts', 'tsconfig.json'].sort())
    expect(project.read('vite.config.ts')).toContain(`[voidVue(), voidMarkdown({ pages: '.' })]`)
    expect(await project.build()).toContain(' 0 warnings')
    expect(project.read('dist/index.html')).toContain('class="site-nav"')
  })
})

test('pages with a diagram get Mermaid', async () => {
  const { project } = await adopt({ 'pages/a.md': '- A list\n\n  ```mermaid\n  graph TD\n  ```\n' })
  expect(JSON.parse(project.read('package.json')).devDependencies.mermaid).toMatch(/^\^\d/)
})

test('pages with an OpenAPI file get the packages that read it', async () => {
  const { project } = await adopt({ 'pages/a.md': '# A', 'spec/shop.yaml': 'openapi: 3.1.0' })
  expect(Object.keys(JSON.parse(project.read('package.json')).devDependencies)).toEqual(
    expect.arrayContaining(['openapi-sampler', 'yaml']),
  )
})
