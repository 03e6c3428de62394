import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { violations } from './support/axe.ts'
import { hydrated, useBrowser } from './support/browser.ts'
import { createProject, testProject, viteConfig, workspace } from './support/project.ts'
import { serveStatic } from './support/servers.ts'

const open = useBrowser()
const WIN = 'rgb(200, 0, 100)'
const PHONE = { viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true }
const DESKTOP = { viewport: { width: 1280, height: 800 } }

function useSite(fixture, config, packages = []) {
  const site = {}
  let project
  beforeAll(async () => {
    project = createProject({ 'vite.config.js': viteConfig(config) }, { copy: [[fixture]], packages })
    await project.build()
    Object.assign(site, await serveStatic(project.path('dist')))
  })
  afterAll(async () => {
    await site.close?.()
    project.dispose()
  })
  return site
}

const style = (locator, property) =>
  locator.first().evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property)

const overflow = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth)

/** The values of `properties` for each element that matches. */
const styles = (page, selector, properties) =>
  page.$$eval(
    selector,
    (elements, names) =>
      elements.map((element) => {
        const computed = getComputedStyle(element)
        return `${element.localName}.${element.getAttribute('class')} ${names.map((name) => computed.getPropertyValue(name))}`
      }),
    properties,
  )

const LOOKS = `display margin padding font-size font-weight font-family list-style-type text-decoration-line
  background-color border-top-width border-left-width border-radius`.split(/\s+/)

