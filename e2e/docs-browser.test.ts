// The frame and the stock components of @void/docs, under a base and a content security policy.
import { gzipSync } from 'node:zlib'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { violations } from './support/axe.ts'
import { expectText, useBrowser } from './support/browser.ts'
import { docsConfig } from './support/docs.ts'
import { createProject, viteConfig } from './support/project.ts'
import { serve } from './support/servers.ts'

const open = useBrowser()
const PHONE = { viewport: { width: 320, height: 700 } }
const WIDE = { viewport: { width: 1440, height: 900 } }
const MANY = 260
let project, server, origin

beforeAll(async () => {
  const options = `{ strict: true, csp: true, llms: true, locales: { '/': { lang: 'en' }, '/ar': { lang: 'ar' } } }`
  const many = Array.from({ length: MANY }, (_, index) => [
    `pages/many/${index < 230 ? 'a' : 'b'}/p${index}.md`,
    `# Lamp ${index}`,
  ])
  project = createProject(
    {
      'vite.config.js': viteConfig(docsConfig({ options, vite: `base: '/site/'` })),
      ...Object.fromEntries(many),
    },
    { copy: [['docs']] },
  )
  project.edit(
    'docs.json',
    '{ "tab": "Reference"',
    '{ "tab": "Many", "folder": "many" }, { "tab": "Reference"',
  )
  server = await serve(project, 'build')
  origin = new URL(server.url).origin
})
afterAll(async () => {
  await server?.close()
  project?.dispose()
})

const visit = (path, options = WIDE) => open(`${origin}/site${path}`, options)
const arrives = (page, path) => expect.poll(() => page.url()).toBe(`${origin}/site${path}`)
const texts = (page, selector) => page.locator(selector).allInnerTexts()

async function press(page, selector, key = 'Enter') {
  await page.locator(selector).filter({ visible: true }).first().focus()
  await page.keyboard.press(key)
}

/** Makes each load in this tab a first visit, with an empty cache and no remembered sidebar. */
async function forgetVisits(page) {
  const session = await page.context().newCDPSession(page)
  await session.send('Network.enable')
  await session.send('Network.setCacheDisabled', { cacheDisabled: true })
  await page.addInitScript(() => sessionStorage.clear())
}

function layoutShift(page) {
  return page.evaluate(async () => {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))
    const observer = new PerformanceObserver(() => {})
    observer.observe({ type: 'layout-shift', buffered: true })
    return observer.takeRecords().reduce((sum, { value }) => sum + value, 0)
  })
}

// The pages share a tab, because axe takes twice as long in a new one, where it must be compiled again.
test.each([
  ['320 px, light', { ...PHONE, colorScheme: 'light' }],
  ['320 px, dark', { ...PHONE, colorScheme: 'dark' }],
  ['1440 px, light', { ...WIDE, colorScheme: 'light' }],
  ['1440 px, dark', { ...WIDE, colorScheme: 'dark' }],
])(
  '%s: pages, menus and search are accessible, and pages fit the screen and do not shift',
  async (_, options) => {
    const page = await open('about:blank', options)
    await forgetVisits(page)
    for (const path of [
      '/',
      '/guide/components',
      '/guide/deep',
      '/api/lamps',
      '/ar/guide/setup',
      '/ar/missing',
    ]) {
      await page.goto(`${origin}/site${path}`)
      if (path.endsWith('missing')) expect(page.problems.splice(0)).toEqual([expect.stringContaining('404')])
      await page.waitForSelector('.vd-scheme [aria-pressed=true]', { state: 'attached' })
      // Less than one line of text that moves by a few pixels.
      expect.soft(await layoutShift(page), path).toBeLessThan(0.0001)
      await page.$$eval('details:not(.vd-menu)', (all) => all.forEach((details) => (details.open = true)))
      expect
        .soft(await page.evaluate(() => document.documentElement.scrollWidth), path)
        .toBe(options.viewport.width)
      expect.soft(await violations(page, { all: true }), path).toEqual([])
    }

    await page.goto(`${origin}/site/guide/setup`)
    if (options.viewport === PHONE.viewport) await press(page, '[aria-label=Menu]')
    await press(page, '.vd-languages summary')
    expect(await violations(page, { all: true })).toEqual([])
    await page.keyboard.press('Control+k')
    await page.getByRole('combobox').fill('wick')
    await page.getByRole('option').first().waitFor()
    expect(await violations(page, { all: true })).toEqual([])
  },
)

