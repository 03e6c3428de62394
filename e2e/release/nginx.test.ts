import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { ensureProgram } from '../../scripts/debian.js'
import { createProject, viteConfig, workspace } from '../support/project.ts'

const manual = readFileSync(join(workspace, 'docs/deploying.md'), 'utf8')

async function freePort() {
  const server = createServer()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Serves the project's `www/` with the manual's block, changed only as the manual says. */
async function startNginx(project, base) {
  const port = await freePort()
  const block = /```nginx\n([^]*?)```/
    .exec(manual)[1]
    .replace('listen 80;', `listen 127.0.0.1:${port};`)
    .replace('/var/www/site', `"${project.path('www')}"`)
    .replace(/\/(?=404\.html|assets\/)/g, base)
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path tmp;`,
  )
  // One process, since workers would run as a user who may not read the temporary folder.
  project.write(
    'nginx.conf',
    `daemon off; master_process off; pid nginx.pid; events {}\nhttp { access_log off; ${temporary.join(' ')}\n${block} }`,
  )
  const child = spawn(ensureProgram('nginx'), ['-p', project.root, '-c', 'nginx.conf', '-e', 'stderr'])
  const exited = once(child, 'exit')
  let output = ''
  child.stderr.on('data', (data) => (output += data))
  const origin = `http://127.0.0.1:${port}`
  const isUp = () => fetch(origin).then(Boolean, () => false)
  while (!(await isUp())) if (child.exitCode !== null) throw new Error(`nginx stopped:\n${output}`)
  return { origin, close: () => (child.kill(), exited) }
}

describe.each([
  { trailingSlash: false, base: '/' },
  { trailingSlash: true, base: '/' },
  { trailingSlash: false, base: '/handbook/' },
  { trailingSlash: 'folders', base: '/' },
])(
  "the manual's nginx block, with trailingSlash $trailingSlash and the base $base",
  ({ trailingSlash, base }) => {
    const [end, pageEnd] = [trailingSlash ? '/' : '', trailingSlash === true ? '/' : '']
    let project, nginx
    beforeAll(async () => {
      project = createProject({
        'vite.config.js': viteConfig({
          options: `{ trailingSlash: ${JSON.stringify(trailingSlash)} }`,
          vite: `base: '${base}', build: { outDir: 'www${base}' }`,
        }),
        'pages/index.md': '# Home\n\n[Notes](./notes.txt)\n',
        'pages/notes.txt': 'Notes',
        'pages/404.md': '# Lost\n',
        'pages/docs/index.md': '# Docs\n',
        'pages/docs/v1.2.md': '# Version\n',
        'pages/docs/café.md': '# Café\n',
        'pages/bare/page.md': '# Page\n',
      })
      await project.build()
      nginx = await startNginx(project, base)
    })
    afterAll(async () => {
      await nginx?.close()
      project.dispose()
    })

    const get = (path, redirect = 'manual') => fetch(nginx.origin + base + path, { redirect })
    const summary = async (response) =>
      `${response.status} ${/<title>(.*?)</.exec(await response.text())?.[1]}`

    test('each page is at its URL, with no redirect, and is not cached', async () => {
      const pages = {
        '': 'Home',
        [`docs${end}`]: 'Docs',
        [`docs/v1.2${pageEnd}`]: 'Version',
        [`docs/café${pageEnd}`]: 'Café',
      }
      for (const [path, title] of Object.entries(pages)) {
        const response = await get(path)
        expect(response.headers.get('cache-control')).toBe('no-cache')
        expect(await summary(response)).toBe(`200 ${title}`)
      }
    })

    test('/docs leads to the page, though a folder has that name', async () => {
      const response = await get('docs?from=mail', 'follow')
      expect(response.url).toBe(`${nginx.origin}${base}docs${end}?from=mail`)
      expect(await summary(response)).toBe('200 Docs')
    })

    test('an unknown URL, or a folder without a page, gives the 404 page', async () => {
      for (const path of ['nowhere', 'docs/nowhere/', 'bare', 'bare/', 'assets/', 'assets/gone.js']) {
        const response = await get(path, 'follow')
        expect(response.headers.get('cache-control') ?? '').not.toContain('immutable')
        expect([path, await summary(response)]).toEqual([path, '404 Lost'])
      }
    })

    test('assets are cached for good', async () => {
      const [download] = /assets\/[^"]*notes\.txt/.exec(await (await get('')).text())
      const response = await get(download)
      expect([response.status, response.headers.get('cache-control')]).toEqual([
        200,
        'public, max-age=31536000, immutable',
      ])
    })
  },
)
