// The codes of a site's diagnostics. Those of the compiler are in syntax.test.ts.
import { expect, test } from 'vitest'
import { docsConfig } from '../../support/docs.ts'
import { testProject } from '../../support/project.ts'
import { buildInProcess } from './build.ts'

const script = (code, tag = '<C />') => `<script>\n${code}\n</script>\n\n${tag}\n`
const front = (yaml) => `---\n${yaml}\n---\n`
const COMPONENT = `import { html } from '@void/md/html'\nexport default () => html\`<div>a</div>\`\n`

/** A fault that stops the build before any page is made is thrown. */
async function expectFindings(expected, files, config, options) {
  const project = testProject({ 'pages/index.md': '# Home', ...files }, config, options)
  const found = await buildInProcess(project).catch((error) => [`error ${error.code}`])
  expect(found).toEqual(expect.arrayContaining(expected))
}

test('the warnings and notes of a site', () =>
  expectFindings(
    [
      'warning block-in-paragraph',
      'warning dead-redirect',
      'warning diagram-policy',
      'warning feed-date',
      'warning file-url',
      'warning incomplete-copy',
      'warning no-request',
      'warning prerender-ignored',
      'warning public-replaced',
      'warning redirect-ignored',
      'warning search',
      'warning unlisted-route',
      'warning unreadable-image',
      'warning unused-server-file',
      'note component-is-page',
      'note foreign-target',
      'note frontmatter-ignored',
      'note javascript-url',
      'note other-language',
      'note unportable-name',
    ],
    {
      'pages/block.md': script(`import C from './box.html.js'`, 'a <C /> b'),
      'pages/box.html.js': COMPONENT,
      'pages/links.md':
        '<a href="file:///a.txt">a</a> <a href="javascript:a()">b</a>\n\n<form action="/api"></form>\n\n![c](./broken.png) [d](./copied.html)',
      'pages/broken.png': 'no image',
      'pages/copied.html': '<img src="broken.png">',
      'pages/dated.md': front('date: 01/03/2031\ndraft: perhaps'),
      'pages/russian.md': 'Это страница на русском языке. '.repeat(20),
      'pages/language.md': `${front('head: { htmlAttrs: { lang: "no tag" } }')}a`,
      'pages/diagram.md': '```mermaid\nflowchart LR\n```',
      'pages/asks.md': 'a',
      'pages/asks.server.js': `export const prerender = false\nexport const loader = () => ({})`,
      'pages/reads.md': 'a',
      'pages/reads.server.js': `export const loader = (c) => ({ tab: c.req.query('tab') })`,
      'pages/[id].md': 'a',
      'pages/alone.server.js': '',
      'pages/names/[name].md': 'a',
      'pages/names/[name].server.js': `export const getPrerenderPaths = () => [{ name: 'a|b' }]`,
      'public/llms.txt': 'Mine',
      // A stand-in, since bundling the real one is slow.
      'node_modules/mermaid/package.json': '{ "name": "mermaid", "type": "module", "main": "index.js" }',
      'node_modules/mermaid/index.js': 'export default {}',
    },
    {
      options: `{ csp: true, images: true, llms: true, search: true, site: 'https://example.org', feed: { path: '/', title: 'A' },
        redirects: [{ source: '/a', destination: '/none/at/all' }, { source: '/links', destination: '/' }] }`,
    },
    { packages: ['sharp', 'pagefind'] },
  ))