test('a page says where it is, and what comes before and after', async () => {
  const page = await visit('/guide/setup')
  expect(await page.title()).toBe('Setup · Lantern <&>')
  expect(await texts(page, 'h1, .vd-lead')).toEqual([
    'Setup',
    'From the box to the first light, with a configuration.',
  ])
  expect(await texts(page, '.vd-tabs [aria-current], .vd-pages [aria-current] span, .vd-crumbs a')).toEqual([
    'Guide',
    'Setup',
    'New',
    'v2',
    'Guide',
    'Basics',
  ])
  expect(await page.textContent('.vd-page-bar > span')).toBe('4 min read')
  expect(await page.textContent('time')).toBe('Updated March 5, 2024')
  expect(await page.getAttribute('.vd-page-facts a', 'href')).toBe('https://example.org/edit/guide/setup.md')
  expect(await page.getAttribute('.vd-socials a', 'aria-label')).toBe('GitHub')
  expect(await page.getAttribute('link[rel=icon]', 'href')).toBe('/site/logo.svg')
  expect(await page.locator('[rel=prev]').count()).toBe(0)
  await press(page, '[rel=next]')
  await arrives(page, '/guide/configuration')
})

test('the first Tab reaches a link to the content', async () => {
  const page = await visit('/guide/setup')
  for (const key of ['Tab', 'Enter', 'Tab']) await page.keyboard.press(key)
  expect(await page.evaluate(() => Boolean(document.activeElement.closest('main')))).toBe(true)
})

describe.each([
  ['on', true],
  ['off', false],
])('with scripts %s', (_, javaScriptEnabled) => {
  test('the keyboard reaches groups, versions, languages and tabs', async () => {
    const page = await visit('/guide/setup', { ...WIDE, javaScriptEnabled })
    await press(page, 'summary[aria-label="In depth"]')
    await press(page, '.vd-pages a:has-text("The handle")')
    await arrives(page, '/guide/deep/handle')
    await page.goto(`${origin}/site/guide/configuration`)
    await press(page, '.vd-versions summary')
    await press(page, '.vd-versions a:has-text("v1")')
    await arrives(page, '/v1/guide/configuration')
    await page.goto(`${origin}/site/guide/setup`)
    await press(page, '.vd-languages summary')
    await press(page, 'a[hreflang=ar]')
    await arrives(page, '/ar/guide/setup')
    expect(await page.getAttribute('html', 'dir')).toBe('rtl')
    expect(await page.textContent('#vd-outline')).toBe('في هذه الصفحة')
    expect((await page.locator('#vd-drawer').boundingBox()).x).toBeGreaterThan(1000)
    await press(page, '.vd-tabs a:has-text("Reference")')
    await arrives(page, '/api/lamps')
  })

  test('a phone has the same in a drawer', async () => {
    const page = await visit('/guide/setup', { ...PHONE, javaScriptEnabled })
    const drawer = page.locator('#vd-drawer')
    expect(await drawer.isVisible()).toBe(false)
    await press(page, '[aria-label=Menu]')
    await page.keyboard.press('Escape')
    expect(await drawer.isVisible()).toBe(false)
    await press(page, '.vd-folded-outline summary')
    await press(page, '.vd-folded-outline a:has-text("Carry")')
    await arrives(page, '/guide/setup#carry')
    await press(page, '[aria-label=Menu]')
    await press(page, '#vd-drawer a:has-text("Reference")')
    await arrives(page, '/api/lamps')
    expect(await page.locator('.vd-search').isVisible()).toBe(javaScriptEnabled)
  })

  test('tabs, folds and tooltips work by keyboard', async () => {
    const page = await visit('/guide/components', { ...WIDE, javaScriptEnabled })
    const shows = (text) => page.getByText(text).isVisible()
    expect([await shows('Any will do.'), await shows('Never leave'), await shows('By its words')]).toEqual([
      false,
      false,
      false,
    ])
    await press(page, 'input[value=Oil]', 'ArrowRight')
    await press(page, '.vd-fold summary')
    await page.focus('.vd-tooltip')
    expect([await shows('Any will do.'), await shows('Never leave'), await shows('By its words')]).toEqual([
      true,
      true,
      true,
    ])
  })

  test('a long sidebar is cut, and all of it can be reached', async () => {
    const page = await visit('/many/a/p0', { ...WIDE, javaScriptEnabled })
    const links = page.locator('.vd-pages a')
    expect(await links.count()).toBeLessThanOrEqual(200)
    await press(page, '.vd-more')
    await press(page, '.vd-pages a:has-text("Lamp 229")')
    await arrives(page, '/many/a/p229')
    await press(page, '.vd-pages summary:has-text("B")')
    if (!javaScriptEnabled) await press(page, 'li:last-child > details .vd-more')
    await press(page, '.vd-pages a:has-text("Lamp 259")')
    await arrives(page, '/many/b/p259')
  })
})

test('the sidebar keeps its place from page to page', async () => {
  const page = await visit('/many/a/p1')
  const scrolled = () => page.$eval('#vd-drawer', ({ scrollTop }) => scrollTop)
  await page.$eval('#vd-drawer', (drawer) => (drawer.scrollTop = 900))
  await page.click('.vd-pages a:has-text("Lamp 35")')
  await arrives(page, '/many/a/p35')
  await expect.poll(scrolled).toBe(900)
})

