import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { splitStartArguments } from '../scripts/start-arguments.js'
import { connected, expectText, useBrowser } from './support/browser.ts'
import { createProject, userEnvironment, workspace } from './support/project.ts'
import { startVite } from './support/servers.ts'

const open = useBrowser()

/** A folder with these files and nothing else. Its path has a space. */
function bareFolder(files) {
  const project = createProject(files)
  for (const name of ['package.json', 'node_modules']) project.remove(name)
  onTestFinished(project.dispose)
  return project
}

test.for([
  [[], [], []],
  [['--port', '4000', '--open'], [], ['--port', '4000', '--open']],
  [['my docs', '--port', '4000'], ['my docs'], ['--port', '4000']],
  [['--port', '4000', 'docs'], ['docs'], ['--port', '4000']],
  [['--port=4000', 'docs'], ['docs'], ['--port=4000']],
  [['--force', '.'], ['.'], ['--force']],
])('npm start -- %j has the folders %j', ([args, folders, viteArguments]) => {
  expect(splitStartArguments(args)).toEqual({ folders, viteArguments })
})

test.for([
  ['start', ['gone'], /void md .*gone is not a folder/],
  ['start', ['a.md'], /a\.md is not a folder/],
  ['start', ['.', '..'], /at most one folder/],
  ['create', [], /^Usage: npm run create/],
  ['create', ['--framework', 'vue'], /^Usage: npm run create/],
])('%s refuses %j before it installs anything', ([script, args, message]) => {
  const env = userEnvironment({ INIT_CWD: bareFolder({ 'a.md': '' }).root })
  const file = join(workspace, `scripts/${script}.js`)
  expect(
    spawnSync(process.execPath, [file, ...args], { cwd: workspace, env, encoding: 'utf8' }),
  ).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  })
})

// The script itself would rebuild the packages that other tests are using, so the release tests run it, in a copy.
describe('the config of npm start -- <folder>', () => {
  async function serveFolder(folder) {
    const server = await startVite(folder, 'dev', ['--config', join(workspace, 'scripts/folder.config.js')])
    onTestFinished(server.close)
    return server
  }
  const entriesOf = (folder) => readdirSync(folder.root, { recursive: true }).sort()

  test('serves loose Markdown, follows an edit, and writes nothing', async () => {
    const folder = bareFolder({
      'first.md': '# First\n\n<Card title="Next" href="./guide/second.md" />\n',
      'guide/second.md': '# Second\n',
      'Chart.vue': '<template><p /></template>',
      'vite.config.js': 'throw new Error("It was run")',
    })
    const before = entriesOf(folder)
    const server = await serveFolder(folder)
    const page = await open(server.url)
    await page.waitForURL('**/first')
    await page.click('.void-md a[href="/guide/second"]')
    await expectText(page, 'h1').toContain('Second')
    await connected(page)
    folder.write('guide/second.md', '# Changed\n')
    await expectText(page, 'h1').toContain('Changed')
    await page.close()
    await server.close()
    expect(server.output()).not.toMatch(/error|warn/i)
    expect(entriesOf(folder)).toEqual(before)
  })

  test('takes pages/, public/, docs.json and an HTML layout', async () => {
    const folder = bareFolder({
      'docs.json': '{ "name": "Acme" }',
      'pages/index.md': '# Home\n',
      'pages/layout.html.ts': `import { html } from '@void/md/html'\nexport default ({ children }) => html\`<div id="mine">\${children}</div>\``,
      'public/note.txt': 'As it is',
    })
    const { url } = await serveFolder(folder)
    const page = await open(url)
    expect(await page.title()).toBe('Home · Acme')
    await expectText(page, '#mine h1').toContain('Home')
    expect(await (await fetch(`${url}note.txt`)).text()).toBe('As it is')
  })

  test('serves a lone README', async () => {
    const { url } = await serveFolder(bareFolder({ 'README.md': '# Read me\n' }))
    await expectText(await open(url), 'h1').toContain('Read me')
  })
})
