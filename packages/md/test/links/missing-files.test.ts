import { expect, test } from 'vitest'
import { z } from 'zod'
import { html } from '../../src/html.ts'
import { place } from '../markdown/helpers.ts'
import { fakeSite } from '../site/fake-site.ts'

test('a missing image that many pages use is one warning, with a count', async () => {
  const { diagnostics } = await fakeSite({
    'pages/a.md': '# A\n\n![](/gone.png)\n![](./gone.png)',
    'pages/b/c.md': '![](../gone.png)',
  }).build()
  expect(diagnostics.map((found) => `${place(found)} ${found.message}`)).toEqual([
    'missing-image a.md:3 The file /gone.png does not exist. It is used in 3 places.',
  ])
})

test('a path with backslashes is missing, and the hint has slashes', async () => {
  const { diagnostics } = await fakeSite({
    'pages/a.md': '![](.\\pic.svg)',
    'pages/pic.svg': '<svg/>',
  }).build()
  expect(diagnostics).toMatchObject([{ code: 'missing-image', hint: 'Did you mean ./pic.svg?' }])
})

test('the ids that an html layout writes without double quotes are anchors', async () => {
  const layout = { default: ({ children }) => html`<p id='a'></p><p id=b></p>${children}` }
  const files = { 'pages/layout.html.ts': layout, 'pages/index.md': '[a](#a) [b](#b) [c](#c)' }
  const { diagnostics } = await fakeSite(files).build()
  expect(diagnostics.map(({ message }) => message)).toEqual(['/ has no anchor #c.'])
})

test('a key that a schema fills in is not missing, but a misspelt one is', async () => {
  const { diagnostics } = await fakeSite(
    {
      'pages/index.md': `<script>\nimport Card from './_Card.html.ts'\n</script>\n\n<Card a={frontmatter.tag} />\n<Card a={frontmatter.tga} />`,
      'pages/_Card.html.ts': { default: () => '' },
    },
    { schema: z.object({ tag: z.string().default('news') }) },
  ).build()
  expect(diagnostics.map(place)).toEqual(['missing-key index.md:6'])
})
