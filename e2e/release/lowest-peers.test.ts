import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { click, expectText, useBrowser } from '../support/browser.ts'
import { colorOf, EXTENSIONS, FRAMEWORKS } from '../support/frameworks.ts'
import { useInstalls } from '../support/installs.ts'
import { fixtures, viteConfig, workspace } from '../support/project.ts'
import { startInstalledVite } from './installed-vite.ts'

const PACKAGES = ['md', ...FRAMEWORKS]
const open = useBrowser()
const installs = useInstalls()
let site

/** For each peer, the lowest version that all of our packages admit. */
function lowestPeers() {
  const peers = PACKAGES.flatMap((name) =>
    Object.entries(
      JSON.parse(readFileSync(join(workspace, 'packages', name, 'package.json'), 'utf8')).peerDependencies,
    ),
  )
  const versions = peers.map(([name, range]) => {
    const version = /^(?:\^|>=)(\d+\.\d+\.\d+)$/.exec(range)?.[1]
    if (!version) throw new Error(`This test cannot read the range ${range} of ${name}.`)
    return [name, version]
  })
  return Object.fromEntries(versions.sort(([, a], [, b]) => a.localeCompare(b, 'en', { numeric: true })))
}

const section = (name) => ({
  [`pages/${name}/layout.jsx`]: `export default ({ children, from }) => <main><p id="section">layout ${name}, data {from}</p>{children}</main>`,
  [`pages/${name}/index.server.js`]: `export const loader = () => ({ from: '${name}' })`,
  [`pages/${name}/index.md`]: `# Section ${name}\n`,
})
const usesButton = `<script>\nimport Button from '../../Button.jsx'\n</script>\n\n# Button\n\n<Button />\n`

const FILES = {
  'vite.config.js': viteConfig({
    frameworks: FRAMEWORKS,
    options: '{ strict: true, search: true, math: true }',
  }),
  'pages/index.md': `<script>
${FRAMEWORKS.map((name) => `import Counter${name} from '../${name}/Counter.${EXTENSIONS[name]}' with { island: 'load' }`).join('\n')}
</script>\n\n# Home\n\n${FRAMEWORKS.map((name) => `<Counter${name} name="${name}" />`).join('\n\n')}\n`,
  ...section('a'),
  ...section('b'),

  'global.css': '.text { color: rgb(255, 0, 0) }',
  'button.css': '.text { color: rgb(0, 128, 0) }',
  'Button.jsx': `import './button.css'\nexport default () => <b className="text">Text</b>`,
  'pages/styled/layout.jsx': `import '../../global.css'\nimport Button from '../../Button.jsx'
    export default ({ children }) => <><Button />{children}</>`,
  'pages/styled/index.md': '# Styled\n',
  'pages/other/index.md': usesButton,

  'Store.jsx': `import { create } from 'zustand'
    const useCount = create((set) => ({ count: 0, add: () => set(({ count }) => ({ count: count + 1 })) }))
    export default function Store() { const { count, add } = useCount(); return <button id="store" onClick={add}>{count}</button> }`,
  'pages/store/layout.jsx': `import Store from '../../Store.jsx' with { island: 'load' }
    export default ({ children }) => <><Store />{children}</>`,
  'pages/store/index.md': '# Store\n',

  'pages/math.md': '# Math\n\n$$\nx^2\n$$\n',
  'pages/diagram.md': '# Diagram\n\n```mermaid\ngraph LR\n  Clay --> Pot\n```\n',
  'pages/find.md': '# Find\n\n<void-search></void-search>\n',
  'pages/kiln.md': '# Kiln\n\nPorcelain is fired twice.\n',
}

beforeAll(async () => {
  site = installs.site('lowest peers', FILES, PACKAGES, { ...lowestPeers(), zustand: '^5.0.0' })
  for (const name of FRAMEWORKS)
    cpSync(join(fixtures, 'frameworks', name, 'components'), join(site, name), { recursive: true })

  await installs.run('npm install', site)
}, 600_000)

describe.each(['preview', 'dev'])('with the lowest version of each peer, %s', (command) => {
  let server
  beforeAll(async () => {
    if (command === 'preview') {
      const built = await installs.run('node node_modules/vite/bin/vite.js build', site)
      expect(built).toMatch(/pages built in .*, 0 warnings/)
      expect(built).not.toMatch(/warning:|invalid|deprecated/i)
    }
    server = await startInstalledVite(site, command)
  })
  afterAll(() => server?.close())

  test('the islands of four frameworks are live', async () => {
    const page = await open(server.url)
    for (const name of FRAMEWORKS) expect(await click(page, `#${name}`)).toBe('count 1')
    expect(page.loads).toBe(1)
  })

  test('the package that an island imports is found before the first visit', async () => {
    const page = await open(`${server.url}store`)
    expect(await click(page, '#store')).toBe('1')
    expect(page.loads).toBe(1)
    expect(server.output()).not.toMatch(/new dependencies|reloading/)
  })

  test.for(['a', 'b'])('the folder %s has its own layout and data, whatever their names', async (name) => {
    await expectText(await open(server.url + name), '#section').toBe(`layout ${name}, data ${name}`)
  })

  test('stylesheets apply in the order of their imports', async () => {
    expect(await colorOf(await open(`${server.url}styled`), '.text')).toBe('rgb(0, 128, 0)')
  })

  test('math is rendered', async () => {
    await expectText(await open(`${server.url}math`), 'math msup').toBe('x2')
  })

  test('a diagram is drawn', async () => {
    const page = await open(`${server.url}diagram`)
    await expectText(page, '.diagram .node').toBe('Clay')
    expect(page.loads).toBe(1)
  })

  test('search finds a page', async () => {
    const page = await open(`${server.url}find`)
    await page.getByRole('button', { name: 'Search' }).click()
    await page.keyboard.type('porcelain')
    await expectText(page, '[role=option]').toContain('Kiln')
  })

  test('the server has had nothing to complain of', () => {
    expect(server.output()).not.toMatch(/reloading|error|failed|warn|invalid/i)
  })
})
