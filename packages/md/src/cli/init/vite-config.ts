import type { SitePlan } from './site-plan.ts'

/** The text of a site's Vite config. Nothing in it is the user's text: each folder's name is one of ours. */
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
  // In pages/, a component is meant as a page or a layout.
  if (folder === 'pages') return options
  const globs = components.map((glob) => `'${glob}'`).join(', ')
  return [`pages: '${folder}'`, ...options, ...(globs ? [`exclude: [${globs}]`] : [])]
}
