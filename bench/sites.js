// Our sites. A site is `{ name, root, pagesDir, pageCount, command, caches }`, and builds into `dist`.
import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { pack } from '../scripts/workspace.js'
import { commandOf, install } from './install.js'
import { multiplyPages, writeSite } from './pages.js'

const PACKAGES = ['md', 'docs', 'react']

/**
 * Installs our packages as a user does, from the tarballs that `writeTarballs` puts into the folder that it is given.
 * The sites are folders inside `folder`. Returns the installed versions, by package name.
 */
export function installOurs(folder, writeTarballs = (tarballs) => pack(PACKAGES, tarballs)) {
  const tarballs = join(folder, 'tarballs')
  for (const name of ['tarballs', 'node_modules', 'package-lock.json'])
    rmSync(join(folder, name), { recursive: true, force: true })
  writeTarballs(tarballs)
  const own = readdirSync(tarballs)
    .map((file) => [file.split('-')[1], file])
    .filter(([name]) => PACKAGES.includes(name))
    .map(([name, file]) => [`@void/${name}`, `file:tarballs/${file}`])
  return install(folder, { ...Object.fromEntries(own), vite: '8', react: '19', 'react-dom': '19' })
}

export const plainSite = (setup, pages) => voidSite(setup, 'plain', '@void/md', pages, REACT)
export const docsSite = (setup, pages) => voidSite(setup, 'docs', '@void/docs', pages, docs())
export const tenfoldSite = (setup, pages) =>
  voidSite(setup, 'tenfold', '@void/docs, ten times the pages', multiplyPages(pages, 10), docs())

export function voidSite({ node, ours }, folder, name, pages, { imports, plugins, files }) {
  const site = writeSite(join(ours, folder), 'pages', pages, {
    ...files,
    // So that each site has a cache of its own.
    'node_modules/.keep': '',
    'package.json': '{ "private": true, "type": "module" }',
    'vite.config.js': `import { voidMarkdown } from '@void/md/plugin'
${imports}
export default { plugins: [${plugins}] }`,
  })
  return { ...site, name, command: [node, commandOf(ours, 'vite'), 'build'], caches: ['node_modules/.vite'] }
}

export const REACT = {
  imports: "import { voidReact } from '@void/react/plugin'",
  plugins: 'voidReact(), voidMarkdown()',
  files: {
    'pages/layout.tsx': `import '@void/md/theme.css'
export default function Layout({ children }) {
  return <main className="void-md">{children}</main>
}`,
  },
}

export function docs(options = '') {
  return {
    imports: "import { voidDocs } from '@void/docs/plugin'",
    plugins: `voidMarkdown(${options}), voidDocs()`,
  }
}
