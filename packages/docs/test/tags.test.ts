import { expect, test } from 'vitest'
import { html } from '@void/md/html'
import { docsSite } from './docs-site.ts'

test('tags work in .md too, are checked, keep text as text, and yield to the site’s own', async () => {
  const site = await docsSite(
    {
      'Tip.html.js': { default: () => html`<i>own tip</i>` },
      'pages/other.md': '# Other\n\n## Part\n\nQuoted.\n\n## Rest\n\nNot quoted.',
      'pages/index.md': [
        '<script>',
        "import Panel from '@theme/TabItem'",
        '</script>',
        '',
        '# Home',
        '<Card title="<b>&" href="/nowhere" colour="red" />',
        '',
        '<Tabs>',
        '<Panel label="<i>">One</Panel>',
        '</Tabs>',
        '',
        '<Tip />',
        '',
        '| <Note>In a cell</Note> |',
        '|-|',
        '',
        '<Embed page="other" block="part" />',
        '',
        '<Icon icon="no-such" />',
      ].join('\n'),
    },
    { components: { Tip: './Tip.html.js' }, labels: { embedSource: 'Origin' } },
  )
  const page = site.page('index').html
  for (const part of [
    '>&lt;b&gt;&amp;</a>',
    'checked>&lt;i&gt;</label>',
    '<i>own tip</i>',
    'Note</p>In a cell</div>',
    '<h2>Part</h2>',
    '<a href="/other#part">Origin</a>',
  ])
    expect(page).toContain(part)
  expect(page).not.toMatch(/Not quoted|vd-outline|void-md-context/)
  expect(site.places).toEqual([
    'warning dead-link pages/index.md:6',
    'warning unknown-icon pages/index.md:19',
    'note unknown-prop pages/index.md:6',
  ])
})

test('a <Snippet> that names no file is a warning', async () => {
  const site = await docsSite({ 'pages/index.mdx': '# Home\n\n<Snippet />' })
  expect(site.places).toEqual(['warning invalid-prop pages/index.mdx:3'])
})
