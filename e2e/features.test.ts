import { compile } from '@void/md/compile'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { useBrowser } from './support/browser.ts'
import { createProject, viteConfig } from './support/project.ts'
import { serve } from './support/servers.ts'

const open = useBrowser()

const shownCode = (page) => page.locator('.code-panel:visible code').allTextContents()
const tip = (term) => term.evaluate((link) => getComputedStyle(link, '::after').content)

function useSite(mode, csp, packages) {
  const site = {}
  let project
  beforeAll(async () => {
    const options = `{ csp: ${JSON.stringify(csp)}, math: true, glossary: 'pages/glossary.md' }`
    const config = viteConfig({ options, vite: `base: '/a/b/'` })
    project = createProject({ 'vite.config.js': config }, { copy: [['features']], packages })
    Object.assign(site, await serve(project, mode))
  })
  afterAll(async () => {
    await site.close?.()
    project.dispose()
  })
  return site
}

describe.each(['dev', 'build'])('%s, under a base and csp: true', (mode) => {
  const server = useSite(mode, true, ['temml'])

  test('tabs switch by keyboard, in step, and the choice lasts across pages', async () => {
    const page = await open(server.url)
    expect(await page.locator('meta[http-equiv="Content-Security-Policy"]').count()).toBe(
      mode === 'build' ? 1 : 0,
    )
    expect(await shownCode(page)).toEqual([
      'npm install tide-tables',
      "const port = 'dover'",
      'npm run build',
    ])
    await page.focus('h1 > a')
    await page.keyboard.press('Tab')
    await page.keyboard.press('ArrowRight')
    expect(await shownCode(page)).toEqual(['pnpm add tide-tables', "const port = 'dover'", 'pnpm run build'])
    await page.goto(`${server.url}other`)
    expect(await shownCode(page)).toEqual(['pnpm dlx tides'])
  })

  test('tabs work with scripts off', async () => {
    const page = await open(server.url, { javaScriptEnabled: false })
    await page.getByRole('radio', { name: 'TypeScript' }).check()
    expect(await shownCode(page)).toEqual([
      'npm install tide-tables',
      "const port: string = 'dover'",
      'npm run build',
    ])
  })

  test.each(['press', 'tap'])('the copy button copies the code alone, on a %s', async (gesture) => {
    const page = await open(server.url, {
      hasTouch: true,
      permissions: ['clipboard-read', 'clipboard-write'],
    })
    const button = page.locator('.code-title + .copy')
    await (gesture === 'tap' ? button.tap() : button.press('Enter'))
    await page.waitForSelector('.copy.copied')
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
      "const unit = '<metres>'\n\nexport { unit }",
    )
  })

  test('the copy button of a shell session copies its commands', async () => {
    const { html } = await compile('```sh\n$ kiln fire\nFired.\n$ kiln cool\n```')
    // The page's policy allows no other page's inline styles.
    const unstyled = html.replace(/ style="[^"]*"/g, '')
    const page = await open(server.url, { permissions: ['clipboard-read', 'clipboard-write'] })
    await page.setContent(unstyled)
    await page.press('.copy', 'Enter')
    await page.waitForSelector('.copy.copied', { state: 'attached' })
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('kiln fire\nkiln cool')
  })

  test('a glossary tip shows on keyboard focus, and its link leads to the term', async () => {
    const page = await open(server.url)
    const term = page.getByRole('link', { name: 'datum', exact: true })
    expect(await tip(term)).toBe('none')
    await page.locator('pre').last().focus()
    // The table may be a stop on the way.
    await expect
      .poll(async () => {
        await page.keyboard.press('Tab')
        return page.locator('.glossary-term:focus').count()
      })
      .toBe(1)
    expect(await tip(term)).toContain('The level that depths on a \\"chart\\" are measured from')
    await page.keyboard.press('Enter')
    await page.waitForURL(`${server.url}glossary#datum`)
  })

  test('table cells are aligned', async () => {
    const page = await open(server.url)
    const aligned = await page.$$eval('th, td', (cells) =>
      cells.map((cell) => getComputedStyle(cell).textAlign.replace('-webkit-', '')),
    )
    expect(aligned).toEqual(['left', 'center', 'right', 'left', 'center', 'right'])
  })

  test('math is laid out, and money is not math', async () => {
    const page = await open(server.url)
    expect(await page.locator('p:has(math)').textContent()).toContain('It costs $5 or $6, and')
    const box = (selector, text) => page.locator(selector, { hasText: text }).boundingBox()
    expect((await box('mfrac mn', '1')).y).toBeLessThan((await box('mfrac mn', '2')).y)
    const [b, d] = [await box('mtd mi', 'b'), await box('mtd mi', 'd')]
    expect(b.x + b.width).toBeCloseTo(d.x + d.width, 0)
  })
})

describe.each(['dev', 'build'])('%s, under a base and the policy that Mermaid needs', (mode) => {
  const server = useSite(mode, { 'style-src': ["'unsafe-inline'"] }, ['temml', 'mermaid'])

  test('a diagram is drawn in the colour scheme, and only its page loads Mermaid', async () => {
    const plain = await open(server.url)
    expect(plain.requested.filter((url) => /mermaid|diagram[^/]*\.js/.test(url))).toEqual([])
    const page = await open(`${server.url}diagram`)
    const fill = () =>
      page
        .locator('.diagram .node rect')
        .first()
        .evaluate((rect) => getComputedStyle(rect).fill)
    await expect.poll(fill, { timeout: 60_000 }).toBe('rgb(236, 236, 255)')
    expect(await page.locator('.diagram .node').allTextContents()).toEqual(['Gauge', 'Table'])
    expect(await page.isVisible('.diagram-source')).toBe(false)
    await page.emulateMedia({ colorScheme: 'dark' })
    await expect.poll(fill).toBe('rgb(31, 32, 32)')
  })

  test('a diagram that cannot be drawn shows its source', async () => {
    const page = await open(`${server.url}broken`)
    await page.waitForSelector('[data-state="failed"]')
    expect(await page.innerText('.diagram')).toContain('Gauge --> --> <')
    expect(await page.locator('svg').count()).toBe(0)
    expect(page.problems.splice(0)).toEqual([expect.stringContaining('could not be drawn')])
  })
})
