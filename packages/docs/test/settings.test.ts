import { describe, expect, test } from 'vitest'
import { docsSite, pages } from './docs-site.ts'

const withSettings = (settings, files = {}, options?) =>
  docsSite({ 'docs.json': settings, ...pages('index'), ...files }, options)
const nameOf = (site) => site.page('index').texts('.vd-logo')

describe('reading', () => {
  test('docs.json may have comments and trailing commas, or be empty', async () => {
    expect(nameOf(await withSettings('{\n// The name\n"name": "Lantern", /* ends */ }'))).toEqual(['Lantern'])
    expect((await withSettings('')).places).toEqual([])
  })

  test('the root’s file comes before that of the pages folder', async () => {
    const inner = { 'pages/docs.json': { name: 'Inner' } }
    expect(nameOf(await docsSite({ ...pages('index'), ...inner }))).toEqual(['Inner'])
    expect(nameOf(await withSettings({ name: 'Outer' }, inner))).toEqual(['Outer'])
  })

  test('a key of voidDocs() replaces the file’s whole, unless it is undefined', async () => {
    const site = await withSettings(
      { name: 'File', footer: { text: 'Old', links: [{ items: [{ href: '/' }] }] } },
      {},
      { settings: { name: undefined, footer: { text: 'New' } } },
    )
    expect(nameOf(site)).toEqual(['File'])
    expect(site.page('index').texts('.vd-footer')).toEqual(['New'])
  })

  test.each([['docs.json'], [[]], [null]])('voidDocs(%j) is refused', async (settings) => {
    await expect(docsSite({}, { settings })).rejects.toThrow(
      'voidDocs() takes an object with the keys of docs.json.',
    )
  })
})

describe('validation', () => {
  test.each([
    [
      '{\n"colors": {\n"primary": "green" } }',
      3,
      'The setting "colors.primary" must be a colour in hex, such as "#0d9373", not "green".',
    ],
    ['{\n"name": "a"\n"logo": "b" }', 3, 'This is not valid JSON: comma expected.'],
    ['\n[]', 2, 'The settings must be an object, not an array.'],
    ['{\r\n\r\n"name": 1 }', 3, 'The setting "name" must be a string, not 1.'],
    ['{\n"logo": null }', 2, 'The setting "logo" must be a string or an object, not null.'],
    [
      '{ "appearance": {\n"strict": "yes" } }',
      2,
      'The setting "appearance.strict" must be true or false, not "yes".',
    ],
    [
      '{ "appearance": {\n"default": "dim" } }',
      2,
      'The setting "appearance.default" must be "system" or "light" or "dark", not "dim".',
    ],
    ['{\n"banner": {\n} }', 2, 'The setting "banner" needs "content".'],
    [
      '{ "navbar": { "links": [\n{ "href": "/" },\n{ "label": "A" }] } }',
      3,
      'The setting "navbar.links[1]" needs "href".',
    ],
    [
      '{ "navigation": { "tabs": [{ "pages": [\n"index",\n7] }] } }',
      3,
      'The setting "navigation.tabs[0].pages[1]" must be a string or an object, not 7.',
    ],
    [
      '{ "footer": { "socials": {\n"x": {} } } }',
      2,
      'The setting "footer.socials.x" must be a string, not an object.',
    ],
    [
      '{\n"editUrl": "https://example.org/" }',
      2,
      `The setting "editUrl" must be a URL with {path} in the place of the page's file, not "https://example.org/".`,
    ],
    ['{ "nav": [{ "text": "A", "link": "/",\n"activeMatch": "(" }] }', 2, '"(" is no regular expression.'],
  ])('%j is an error at line %i', async (text, line, message) => {
    expect((await withSettings(text)).findings).toMatchObject([
      { place: `error invalid-setting docs.json:${line}`, message },
    ])
  })

  test('a stylesheet that is missing is an error at its line', async () => {
    expect(
      (await withSettings('{ "css": [\n"own.css",\n"gone.css"] }', { 'own.css': '' })).findings,
    ).toMatchObject([{ place: 'error missing-file docs.json:3', message: 'gone.css does not exist.' }])
  })

  test('a redirect with a query is reported at its line', async () => {
    const site = await withSettings('{ "redirects": [\n{ "source": "/a?b", "destination": "/" }] }')
    expect(site.findings).toMatchObject([
      {
        place: 'warning redirect-ignored docs.json:2',
        message: expect.stringContaining('a source cannot have a query'),
      },
    ])
  })

  test('an unknown key is a note, with the nearest key as a hint', async () => {
    const site = await withSettings('{\n"favicn": "a",\n"colors": {\n"constructor": 1 } }')
    expect(site.findings).toEqual([
      {
        place: 'note setting-ignored docs.json:2',
        message: 'The setting "favicn" has no effect here.',
        hint: 'Did you mean "favicon"?',
      },
      {
        place: 'note setting-ignored docs.json:4',
        message: 'The setting "colors.constructor" has no effect here.',
      },
    ])
    expect(site.pages).toEqual(['index'])
  })

  test('a fault in the argument of voidDocs() is placed in Vite’s config', async () => {
    const config = {
      'vite.config.js':
        "export default { plugins: [\nvoidDocs({\ncolors: {\nprimary: 'green' },\nname: 1 })] }",
    }
    const placesWith = async (settings) => (await withSettings({}, config, { settings })).places
    expect(await placesWith({ colors: { primary: 'green' } })).toEqual([
      'error invalid-setting vite.config.js:4',
    ])
    expect(await placesWith({ name: 1 })).toEqual(['error invalid-setting vite.config.js:5'])
  })
})

