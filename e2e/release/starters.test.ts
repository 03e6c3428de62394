import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { useBrowser } from '../support/browser.ts'
import { useInstalls } from '../support/installs.ts'
import { expectWorkingSite, followSteps } from './starter-site.ts'

const open = useBrowser()
const installs = useInstalls()

describe('from tarballs', { timeout: 400_000 }, () => {
  test.for([
    ['npm', 'react', 'docs', 'npx --yes'],
    ['npm', 'solid', 'plain', 'npx --yes'],
    ['pnpm', 'svelte', 'docs', 'pnpm dlx'],
  ])('%s makes a working %s site from the %s template', async ([manager, framework, template, runner]) => {
    const site = installs.folder(`${framework} site`)
    const tarball = `file:${installs.tarball('md')}`
    await followSteps(
      installs,
      await installs.run(`${runner} "${tarball}" init --framework ${framework} --template ${template}`, site),
      site,
      manager,
    )
    const { devDependencies } = JSON.parse(readFileSync(join(site, 'package.json'), 'utf8'))
    expect(devDependencies['@void/md']).toBe(`file:../release/${basename(tarball)}`)
    await expectWorkingSite({ installs, open }, site, manager, framework, template)
  })

  test("the default starter builds under Yarn 4's Plug'n'Play", async () => {
    const site = installs.folder('yarn site')
    await installs.run(`npx --yes "file:${installs.tarball('md')}" init`, site)
    // Yarn does not read npm's settings.
    const registry = (await installs.run('npm --silent config get registry', site)).trim()
    const guard = /(?<==).*/.exec(readFileSync(join(site, '.npmrc'), 'utf8'))[0]
    const settings = {
      enableTelemetry: false,
      npmRegistryServer: registry,
      npmScopes: { void: { npmRegistryServer: guard } },
    }
    writeFileSync(join(site, '.yarnrc.yml'), JSON.stringify(settings))
    const yarn = 'npx --yes --package @yarnpkg/cli-dist@4 yarn'
    await installs.run(`${yarn} install`, site)
    expect(await installs.run(`${yarn} build`, site)).toMatch(/pages built in .*, 0 warnings/)
    expect(['.pnp.cjs', 'dist/pagefind'].filter((name) => !existsSync(join(site, name)))).toEqual([])
  })
})