test('the errors of single pages', () =>
  expectFindings(
    [
      'error component-error',
      'error handler-error',
      'error invalid-head',
      'error no-data',
      'error prerender-paths',
      'error unknown-layout',
      'error missing-export',
      'error static-only',
      'error unknown-framework',
      'error unresolved-import',
      'warning no-site-origin',
    ],
    {
      'box.html.js': COMPONENT,
      'Foreign.vue': '<template>a</template>',
      'pages/throws.html.js': `export default () => { throw new Error('No') }`,
      'pages/loader.md': 'a',
      'pages/loader.server.js': `export const loader = () => { throw new Error('No') }`,
      'pages/head.md': front('head: { meta: 1 }'),
      'pages/data.md': script(`import C from '../box.html.js'`, '<C a={data.a} />'),
      'pages/[id].md': 'a',
      'pages/[id].server.js': 'export const getPrerenderPaths = () => [{}]',
      'pages/named.md': front('layout: none'),
      'pages/export.md': script(`import { C } from '../box.html.js'`),
      'pages/island.md': script(`import C from '../box.html.js' with { island: 'load' }`),
      'pages/foreign.md': script(`import C from '../Foreign.vue'`),
      'pages/import.md': script(`import C from '../none.html.js'`),
      'pages/origin.md': 'a',
      'pages/origin.server.js': `export const head = (c) => ({ link: [{ rel: 'canonical', href: c.req.url }] })`,
    },
  ))

test('the errors that need a framework', () => {
  const adapter = (
    name,
  ) => `frameworkPlugin({ name: '${name}', extensions: ['.${name}.js'], app: './own/app.js',
    ...Object.fromEntries(['renderer', 'mounter', 'hooks'].map((key) => [key, new URL('own/' + key + '.js', import.meta.url)])) })`
  const layout = 'export default ({ children }) => children'
  return expectFindings(
    ['error island-prop', 'error mixed-layouts'],
    {
      'pages/a.md': script(
        `import C from '../own/Probe.own.js' with { island: 'load' }`,
        '<C word={data.word} />',
      ),
      'pages/a.server.js': 'export const loader = () => ({ word() {} })',
      'pages/b/layout.own.js': layout,
      'pages/b/c/layout.other.js': layout,
      'pages/b/c/index.md': 'a',
    },
    {
      imports: `import { frameworkPlugin } from '@void/md/adapter'`,
      plugins: ['own', 'other'].map(adapter).join(),
    },
    { copy: [['../compat/fixtures/adapters-08ebf04/own', 'own']] },
  )
})

test('those of a docs site', () =>
  expectFindings(
    [
      'note setting-ignored',
      'note unknown-icon',
      'note unknown-prop',
      'note unlisted-page',
      'warning missing-operation',
      'warning missing-page',
      'warning unknown-icon',
    ],
    {
      'docs.json': '{ "colour": 1, "navigation": [{ "group": "A", "pages": ["index", "none"] }] }',
      'pages/tags.md': '<Card title="A" colour="red" icon="no-such-icon" />\n\n<Icon icon="nor-this-one" />',
      'pages/operation.md': front('openapi: GET /none'),
      'pages/openapi.json': '{ "openapi": "3.1.0", "info": {}, "paths": {} }',
    },
    docsConfig({ options: '{ search: false }' }),
  ))

test.for([
  ['warning no-pages', {}, { options: `{ exclude: ['index.md'] }` }],
  ['error invalid-route', {}, { options: '{ route: () => 1 }' }],
  [
    'error redirect-loop',
    {},
    { options: `{ redirects: [{ source: '/a', destination: '/b' }, { source: '/b', destination: '/a' }] }` },
  ],
  ['error duplicate-layout', { 'pages/layout.html.js': COMPONENT, 'pages/layout.html.ts': COMPONENT }, {}],
  ['error source-in-output', { 'dist/part.md': 'a', 'pages/a.md': '<!--@include: ../dist/part.md-->' }, {}],
  ['warning head-ignored', { 'pages/a.md': front('head: { title: A }') }, { options: '{ html: false }' }],
  ['error invalid-setting', { 'docs.json': '{ "name": 1 }' }, docsConfig()],
  [
    'error invalid-redirect',
    { 'docs.json': '{ "redirects": [{ "source": "/a", "destination": "ftp://example.org" }] }' },
    docsConfig(),
  ],
  [
    'error invalid-openapi',
    { 'docs.json': '{ "openapi": "a.json" }', 'a.json': '{ "openapi": "9.0.0" }' },
    docsConfig(),
  ],
])('%s', ([found, files, config]) => expectFindings([found], files, config))