describe('a page with every feature and no layout', () => {
  const options = `{ math: true, glossary: 'pages/glossary.md' }`
  const site = useSite('every-feature', { options }, ['mermaid', 'temml'])

  async function openDrawn(context) {
    const page = await open(site.url, context)
    await page.locator('.diagram').scrollIntoViewIfNeeded()
    await page.waitForSelector('[data-state="drawn"]')
    return page
  }

  test.each([
    ['light', 375, PHONE],
    ['dark', 375, PHONE],
    ['light', 1280, DESKTOP],
    ['dark', 1280, DESKTOP],
  ])('%s at %i px: nothing overflows, and axe finds nothing', async (colorScheme, _width, device) => {
    const page = await openDrawn({ colorScheme, ...device })
    await page.click('details.custom-block summary')
    expect(await overflow(page)).toBe(0)
    expect(await violations(page)).toEqual([])
    await page.evaluate(() => (document.dir = 'rtl'))
    expect(await overflow(page)).toBe(0)
  })

  test('it is a centred column, until the body holds a layout', async () => {
    const page = await open(site.url, DESKTOP)
    expect(await page.locator('main').boundingBox()).toMatchObject({ x: 240, width: 800 })
    await page.evaluate(() => document.body.prepend(document.createElement('header')))
    expect(await page.locator('main').boundingBox()).toMatchObject({ x: 0, width: 1280 })
  })

  test.each([
    ['light', {}, 'light'],
    ['dark', {}, 'dark'],
    ['light', { 'data-theme': 'dark' }, 'dark'],
    ['light', { class: 'dark' }, 'dark'],
    ['dark', { 'data-theme': 'light' }, 'light'],
  ])('a %s system with %j on <html> is %s', async (colorScheme, attributes, expected) => {
    const page = await open(site.url, { colorScheme })
    await page.evaluate((all) => {
      for (const [name, value] of Object.entries(all)) document.documentElement.setAttribute(name, value)
    }, attributes)
    expect([
      await style(page.locator('body'), 'background-color'),
      await style(page.locator('main'), 'color'),
      await style(page.locator('pre.shiki'), 'background-color'),
      await style(page.locator('.line span', { hasText: 'await' }), 'color'),
    ]).toEqual(
      {
        light: ['rgb(255, 255, 255)', 'rgb(26, 26, 46)', 'rgb(255, 255, 255)', 'rgb(215, 58, 73)'],
        dark: ['rgb(18, 22, 31)', 'rgb(226, 232, 240)', 'rgb(36, 41, 46)', 'rgb(249, 117, 131)'],
      }[expected],
    )
    const shared = 'font-body font-mono text text-muted link link-hover border bg bg-soft'.split(' ')
    for (const name of shared)
      expect(await style(page.locator('html'), `--vmd-${name}`)).toBe(
        await style(page.locator('main'), `--vmd-${name}`),
      )
  })

  const REACHED = [
    ['--vmd-bg-soft', WIN, 'pre, p > code, td > code, kbd, th, .code-title', 'background-color'],
    ['--vmd-border', WIN, 'p > code, kbd, blockquote, .file-tree li ul, table', 'border-left-color'],
    ['--vmd-text-muted', WIN, '.footnotes p', 'color'],
    ['--vmd-radius', '0px', 'p > code, kbd, mark, .highlighted-word, table', 'border-top-left-radius'],
    ['--vmd-line-height', '40px', 'main > p, td', 'line-height'],
  ]

  test.each(['light', 'dark'])('each variable reaches all that it is for: %s', async (colorScheme) => {
    const page = await open(site.url, { colorScheme })
    for (const [variable, value, selectors, property] of REACHED) {
      const sheet = await page.addStyleTag({ content: `.void-md { ${variable}: ${value} }` })
      for (const selector of selectors.split(', ')) {
        const found = await styles(page, selector, [property])
        expect(found, selector).not.toEqual([])
        expect(found.filter((text) => !text.endsWith(` ${value}`))).toEqual([])
      }
      await sheet.evaluate((element) => element.remove())
    }
  })

  test.each([
    ['light', 'rgba(100, 116, 139, 0.08)'],
    ['dark', 'rgba(148, 163, 184, 0.14)'],
  ])('with no variable set, inline code and footnotes keep their own look: %s', async (colorScheme, tint) => {
    const page = await open(site.url, { colorScheme })
    expect(await style(page.locator('p > code'), 'background-color')).toBe(tint)
    expect(await style(page.locator('p > code'), 'border-width')).toBe('0px')
    expect(await style(page.locator('.footnotes p'), 'color')).toBe(
      await style(page.locator('main'), 'color'),
    )
  })

  test('permalinks and copy buttons show on a touch screen, and elsewhere on focus', async () => {
    const [phone, desktop] = await Promise.all([open(site.url, PHONE), open(site.url, DESKTOP)])
    for (const selector of ['#code > .header-anchor', 'button.copy']) {
      expect(await style(phone.locator(selector), 'opacity')).toBe('1')
      expect(await style(desktop.locator(selector), 'opacity')).toBe('0')
      await desktop.locator(selector).first().focus()
      expect(await style(desktop.locator(selector), 'opacity')).toBe('1')
    }
    await phone.tap('#code > .header-anchor')
    await phone.waitForURL(`${site.url}#code`)
  })

  test('a wide table takes the focus and scrolls by keyboard', async () => {
    const page = await open(site.url, { viewport: { width: 240, height: 700 } })
    await page.focus('#tables > .header-anchor')
    await page.keyboard.press('Tab')
    await page.keyboard.press('ArrowRight')
    await expect
      .poll(() => page.locator('table:focus').evaluate((table) => table.scrollLeft))
      .toBeGreaterThan(0)
  })

  test('right to left, prose is mirrored and code is not', async () => {
    const page = await open(site.url)
    await page.evaluate(() => (document.dir = 'rtl'))
    expect(await style(page.locator('blockquote'), 'border-width')).toBe('0px 3px 0px 0px')
    expect(await style(page.locator('ol'), 'padding-left')).toBe('0px')
    expect(await style(page.locator('.line'), 'direction')).toBe('ltr')
  })

  test('print is light, shows every tab, and wraps code', async () => {
    const page = await open(site.url, { colorScheme: 'dark', viewport: { width: 600, height: 800 } })
    await page.emulateMedia({ media: 'print' })
    expect(await style(page.locator('main'), 'color')).toBe('rgb(26, 26, 46)')
    expect(await page.locator('.code-panel:visible').count()).toBe(6)
    expect(await page.locator('.copy:visible, .header-anchor:visible').count()).toBe(0)
    const cut = await page.$$eval(
      'pre, table',
      (all) => all.filter((box) => box.scrollWidth > box.clientWidth).length,
    )
    expect(cut).toBe(0)
  })

  test.each([
    ['in a layer', (css) => `@layer base {${css}}`],
    ['in no layer', (css) => css],
  ])("Tailwind's reset, loaded last and %s, changes nothing", async (_name, wrap) => {
    const page = await openDrawn(DESKTOP)
    const selector = 'main :not(svg *, math *), main mtd'
    const before = await styles(page, selector, LOOKS)
    await page.addStyleTag({
      content: wrap(readFileSync(join(workspace, 'node_modules/tailwindcss/preflight.css'), 'utf8')),
    })
    expect(await styles(page, selector, LOOKS)).toEqual(before)
  })
})

