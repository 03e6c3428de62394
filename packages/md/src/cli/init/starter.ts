import { basename } from 'node:path'
import type { BuiltIn } from '../../frameworks/built-in.ts'
import { dependenciesOf, OWN_FOLDER, readPackageJson } from './manifest.ts'
import type { SitePlan } from './site-plan.ts'

export const SCRIPTS = { dev: 'vite', build: 'vite build', preview: 'vite preview', check: 'void-md check' }

export const NPM_SETTINGS = `# Copies the @void packages from their folders. Linked, they would bring a second Vite and framework.
install-links=true
`

/** The packages of others that a site needs, in the versions that we are tested with. */
export function registryPackages({ framework, existing, template }: SitePlan): Record<string, string> {
  const names = [
    'vite',
    ...(framework?.starter.packages ?? []),
    ...(existing?.hasDiagrams ? ['mermaid'] : []),
    ...(existing?.hasSpecification && template === 'docs' ? ['openapi-sampler', 'yaml'] : []),
  ]
  return Object.fromEntries(
    Object.entries(dependenciesOf(readPackageJson(OWN_FOLDER))).filter(([name]) => names.includes(name)),
  )
}

export function packageJson(target: string, packages: Record<string, string>): string {
  const name =
    basename(target)
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join('-') ?? 'docs'
  const devDependencies = Object.fromEntries(Object.entries(packages).sort(([a], [b]) => (a < b ? -1 : 1)))
  return json({ name, private: true, type: 'module', scripts: SCRIPTS, devDependencies })
}

export function tsconfig(framework: BuiltIn | undefined): string {
  const compilerOptions = {
    target: 'es2023',
    module: 'esnext',
    moduleResolution: 'bundler',
    types: ['vite/client', '@void/md/client'],
    strict: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    verbatimModuleSyntax: true,
    skipLibCheck: true,
    ...framework?.starter.compilerOptions,
  }
  return json({ compilerOptions, exclude: ['dist', 'node_modules'] })
}

export function pnpmSettings(approvals: string[]): string {
  const lines = approvals.map((id) => `  ${JSON.stringify(id)}: true\n`)
  return `# These come from git as source, which pnpm builds only with approval.\nallowBuilds:\n${lines.join('')}`
}

function json(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`
}
