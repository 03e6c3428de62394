// The Vite config of `npm start -- <folder>`. It serves the working folder with this checkout's packages.
import { createHash } from 'node:crypto'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { voidDocs } from '@void/docs/plugin'
import { voidMarkdown } from '@void/md/plugin'
import { describePages, findExistingPages } from '../packages/md/dist/cli/init/existing-pages.js'

const checkout = resolve(import.meta.dirname, '..')
const root = process.cwd()
// A lone README is no site to adopt, but it can be read.
const { folder, publicDir, isVitePress, components } = findExistingPages(root) ?? describePages(root, '.')

/** The folder has no packages of ours, or other versions of them. */
const ownPackages = {
  name: 'own-packages',
  enforce: 'pre',
  resolveId: {
    filter: { id: /^@void\/(?:md|docs)(?:\/|$)/ },
    handler(source, _importer, options) {
      return this.resolve(source, join(checkout, 'package.json'), options)
    },
  },
}

export default {
  publicDir,
  // Vite's own choice would be inside the folder.
  cacheDir: join(
    checkout,
    'node_modules/.vite',
    createHash('sha256').update(root).digest('hex').slice(0, 12),
  ),
  // The folder's own PostCSS config may name plugins that are not installed.
  css: { postcss: {} },
  resolve: { alias: { mermaid: createRequire(import.meta.url).resolve('mermaid') } },
  server: { fs: { allow: [root, join(checkout, 'packages'), join(checkout, 'node_modules')] } },
  plugins: [
    ownPackages,
    // There is no adapter here, so components are no pages or layouts.
    voidMarkdown({ pages: folder, exclude: components, ...(isVitePress && { slugify: 'vitepress' }) }),
    voidDocs(),
  ],
}
