import type { SitePlan } from './site-plan.ts'

/** Prints a site's Vite config. Nothing needs escaping, since every name in it comes from a fixed list. */
export function viteConfig(plan: SitePlan): string {
  const { template, framework, existing } = plan
  const options = markdownOptions(plan).join(', ')
  const plugins = [
    ...(framework ? [{ name: `void${framework.starter.title}`, from: framework.name, options: '' }] : []),
    { name: 'voidMarkdown', from: 'md', options: options && `{ ${options} }` },
    ...(template === 'docs' ? [{ name: 'voidDocs', from: 'docs', options: '' }] : []),
  ]
  const imports = plugins
    .toSorted((a, b) => (a.from < b.from ? -1 : 1))
    .map(({ name, from }) => `import { ${name} } from '@void/${from}/plugin'\n`)
  const publicDir = existing?.publicDir ? `  publicDir: '${existing.publicDir}',\n` : ''
  return `${imports.join('')}import { defineConfig } from 'vite'

export default defineConfig({
${publicDir}  plugins: [${plugins.map((plugin) => `${plugin.name}(${plugin.options})`).join(', ')}],
})
`
}

function markdownOptions({ template, existing }: SitePlan): string[] {
  if (!existing)
    return template === 'plain' ? [`head: { link: [{ rel: 'icon', href: '/favicon.svg' }] }`] : []
  const { folder, isVitePress, components } = existing
  const options = isVitePress ? [`slugify: 'vitepress'`] : []
  // Components in pages/ are meant as pages or layouts, so they are excluded only in other folders.
  if (folder === 'pages') return options
  const globs = components.map((glob) => `'${glob}'`).join(', ')
  return [`pages: '${folder}'`, ...options, ...(globs ? [`exclude: [${globs}]`] : [])]
}