describe('a site with its own Shiki themes', () => {
  const options = `{ shiki: { themes: { light: 'solarized-light', dark: 'nord' } } }`
  const site = useSite('theme-scope', { frameworks: ['react'], options })

  test.each([
    ['light', 'rgb(253, 246, 227)'],
    ['dark', 'rgb(46, 52, 64)'],
  ])('code keeps their background until --vmd-bg-soft is set: %s', async (colorScheme, own) => {
    const page = await open(site.url, { colorScheme })
    const backgrounds = () =>
      page.$$eval('pre.shiki', (all) => all.map((pre) => getComputedStyle(pre).backgroundColor))
    // The first block has classes, and the second inline styles.
    expect(await backgrounds()).toEqual([own, own])
    await page.addStyleTag({ content: `.void-md { --vmd-bg-soft: ${WIN} }` })
    expect(await backgrounds()).toEqual([WIN, WIN])
  })
})

describe('theme-content.css in a layout with islands', () => {
  const site = useSite('theme-scope', { frameworks: ['react'] })

  test('it styles nothing outside .void-md, and nothing inside an island', async () => {
    const page = await open(site.url)
    await hydrated(page, '#inner')
    const read = async () => [
      ...(await styles(page, 'html, body, #outside *', [...LOOKS, 'color', 'color-scheme', '--vmd-text'])),
      // The font is inherited.
      ...(await styles(
        page,
        '#outer *, #inner *, #plain',
        LOOKS.filter((name) => name !== 'font-family'),
      )),
    ]
    const themed = await read()
    await page.$$eval('link[rel="stylesheet"]', (links) => links.forEach((link) => link.remove()))
    expect(await style(page.locator('main a'), 'color')).not.toBe(WIN)
    expect(await read()).toEqual(themed)
  })

  test.each(['light', 'dark'])(
    "a site's variable, set first, reaches all Markdown at any depth: %s",
    async (colorScheme) => {
      const page = await open(site.url, { colorScheme })
      await hydrated(page, '#inner')
      for (const name of ['page', 'child', 'grandchild', 'imported'])
        expect(await style(page.getByRole('link', { name, exact: true }), 'color'), name).toBe(WIN)
    },
  )

  test('dark code colours replace both classes and inline styles', async () => {
    const page = await open(site.url, { colorScheme: 'dark' })
    const keywords = page.locator('.line > span:first-child')
    expect(
      await keywords.evaluateAll((all) =>
        all.map((span) => [span.hasAttribute('style'), getComputedStyle(span).color]),
      ),
    ).toEqual([
      [false, 'rgb(249, 117, 131)'],
      [true, 'rgb(249, 117, 131)'],
    ])
  })
})

test('on a dark system, the text is readable though the page around it stays light', async () => {
  const layout = (...sheets) =>
    `import { html } from '@void/md/html'\n${sheets.map((sheet) => `import '${sheet}'`).join('\n')}\nexport default ({ children }) => html\`<main class="void-md">\${children}</main>\``
  const project = testProject({
    'library.css': 'body { background: #fff }',
    'pages/library/layout.html.js': layout('@void/md/theme.css', '../../library.css'),
    'pages/content/layout.html.js': layout('@void/md/theme-content.css'),
    'pages/library/index.md': '# Title\n\nText and [a link](#title).',
    'pages/content/index.md': '# Title\n\nText and [a link](#title).',
  })
  await project.build()
  const site = await serveStatic(project.path('dist'))
  onTestFinished(site.close)
  for (const name of ['library', 'content'])
    expect(await violations(await open(`${site.url}${name}.html`, { colorScheme: 'dark' }))).toEqual([])
})
