import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { BUILT_IN } from '../../frameworks/built-in.ts'
import { realPath } from '../../system/paths.ts'
import { count } from '../../system/report.ts'
import { parseArguments } from '../command/arguments.ts'
import { CommandError, UsageError } from '../command/errors.ts'
import { findExistingPages } from './existing-pages.ts'
import { chooseFramework } from './frameworks.ts'
import { dependenciesOf, readPackageJson, type PackageJson } from './manifest.ts'
import { nextSteps, printSteps, type NextSteps } from './next-steps.ts'
import { chooseTemplate, listOwnPackages, type SitePlan } from './site-plan.ts'
import { findSource, isFromRegistry, type PackageSpecs } from './source.ts'
import { NPM_SETTINGS, packageJson, pnpmSettings, registryPackages, tsconfig } from './starter.ts'
import { templateFiles } from './template-files.ts'
import { viteConfig } from './vite-config.ts'
import { writeMissingFiles } from './write-files.ts'

const VITEPRESS_NOTE = `The VitePress config was not read. Until you paste its \`nav\` and \`sidebar\` into the Vite config, the
sidebar follows the folders:

  voidDocs({ name: 'My site', nav: [...], sidebar: [...] })`

export interface WrittenSite {
  target: string
  /** What is left for the user to do by hand. */
  notes: string[]
  steps: NextSteps
}

export async function init(args: string[]): Promise<number> {
  const { notes, steps } = await setUpSite(args, findSource)
  printSteps(notes, [...steps.enter, ...steps.install, steps.serve])
  return 0
}

/** Writes a site. `locatePackages` says where our packages come from, and runs only after all input has been checked. */
export async function setUpSite(
  args: string[],
  locatePackages: (target: string, names: string[]) => PackageSpecs,
): Promise<WrittenSite> {
  const options = parseArguments(args, {
    framework: { type: 'string' },
    template: { type: 'string' },
    yes: { type: 'boolean', short: 'y' },
  })
  // Package managers resolve a `file:` path from the real folder.
  const target = realPath(resolve(options.dir ?? '.'))
  if (statSync(target, { throwIfNoEntry: false })?.isDirectory() === false)
    throw new UsageError(`"${options.dir}" is not a folder.`)
  const template = chooseTemplate(options.template)
  const existing = findExistingPages(target)
  const mayAsk = !existing && !options.yes && process.stdin.isTTY && process.stdout.isTTY && !process.env.CI
  const plan: SitePlan = { template, existing, framework: await chooseFramework(options.framework, mayAsk) }

  const manifest = readPackageJson(target)
  refuseRegistry(manifest)
  const { specs, approvals } = locatePackages(target, listOwnPackages(plan))
  const packages = { ...specs, ...registryPackages(plan) }

  // The config is an ES module, so in a CommonJS package its name must end in `.mts`.
  const configName = manifest && manifest.type !== 'module' ? 'vite.config.mts' : 'vite.config.ts'
  const hasCode = !existing || plan.framework || template === 'plain'
  console.log(`${describe(plan)} in ${target}\n`)
  const notes = writeMissingFiles(target, {
    ...templateFiles(plan),
    'package.json': packageJson(target, packages),
    [configName]: viteConfig(plan),
    ...(hasCode && { 'tsconfig.json': tsconfig(plan.framework) }),
    ...(approvals.length > 0 && { 'pnpm-workspace.yaml': pnpmSettings(approvals) }),
    ...(Object.values(specs).some((spec) => /^file:.*(?<!\.tgz)$/.test(spec)) && { '.npmrc': NPM_SETTINGS }),
  })
  if (existing?.isVitePress && template === 'docs') notes.push(VITEPRESS_NOTE)
  return { target, notes, steps: nextSteps(target, packages, manifest) }
}

function describe({ template, framework, existing }: SitePlan): string {
  const islands = framework ? ` with ${framework.starter.title} islands` : ''
  const place = existing && existing.folder !== '.' ? ` of ${existing.folder}/` : ''
  const pages = existing ? ` for the ${count(existing.count, 'Markdown file')}${place}` : ''
  return `A ${template} site${islands}${pages}`
}

function refuseRegistry(manifest: PackageJson | undefined): void {
  const ours = ['md', 'docs', ...BUILT_IN.map(({ name }) => name)].map((name) => `@void/${name}`)
  for (const [name, spec] of Object.entries(dependenciesOf(manifest))) {
    if (!ours.includes(name) || !isFromRegistry(spec)) continue
    throw new CommandError(
      `package.json takes ${name} from the registry ("${spec}"), where that name belongs to the Void framework. ` +
        'Remove that line, or run init in a folder of its own.',
    )
  }
}
