// The same site for each tool: every page in one plain layout, with the same two Shiki themes.
// A site is `{ name, root, pagesDir, command, caches }`, and builds into `dist`.
import { mkdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { commandOf, install } from './install.js'
import { writeFiles } from './pages.js'

const WORKSPACE = fileURLToPath(new URL('..', import.meta.url))
const THEMES = `{ light: 'github-light', dark: 'github-dark' }`

const documentOf = (title, content) => `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title></head><body><main>${content}</main></body></html>
`

function writeSite(root, pagesDir, pages, files) {
  rmSync(join(root, pagesDir.split('/')[0]), { recursive: true, force: true })
  writeFiles(join(root, pagesDir), pages)
  writeFiles(
    root,
    Object.entries(files).map(([path, source]) => ({ path, source })),
  )
  return { root, pagesDir: join(root, pagesDir) }
}

export function voidSite(root, pages, { sidebar = false } = {}) {
  rmSync(root, { recursive: true, force: true })
  mkdirSync(join(root, 'node_modules/@void'), { recursive: true })
  for (const name of ['@void/md', '@void/react', 'react', 'react-dom', 'vite']) {
    symlinkSync(
      realpathSync(join(WORKSPACE, 'node_modules', name)),
      join(root, 'node_modules', name),
      'junction',
    )
  }
  const nav = '<nav>{pages.map((page) => <a key={page.path} href={page.path}>{page.title}</a>)}</nav>'
  const site = writeSite(root, 'pages', pages, {
    'package.json': '{ "private": true, "type": "module" }',
    'vite.config.js': `import { voidMarkdown } from '@void/md/plugin'
import { voidReact } from '@void/react/plugin'
export default { plugins: [voidReact(), voidMarkdown()] }`,
    'pages/layout.tsx': `import '@void/md/theme.css'
${sidebar ? "import pages from '@void/md/pages'" : ''}
export default function Layout({ children }) {
  return <>${sidebar ? nav : ''}<main className="void-md">{children}</main></>
}`,
  })
  return {
    ...site,
    name: '@void/md',
    command: [commandOf(root, 'vite'), 'build'],
    caches: ['node_modules/.vite'],
  }
}

/** Pages are files under `src/pages`, as ours are; or a content collection, which Astro caches between builds. */
export function astroSite(root, pages, { collection = false } = {}) {
  const { astro } = install(root, { astro: '7' })
  const config = { 'astro.config.js': `export default { markdown: { shikiConfig: { themes: ${THEMES} } } }` }
  const site = collection
    ? writeSite(root, 'src/docs', pages, {
        ...config,
        'src/content.config.js': `import { defineCollection } from 'astro:content'
import { glob } from 'astro/loaders'
export const collections = { docs: defineCollection({ loader: glob({ pattern: '**/*.md', base: './src/docs' }) }) }`,
        'src/pages/[...id].astro': `---
import { getCollection, render } from 'astro:content'
export async function getStaticPaths() {
  return (await getCollection('docs')).map((entry) => ({ params: { id: entry.id }, props: { entry } }))
}
const { entry } = Astro.props
const { Content } = await render(entry)
---
${documentOf('{entry.data.title}', '<Content />')}`,
      })
    : writeSite(
        root,
        'src/pages',
        pages.map(({ path, source }) => ({
          path,
          source: source.replace('---\n', '---\nlayout: /src/Layout.astro\n'),
        })),
        { ...config, 'src/Layout.astro': documentOf('{Astro.props.frontmatter.title}', '<slot />') },
      )
  return {
    ...site,
    name: `Astro ${astro}${collection ? ' (collection)' : ''}`,
    command: [commandOf(root, 'astro'), 'build'],
    caches: ['.astro', 'node_modules/.astro', 'node_modules/.vite'],
  }
}

export function eleventySite(root, pages) {
  const versions = install(root, { '@11ty/eleventy': '3', shiki: '4' })
  const fences = pages.flatMap(({ source }) => [...source.matchAll(/^[ >]*(?:`{3,}|~{3,}) *([\w#+-]+)/gm)])
  const languages = [...new Set(fences.map(([, name]) => name.toLowerCase()))]
  const site = writeSite(root, 'src', pages, {
    'src/_includes/layout.njk': documentOf('{{ title }}', '{{ content | safe }}'),
    'eleventy.config.js': `import { bundledLanguages, createHighlighter } from 'shiki'
export default async function (config) {
  const themes = ${THEMES}
  const langs = ${JSON.stringify(languages)}.filter((name) => name in bundledLanguages)
  const shiki = await createHighlighter({ themes: Object.values(themes), langs })
  function highlight(code, name) {
    const lang = langs.includes(name.toLowerCase()) ? name.toLowerCase() : 'text'
    return shiki.codeToHtml(code.replace(/\\n$/, ''), { lang, themes })
  }
  config.amendLibrary('md', (md) => md.set({ highlight }))
  config.addGlobalData('layout', 'layout.njk')
  return { dir: { input: 'src', output: 'dist' }, markdownTemplateEngine: false }
}`,
  })
  return {
    ...site,
    name: `Eleventy ${versions['@11ty/eleventy']} + Shiki ${versions.shiki}`,
    command: [commandOf(root, '@11ty/eleventy'), '--quiet'],
    caches: [],
  }
}