describe('defaults', () => {
  test('the name ends each title, and the description serves pages that have none', async () => {
    const site = await withSettings(
      { name: 'Lantern', description: 'A light.' },
      { 'pages/index.md': '# Lantern', 'pages/own.md': '---\ndescription: Its own.\n---\n# Own' },
    )
    const headOf = (page) => [
      ...page.texts('head title'),
      ...page.attributes('meta[name=description]', 'content'),
    ]
    expect(headOf(site.page('index'))).toEqual(['Lantern', 'A light.'])
    expect(headOf(site.page('own'))).toEqual(['Own · Lantern', 'Its own.'])
  })

  test.each([
    [undefined, undefined, 1],
    [{ default: 'system' }, undefined, 1],
    [{ default: 'dark', strict: true }, 'dark', 0],
  ])('the appearance %j', async (appearance, theme, switches) => {
    const page = (await withSettings({ appearance })).page('index')
    expect(page.attributes('html', 'data-theme')).toEqual([theme])
    expect(page.texts('.vd-header .vd-scheme')).toHaveLength(switches)
  })

  test('without Mintlify’s key, dollars are text and style.css is not taken', async () => {
    const page = (await withSettings({}, { 'pages/index.md': '$x$', 'style.css': '' })).page('index')
    expect(page.texts('.void-md p')).toEqual(['$x$'])
    expect(page.attributes('[rel=stylesheet]', 'href')).not.toContain('style.css')
  })

  test('languages in the navigation become locales, with Mintlify’s codes as language tags', async () => {
    const languages = [
      { language: 'en', pages: ['index'] },
      { language: 'cn', pages: ['cn/a'] },
      { language: 'pt-BR', pages: ['pt/a'] },
    ]
    const site = await withSettings({ navigation: { languages } }, pages('cn/a', 'pt/a'))
    expect(['index', 'cn/a', 'pt/a'].flatMap((name) => site.page(name).attributes('html', 'lang'))).toEqual([
      'en',
      'zh-CN',
      'pt-BR',
    ])
  })

  test('links of the header and the footer get the base, and a service gets its name', async () => {
    const settings = {
      navbar: {
        links: [{ type: 'github', href: 'https://example.org/code' }],
        primary: { label: 'Start', href: '/a' },
      },
      footer: {
        socials: { twitter: 'https://example.org/x' },
        links: [{ items: [{ label: 'A', href: 'a' }] }],
      },
      banner: { content: 'See [**this**](/a).' },
      editUrl: 'https://example.org/edit/{path}',
    }
    const page = (await withSettings(settings, pages('a'), { base: '/site/' })).page('a')
    expect(page.links('.vd-tools')).toEqual(['GitHub → https://example.org/code', 'Start → /site/a'])
    expect(page.links('.vd-footer-columns')).toEqual(['A → /site/a'])
    expect(page.attributes('.vd-socials a', 'aria-label')).toEqual(['X'])
    expect(page.links('.vd-banner')).toEqual(['this → /site/a'])
    expect(page.links('.vd-page-facts')).toEqual(['Edit this page → https://example.org/edit/a.md'])
  })
})

describe('colours', () => {
  const accentsWith = async (colors) =>
    /--vd-brand-light:(#\w+);--vd-brand-dark:(#\w+)/
      .exec((await withSettings({ colors })).page('index').html)
      ?.slice(1)

  test.each([
    [{}, undefined],
    [{ primary: '#036', light: '#9CF' }, ['#003366', '#99ccff']],
    [{ primary: '#000' }, ['#000000', '#949494']],
    [{ light: '#ffffff' }, ['#696969', '#ffffff']],
    [{ primary: '#0000ff' }, ['#0000ff', '#8787ff']],
  ])('%j gives accents that can be read in each scheme', async (colors, accents) => {
    expect(await accentsWith(colors)).toEqual(accents)
  })
})

describe('files that are no pages', () => {
  test('only the outermost snippets folder is left out, and what .mintignore names', async () => {
    const site = await docsSite({
      ...pages('snippets/a', 'guide/snippets/b', 'old/c', 'old/kept', 'guide/d.wip'),
      'pages/.mintignore': '# Notes\r\nold/*\r\n!old/kept.md\r\n*.wip.md\r\n',
    })
    expect(site.pages).toEqual(['guide/snippets/b', 'old/kept'])
  })

  test('a repository’s own files beside docs.json are left out, unless the navigation lists them', async () => {
    const files = { 'a.md': '', 'LICENSE.md': '', 'CHANGELOG.md': '', 'guide/CONTRIBUTING.md': '' }
    const pagesWith = async (settings) =>
      (await docsSite({ ...files, 'docs.json': settings }, { pages: '.' })).pages
    expect(await pagesWith({ navigation: ['a', 'CHANGELOG'] })).toEqual([
      'CHANGELOG',
      'a',
      'guide/CONTRIBUTING',
    ])
    expect(await pagesWith({})).toEqual(['CHANGELOG', 'LICENSE', 'a', 'guide/CONTRIBUTING'])
  })
})
