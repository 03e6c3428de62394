import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { violations } from './support/axe.ts'
import { useBrowser } from './support/browser.ts'
import { createProject, workspace } from './support/project.ts'
import { startVite } from './support/servers.ts'

const open = useBrowser()
const PHONE = { width: 375, height: 700 }
const DESKTOP = { width: 1280, height: 700 }
const FILLER = 'Some words.\n\n'.repeat(30)

describe.for(['react', 'vue', 'svelte', 'solid', 'none'])('the %s starter, under a base', (framework) => {
  let project, server
  beforeAll(async () => {
    project = createProject({
      'pages/guide/deep.md': `# A <b> & a ${'verylong'.repeat(9)} title\n\n## One\n\n${FILLER}## 둘\n\n${FILLER}`,
    })
    project.remove('package.json')
    await project.run([join(workspace, 'packages/md/bin.js'), 'init', '--framework', framework])
    project.edit('vite.config.ts', 'plugins:', `base: '/docs/', plugins:`)
    project.edit('vite.config.ts', 'head:', 'strict: true, csp: true, head:')
    await project.build()
    server = await startVite(project, 'preview')
  })
  afterAll(async () => {
    await server?.close()
    project?.dispose()
  })

  test('nothing overflows, and axe finds nothing serious', async () => {
    // The frameworks share their CSS, so one of them is tried in every combination.
    const looks = [
      [PHONE, 'light'],
      [DESKTOP, 'dark'],
      [PHONE, 'dark'],
      [DESKTOP, 'light'],
    ]
    for (const [viewport, colorScheme] of ['react', 'none'].includes(framework) ? looks : looks.slice(0, 2)) {
      const page = await open(server.url, { viewport, colorScheme })
      for (const path of ['', 'writing', 'guide/deep']) {
        await page.goto(server.url + path)
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width)
        if (path !== 'guide/deep')
          expect(await violations(page), `/${path} ${viewport.width} ${colorScheme}`).toEqual([])
      }
    }
  })

  test('the colour switch needs no script file, and holds from the first paint of the next page', async () => {
    const page = await open(`${server.url}writing`, { colorScheme: 'light' })
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor)
    const light = await background()
    await page.getByRole('button', { name: /dark theme/i }).click()
    expect(await background()).not.toBe(light)

    await page.addInitScript(() => {
      new MutationObserver(() => {
        if (document.body) window.firstTheme ??= String(document.documentElement.dataset.theme)
      }).observe(document, { childList: true, subtree: true })
    })
    await page.reload()
    expect(await page.evaluate(() => window.firstTheme)).toBe('dark')
    await page.getByRole('button', { name: /light theme/i }).click()
    expect(await background()).toBe(light)
    expect(page.requested.filter((url) => url.endsWith('.js'))).toEqual([])
  })

  if (framework === 'none') return

  test('the sidebar, outline, previous and next follow the pages', async () => {
    const page = await open(`${server.url}writing`, { viewport: DESKTOP })
    const hrefs = (selector) =>
      page.$$eval(selector, (links) => links.map((link) => link.getAttribute('href')))
    expect(await hrefs('.sidebar a')).toEqual(['/docs/', '/docs/writing', '/docs/guide/deep'])
    expect(await hrefs('.sidebar [aria-current=page]')).toEqual(['/docs/writing'])
    expect(await hrefs('.pager a')).toEqual(['/docs/', '/docs/guide/deep'])
    await page.keyboard.press('Tab')
    await page.keyboard.press('Enter')
    await page.keyboard.press('Tab')
    expect(await page.locator('main :focus').count()).toBe(1)

    await page.click('.pager [rel=next]')
    await expect.poll(() => hrefs('.page-outline [aria-current]')).toEqual(['#one'])
    await page.click('.page-outline a:text("둘")')
    await expect.poll(() => hrefs('.page-outline [aria-current]')).toEqual(['#둘'])
  })

  test('the menu works on a phone, with scripts off', async () => {
    const page = await open(server.url, { viewport: PHONE, javaScriptEnabled: false })
    expect(await page.isVisible('.sidebar')).toBe(false)
    expect(await page.isVisible('.scheme-switch')).toBe(false)
    await page.getByRole('button', { name: 'Menu' }).click()
    await page.click('.sidebar a:text("Writing pages")')
    await page.waitForURL('**/docs/writing')
  })
})
