// What every site that `void-md init` has written must do, however it was installed.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { expectText, hydrated } from '../support/browser.ts'
import { workspace } from '../support/project.ts'
import { startInstalledVite } from './installed-vite.ts'

export const tsc = `node "${join(workspace, 'node_modules/typescript/bin/tsc')}"`

/** Runs the steps that init has printed, up to the one that starts the server. */
export async function followSteps(installs, output, site, manager) {
  const steps = output.split('Next steps:')[1].match(/(?<=^ {2})\S.*/gm)
  expect(steps.pop()).toBe(`${manager} run dev`)
  for (const step of steps) await installs.run(step, site)
}

/** The starter must pass its check, build, type-check, and work in dev and in preview. */
export async function expectWorkingSite({ installs, open }, site, manager, framework, template = 'docs') {
  expect(await installs.run(`${manager} run check`, site)).toMatch(
    /[2-6] pages checked: 0 errors, 0 warnings\n/,
  )
  const built = await installs.run(`${manager} run build`, site)
  expect(built).toMatch(/[2-6] pages built in .*, 0 warnings/)
  expect(built.replace('0 warnings', '').replace(/^npm warn .*/gm, '')).not.toMatch(
    /warn|\(!\)|lightningcss/i,
  )
  expect(existsSync(join(site, 'dist/pagefind')), 'a search index').toBe(template === 'docs')
  expect(filesWithSourceMaps(join(site, 'dist'))).toEqual([])
  await installs.run(tsc, site)

  for (const command of ['dev', 'preview']) {
    const server = await startInstalledVite(site, command)
    try {
      const page = await open(server.url + (framework === 'none' ? '' : 'islands'))
      if (framework !== 'none') {
        await hydrated(page, '.counter')
        await page.click('.counter')
        await expectText(page, '.counter').toBe('Count: 1')
      }
      await page.waitForLoadState('networkidle')
      expect(page.loads, `loads of the first page in ${command}`).toBe(1)
      await page.goto(server.url)
      await page.click('text=write a page of your own')
      await expectText(page, 'h1').toContain('Writing pages')
      await page.waitForLoadState()
      await page.close()
      expect(server.output()).not.toMatch(/reloading|error|failed|warn|source ?map/i)
    } finally {
      await server.close()
    }
  }
}

function filesWithSourceMaps(folder) {
  return readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((file) => statSync(file).isFile())
    .filter((file) => file.endsWith('.map') || readFileSync(file, 'latin1').includes('sourceMappingURL'))
}
