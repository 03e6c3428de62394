// The other tests rely on this: a browser context that is used again keeps nothing of its last page.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, onTestFinished, test } from 'vitest'
import { launchContexts } from './support/contexts.ts'

test('a page in a used context has no storage, cookie, cache, permission or setting of the last', async () => {
  let scriptRequests = 0
  const server = createServer(({ url }, response) => {
    if (url !== '/a.js')
      return response.setHeader('Content-Type', 'text/html').end('<script src="a.js"></script>')
    scriptRequests++
    response.setHeader('Cache-Control', 'max-age=3600, immutable').end('window.ran = true')
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const contexts = await launchContexts()
  onTestFinished(() => contexts.close().then(() => void server.close()))
  const visit = async (page) => {
    await page.goto(`http://127.0.0.1:${server.address().port}/`)
    return page.evaluate(async () => [
      localStorage.length + sessionStorage.length,
      document.cookie,
      (await navigator.permissions.query({ name: 'clipboard-read' })).state,
      innerWidth,
      matchMedia('(prefers-color-scheme: dark)').matches,
    ])
  }

  const first = await contexts.newPage({ viewport: { width: 320, height: 700 }, colorScheme: 'dark' })
  expect(await visit(first.page)).toEqual([0, '', 'prompt', 320, true])
  await first.page.context().grantPermissions(['clipboard-read'])
  await first.page.evaluate(() => (localStorage.a = sessionStorage.a = document.cookie = 'a=1'))
  await first.close()

  const second = await contexts.newPage({})
  expect(second.page.context()).toBe(first.page.context())
  expect(await visit(second.page)).toEqual([0, '', 'prompt', 1280, false])
  expect(scriptRequests).toBe(2)
})
