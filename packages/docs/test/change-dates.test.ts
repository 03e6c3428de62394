import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { docsSite, pages } from './docs-site.ts'

function commitPages(root) {
  const env = { ...process.env, GIT_COMMITTER_DATE: '2021-02-03T04:05:06Z' }
  for (const args of [
    'init -q',
    'add pages',
    '-c user.name=test -c user.email=test@example.org commit -qm pages',
  ])
    execFileSync('git', args.split(' '), { cwd: root, env })
}

test('dates come from the history, unless a page gives its own', async () => {
  const site = await docsSite(
    { ...pages('é a'), 'pages/own.md': '---\nlastUpdated: false\neditLink: false\n---\n# Own' },
    { settings: { editUrl: 'https://example.org/{path}' }, prepare: commitPages },
  )
  expect(site.page('é a').html).toMatch(
    /href="https:\/\/example.org\/%C3%A9%20a.md".*<time datetime="2021-02-03">/s,
  )
  expect(site.page('own').html).not.toContain('vd-page-facts')
})

test.each(['2024-03-01T00:30:00+09:00', '2024-03-01 20:00 PST', '1 March 2024'])(
  'lastUpdated: %s shows the day as it is written',
  async (date) => {
    const site = await docsSite({ 'pages/own.md': `---\nlastUpdated: ${date}\n---\n# Own` })
    expect(site.page('own').html).toContain('<time datetime="2024-03-01">')
  },
)
