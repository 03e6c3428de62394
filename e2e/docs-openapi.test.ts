// What OpenAPI pages need a browser, the build cache or the dev server for. The rest is in packages/docs/test.
import { expect, onTestFinished, test } from 'vitest'
import { violations } from './support/axe.ts'
import { expectText, useBrowser } from './support/browser.ts'
import { docsConfig, textsOf } from './support/docs.ts'
import { testProject } from './support/project.ts'
import { serve } from './support/servers.ts'

const open = useBrowser()
const shop = (files) =>
  testProject(
    { 'docs.json': '{ "openapi": "shop.yaml" }', 'pages/index.md': '# Shop', ...files },
    docsConfig({ options: '{ strict: true, llms: true }' }),
    { copy: [['openapi']] },
  )

async function start(project, mode) {
  const server = await serve(project, mode)
  onTestFinished(server.close)
  return server.url
}

test('each operation gets a page that shows it, and markup in it stays text', async () => {
  const project = shop()
  const url = await start(project, 'build')
  const page = await open(`${url}api/lamps/replace-lamp`, { viewport: { width: 1440, height: 900 } })
  const texts = async (selector) =>
    (await page.locator(selector).allTextContents()).map((text) => text.replace(/\s+/g, ' ').trim())
  expect(await texts('.vd-pages :is(a, summary)')).toEqual([
    'Shop',
    'Shop',
    'A lamp was lit HOOK',
    'Orders',
    'List orders GET',
    'Lamps',
    'Replace a <b>lamp</b> PUT',
  ])
  expect(await texts('h1, .vd-endpoint, h2')).toEqual([
    'Replace a <b>lamp</b>',
    'PUT https://eu.example.org/v1/lamps/{id} deprecated',
    'Authentication',
    'Path parameters',
    'Query parameters',
    'Body',
    'Responses',
  ])
  expect(await texts('[id^=param]')).toEqual([
    'id integer required Of the operation. minimum: 1',
    'fields string[] Allowed: name wick',
  ])
  const fields = ['<i> string (date)', 'spare Lamp', 'fuel object', 'litres number', 'grams integer']
  const name = 'name string required default: Lamp'
  expect((await texts('[id^=body] > .vd-field-head')).sort()).toEqual([name, 'pin string', ...fields].sort())
  expect((await texts('[id^=response-200] > .vd-field-head')).sort()).toEqual(
    [name, 'serial string', ...fields].sort(),
  )
  expect(await texts('#body-fuel .code-tab')).toEqual(['Oil', 'Wax'])
  expect(await texts('.vd-examples .code-tab')).toEqual(['curl', 'JavaScript', 'Python', '200', '404'])
  expect((await texts('.vd-examples pre'))[0]).toMatch(
    /^curl -X PUT https:\/\/eu.example.org\/v1\/lamps\/1 .*Bearer YOUR_TOKEN.*"pin"/,
  )
  expect(await page.locator('.void-md :is(script, b, i, img, .vd-card, [href^=javascript])').count()).toBe(0)
  expect(await page.textContent('.void-md')).toContain('<script>alert(1)</script> <Card /> {{ x }}')
  await page.$$eval('.vd-fold', (all) => all.forEach((fold) => (fold.open = true)))
  expect(await violations(page, { all: true })).toEqual([])
  await page.setViewportSize({ width: 320, height: 700 })
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)

  await page.keyboard.press('/')
  await page.getByRole('combobox').fill('list orders')
  await expectText(page, '[role=option] .title').toBe('List orders')
  expect(textsOf(project.read('dist/api/orders/list-orders.html'), /<pre[^>]*>(.*?)<\/pre>/gs)).toEqual([
    'Shop.orders',
  ])
  expect(project.read('dist/llms.txt')).toContain('[List orders](/api/orders/list-orders.md)')
  expect(project.read('dist/api/lamps/replace-lamp.md')).toContain(
    '- `id` (integer, required): Of the operation.',
  )

  const cold = project.files()
  await project.build()
  expect(project.files()).toEqual(cold)
  project.edit('parts/lamp.yaml', 'grams', 'ounces')
  await project.build()
  expect(project.read('dist/api/lamps/replace-lamp.html')).toContain('ounces')
})

test('in dev, an edit to a specification shows, also where only a page names it', async () => {
  const spec = (summary) => JSON.stringify({ openapi: '3.0.3', paths: { '/near': { get: { summary } } } })
  const project = shop({
    'pages/other/openapi.json': spec('Near'),
    'pages/other/near.md': '---\nopenapi: GET /near\n---',
  })
  const url = await start(project, 'dev')
  const page = await open(`${url}api/lamps/replace-lamp`)
  project.edit('parts/lamp.yaml', 'pin:', 'code:')
  await page.waitForSelector('#body-code')
  project.edit('shop.yaml', 'List orders', 'All orders')
  await page.waitForSelector('.vd-pages a:has-text("All orders")', { state: 'attached' })
  await page.goto(`${url}other/near`)
  project.write('pages/other/openapi.json', spec('Nearer'))
  await expectText(page, 'h1').toBe('Nearer')
})
