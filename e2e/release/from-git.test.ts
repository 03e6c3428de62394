import { expect, test } from 'vitest'
import { useBrowser } from '../support/browser.ts'
import { useInstalls } from '../support/installs.ts'
import { expectWorkingSite, followSteps } from './starter-site.ts'

const open = useBrowser()
const installs = useInstalls()

test('pnpm makes a working vue site from a git URL', { timeout: 600_000 }, async () => {
  const url = await installs.repository()
  const site = installs.folder('git site')
  await installs.run('pnpm init', site)
  await installs.run(`pnpm add -D --dangerously-allow-all-builds "${url}#path:/packages/md"`, site)
  const output = await installs.run('pnpm exec void-md init --framework vue', site)
  expect(output).toMatch(/@void\/vue@git\+file:.*#[\da-f]{40}&path:\/packages\/vue/)
  expect(output).toMatch(/@void\/docs@git\+file:.*#[\da-f]{40}&path:\/packages\/docs/)
  await followSteps(installs, output, site, 'pnpm')
  await expectWorkingSite({ installs, open }, site, 'pnpm', 'vue')
})