test('the outline follows the reader', async () => {
  const page = await visit('/guide/setup')
  await expectText(page, '.vd-aside [aria-current]').toBe('Unpack')
  await page.$eval('#fill', (heading) => heading.scrollIntoView())
  await expectText(page, '.vd-aside [aria-current]').toBe('Fill')
})

test('the colour scheme and a closed banner are remembered', async () => {
  const page = await visit('/guide/setup')
  const look = () =>
    page.evaluate(() => [
      getComputedStyle(document.body).backgroundColor,
      document.querySelector('.vd-banner').checkVisibility(),
    ])
  expect(await look()).toEqual(['rgb(255, 255, 255)', true])
  await press(page, '[aria-label=Dark]')
  await press(page, '.vd-banner button')
  await page.reload()
  expect(await look()).toEqual(['rgb(15, 17, 21)', false])
  expect(await page.locator('.vd-logo img').filter({ visible: true }).getAttribute('src')).toBe(
    '/site/logo-dark.svg',
  )
  await press(page, '[aria-label=System]')
  expect(await look()).toEqual(['rgb(255, 255, 255)', false])
})

test('search shows sections, can stay in a tab, and survives a slip', async () => {
  const page = await visit('/guide/setup')
  const found = () =>
    expect.poll(async () => (await texts(page, '[role=option].page :is(.place, .title)')).sort())
  await page.keyboard.press('/')
  await page.getByRole('combobox').fill('fixed')
  await found().toEqual(['Old settings', 'v1'])
  await page.getByLabel('Only in v2 › Guide').check()
  await found().toEqual([])
  await page.getByRole('combobox').fill('cnofiguration')
  await expectText(page, '[role=option] .title').toBe('Configuration')
  await page.keyboard.press('Enter')
  await arrives(page, '/guide/configuration')
})

test('a page is copied as Markdown', async () => {
  const page = await visit('/guide/configuration', {
    ...WIDE,
    permissions: ['clipboard-read', 'clipboard-write'],
  })
  await press(page, '.vd-copy-page')
  await expectText(page, '.vd-copy-page').toBe('Copied')
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^# Configuration\n\nThe wick/)
})

test('tabs of one name or one family switch together across pages', async () => {
  const page = await visit('/guide/components')
  await page.check('input[value=Wax]')
  await page.check('input[value=pnpm]')
  expect(await page.getByText('pnpm add -D lantern').isVisible()).toBe(true)
  for (const [path, text] of [
    ['configuration', 'Wax melts.'],
    ['setup', 'pnpm add lantern'],
  ]) {
    await page.goto(`${origin}/site/guide/${path}`)
    expect(await page.getByText(text).isVisible()).toBe(true)
  }
})

test.each([
  ['/guide/components', 'brightness'],
  ['/guide/components', 'candles'],
  ['/api/lamps', 'param-wick'],
])('a link to %s#%s opens what hides it', async (path, id) => {
  const page = await visit(`${path}#${id}`)
  await expect.poll(() => page.locator(`#${id}`).isVisible()).toBe(true)
})

test('all of a card is its link, apart from the links inside it', async () => {
  const page = await visit('/guide/components')
  await page.click('.vd-card a:has-text("settings")')
  await arrives(page, '/guide/configuration')
  await page.goBack()
  await page.click('.vd-card', { position: { x: 150, y: 15 } })
  await arrives(page, '/guide/setup')
})

test('Cmd reads Ctrl away from Apple’s systems', async () => {
  for (const [userAgent, key] of [
    ['Linux', 'Ctrl'],
    ['Macintosh', '⌘'],
  ])
    expect((await texts(await visit('/guide/components', { ...WIDE, userAgent }), '.vd-keys kbd'))[0]).toBe(
      key,
    )
})

test('examples stand beside the text only on a wide screen', async () => {
  const leftOf = async (options) =>
    (await (await visit('/api/lamps', options)).locator('.vd-examples').boundingBox()).x
  expect(await leftOf(WIDE)).toBeGreaterThan(900)
  expect(await leftOf(PHONE)).toBeLessThan(20)
})

test('a page of prose and code costs at most 4 KB of script and 12 KB of CSS', async () => {
  const page = await visit('/guide/setup')
  await page.waitForLoadState('networkidle')
  const html = project.read('dist/guide/setup.html')
  const cost = (ending, tag) => {
    const files = page.requested
      .filter((url) => url.endsWith(ending))
      .map((url) => project.read(url.replace(`${origin}/site`, 'dist')))
    const inline = Array.from(
      html.matchAll(new RegExp(`<${tag}\\b[^>]*>(.*?)</${tag}>`, 'gs')),
      ([, text]) => text,
    )
    expect(files).not.toEqual([])
    return [...files, inline.join('')].reduce((sum, text) => sum + gzipSync(text).length, 0)
  }
  expect(cost('.js', 'script')).toBeLessThanOrEqual(4000)
  expect(cost('.css', 'style')).toBeLessThanOrEqual(12_000)
})
