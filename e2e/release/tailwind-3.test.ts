import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { useInstalls } from '../support/installs.ts'
import { viteConfig } from '../support/project.ts'

const installs = useInstalls()
const layout = (imports) => `${imports}\nexport default ({ children }) => children`

test('a site with Tailwind 3 builds, with and without the theme', { timeout: 300_000 }, async () => {
  const files = {
    'vite.config.js': viteConfig(),
    'postcss.config.js': 'export default { plugins: { tailwindcss: {} } }',
    'tailwind.config.js': `export default { content: ['./pages/**/*.md'] }`,
    'tailwind.css': '@tailwind base;\n@tailwind utilities;',
    'pages/index.md': '# No layout',
    'pages/bare/layout.html.js': layout(''),
    'pages/bare/index.md': '# No CSS',
    'pages/both/layout.html.js': layout(`import '../../tailwind.css'\nimport '@void/md/theme.css'`),
    'pages/both/index.md': '<p class="italic">Both</p>',
  }
  const site = installs.site('tailwind', files, ['md'], { vite: '^8', tailwindcss: '^3' })
  await installs.run('npm install', site)
  expect(await installs.run('npx vite build', site)).toMatch(/3 pages built in .*, 0 warnings/)
  const assets = join(site, 'dist/assets')
  const css = readdirSync(assets)
    .map((name) => readFileSync(join(assets, name), 'utf8'))
    .join()
  expect(css).toContain('.italic{')
  expect(css).toContain('background:var(--vmd-bg)')
})
