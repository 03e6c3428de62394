import { execSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { click, useBrowser } from '../support/browser.ts'
import { fixtures, userEnvironment, workspace } from '../support/project.ts'
import { serveStatic } from '../support/servers.ts'

const open = useBrowser()
// Outside the workspace, where @void/react would be ours.
const root = realpathSync(mkdtempSync(join(tmpdir(), 'inside-void-')))
const run = (command) =>
  execSync(command, { cwd: root, env: userEnvironment(), encoding: 'utf8', stdio: 'pipe' })
const build = (config = 'vite.config.js') =>
  run(`node node_modules/vite/bin/vite.js build --config ${config}`)

beforeAll(() => {
  cpSync(join(fixtures, 'void'), root, { recursive: true })
  // A copy without scripts, since packing would build again under the other tests' feet.
  const {
    scripts: _scripts,
    devDependencies: _dev,
    ...manifest
  } = JSON.parse(readFileSync(join(workspace, 'packages/md/package.json'), 'utf8'))
  cpSync(join(workspace, 'packages/md/dist'), join(root, 'md/dist'), { recursive: true })
  writeFileSync(join(root, 'md/package.json'), JSON.stringify(manifest))
  // Void names its own @void/md as a peer.
  run('npm install --legacy-peer-deps --ignore-scripts --install-links --no-audit --no-fund')
}, 900_000)
afterAll(() => rmSync(root, { recursive: true, force: true }))

test('Void builds Markdown pages, whose islands answer and whose scripts run', async () => {
  build()
  const server = await serveStatic(join(root, 'dist/client'))
  onTestFinished(server.close)
  const page = await open(server.url)
  expect(await page.textContent('h1')).toBe('Version 1.2.3, {{ as written }}')
  expect(await page.textContent('nav')).toBe('/ /guide /plain')
  expect(await page.textContent('#badge strong')).toBe('static')
  expect(await click(page, 'li #counter')).toBe('Home 3')
  await expect.poll(() => page.getAttribute('body', 'data-mark')).toBe('home')
  expect(await page.$eval('img', (image) => image.decode().then(() => image.naturalWidth))).toBe(12)
  await page.context().grantPermissions(['clipboard-write'])
  await page.click('button.copy')
  await page.waitForSelector('.copied')

  const guide = await open(`${server.url}guide.html`)
  await expect.poll(() => guide.getAttribute('body', 'data-mark')).toBe('guide')
  expect(readFileSync(join(root, 'dist/client/plain.html'), 'utf8')).not.toContain('<script')
})

test('an island that Void could not hydrate is an error', () => {
  const file = join(root, 'pages/children.md')
  writeFileSync(
    file,
    `<script>\nimport Badge from '../components/Badge.tsx' with { island: 'load' }\n</script>\n\n<Badge>Hi</Badge>\n`,
  )
  onTestFinished(() => rmSync(file))
  expect(() => build()).toThrow(/children\.md:5: Inside Void, the island <Badge> cannot have children/)
})

test('Void with our adapter is an error', () => {
  const ours = pathToFileURL(join(workspace, 'packages/react/dist/plugin.js'))
  writeFileSync(
    join(root, 'wrong.config.js'),
    readFileSync(join(root, 'vite.config.js'), 'utf8').replace(
      "import { voidReact } from '@void/react/plugin'",
      `const { voidReact } = await import(String('${ours}'))`,
    ),
  )
  expect(() => build('wrong.config.js')).toThrow('only shares its name')
})
