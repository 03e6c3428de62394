// How a specification is read: its references, and what is said of bad input.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { docsSite } from './docs-site.ts'

const shop = (text, files?) =>
  docsSite({ 'docs.json': '{\n"openapi": "shop.yaml" }', 'shop.yaml': text, 'pages/index.md': '', ...files })
const withBody = (schema, rest = '') =>
  `openapi: 3.1.0\npaths:\n  /a:\n    post:\n      requestBody:\n        content:\n          application/json:\n            schema: ${schema}\n${rest}`

describe('$ref', () => {
  test('it leads to other files, from the file that it is written in', async () => {
    const site = await shop('openapi: 3.0\npaths:\n  /a: { $ref: paths/a.json }', {
      'paths/a.json': {
        post: { description: { $ref: 'a%20b.md' }, parameters: [{ $ref: '../parts.yaml#/list/1' }] },
      },
      'paths/a b.md': 'From a **file**.',
      'parts.yaml':
        "list:\n  - {}\n  - { name: n, in: query, schema: { $ref: '#/Count' } }\nCount: { type: integer }",
    })
    expect(site.page('api/post-a').fields).toEqual({ 'param-n': 'n integer' })
    expect(site.page('api/post-a').texts('.void-md strong')).toEqual(['file'])
  })

  test('it follows anchors and chains, a key beside it wins, and in data it is only a word', async () => {
    const site = await shop(
      withBody(
        "{ properties: { a: { $ref: '#wick', default: 2 }, b: { $ref: '#/$defs/Alias' }, example: { $ref: '#wick' } }, example: { $ref: gone } }",
        "$defs:\n  Wick: { $anchor: wick, type: integer, default: 1 }\n  Alias: { $ref: '#/$defs/Wick' }\nx-note: { $ref: gone }",
      ),
    )
    const page = site.page('api/post-a')
    expect(page.fields).toEqual({
      'body-a': 'a integer default: 2',
      'body-b': 'b integer default: 1',
      'body-example': 'example integer default: 1',
    })
    expect(page.examples.curl).toContain('"$ref": "gone"')
  })

  test('an escaped pointer finds any key, and one that leads nowhere is an error at its line', async () => {
    const key = fc.string({
      unit: fc.constantFrom('a', '/', '~', '~0', '~1', '%', '%41', '#', ' ', '0', 'é', '"'),
      maxLength: 4,
    })
    const pointers = fc.array(fc.array(key, { minLength: 1, maxLength: 3 }), { minLength: 20, maxLength: 20 })
    const escaped = (step) => encodeURIComponent(step.replaceAll('~', '~0').replaceAll('/', '~1'))
    await fc.assert(
      fc.asyncProperty(
        pointers,
        fc.nat(19),
        fc.constantFrom('json', 'yaml'),
        async (paths, broken, ending) => {
          const parts = paths.map((path, index) =>
            path.reduceRight((value, step) => ({ [step]: value }), { type: 'integer', default: index }),
          )
          const lines = paths.map(
            (path, index) =>
              `"p${index}": { "$ref": "parts.${ending}#/${index}/${path.map(escaped).join('/')}" }`,
          )
          const siteWith = (written) =>
            shop(
              withBody(
                `{ properties: {\n${written.map((line) => line.padStart(line.length + 14)).join(',\n')} } }`,
              ),
              {
                [`parts.${ending}`]: JSON.stringify(parts),
              },
            )
          expect(Object.values((await siteWith(lines)).page('api/post-a').fields)).toEqual(
            paths.map((_, index) => `p${index} integer default: ${index}`),
          )
          const { places } = await siteWith(lines.with(broken, lines[broken].replace('" }', 'x" }')))
          expect(places).toEqual([`error invalid-openapi shop.yaml:${9 + broken}`])
        },
      ),
      { seed: 15, numRuns: 6 },
    )
  })
})

describe('bad input', () => {
  test.each([
    ['info: {}\nswagger: "2.0"', 'invalid-openapi shop.yaml:2', /version 2\.0/],
    ['info: {}\nopenapi: 4.0.0', 'invalid-openapi shop.yaml:2', /no OpenAPI specification/],
    ['', 'invalid-openapi shop.yaml:1', /no OpenAPI specification/],
    [
      'openapi: 3.0.0\npaths:\n  /a:\n    $ref: https://example.org/a.yaml',
      'invalid-openapi shop.yaml:4',
      /is remote/,
    ],
    ['openapi: 3.0.0\npaths:\n  $ref: .env', 'file-refused shop.yaml:3', /not allowed/],
    ['openapi: 3.0.0\npaths:\n  $ref: ../outside.yaml', 'file-refused shop.yaml:3', /not allowed/],
    ['openapi: 3.0.0\npaths:\n  $ref: gone.yaml', 'missing-file shop.yaml:3', /^gone.yaml does not exist/],
    ['openapi: 3.0.0\npaths:\n  $ref: pages', 'missing-file shop.yaml:3', /^pages does not exist/],
    ['openapi: 3.0.0\npaths: {\n  a: [ }', 'invalid-openapi shop.yaml:3', /not valid YAML/],
    ['openapi: 3.0.0\npaths:\n  $ref: broken.json', 'invalid-openapi broken.json:2', /not valid JSON/],
    ["openapi: 3.0.0\npaths:\n  $ref: '#/paths'", 'invalid-openapi shop.yaml:2', /leads only to itself/],
    ["openapi: 3.0.0\npaths:\n  $ref: '#/constructor'", 'invalid-openapi shop.yaml:3', /leads nowhere/],
    [
      "openapi: 3.0.0\npaths:\n  $ref: 'parts/lamp.yaml#/Lamp'",
      'invalid-openapi parts/lamp.yaml:4',
      /#\/Thang leads nowhere/,
    ],
  ])('%j is the error %s', async (text, place, message) => {
    const files = {
      'broken.json': '{\n"a" 1 }',
      'parts/lamp.yaml': "Thing: {}\nLamp:\n  allOf:\n    - $ref: '#/Thang'",
    }
    expect((await shop(text, files)).findings).toMatchObject([
      { place: `error ${place}`, message: expect.stringMatching(message) },
    ])
  })

  test.each([
    ['"gone.yaml"', 'missing-file', 'gone.yaml does not exist.'],
    [
      '{ "source": "shop.yaml", "directory": "../up" }',
      'invalid-setting',
      '"../up" cannot be the folder of pages. Write a path such as "reference/api".',
    ],
  ])('the setting %s is an error at its line', async (setting, code, message) => {
    const site = await shop('openapi: 3.1.0', { 'docs.json': `{ "openapi": [\n"shop.yaml",\n${setting}] }` })
    expect(site.findings).toMatchObject([{ place: `error ${code} docs.json:3`, message }])
  })

  test('a dead link is reported in the specification, and a missing operation in its page', async () => {
    const page = (operation) => `---\ntitle: Typo\nopenapi: ${operation}\n---`
    const site = await shop(
      'openapi: 3.1.0\npaths:\n  /orders:\n    get:\n      description: |\n        One.\n\n        [Two](/notes.txt)',
      {
        'notes.txt': 'private',
        'pages/a.md': page('GET /order'),
        'pages/b.md': page('orders'),
        'pages/c.md': page('gone.json GET /orders'),
      },
    )
    expect(site.findings).toMatchObject([
      { place: 'warning missing-operation pages/a.md:3', hint: 'Did you mean "GET /orders"?' },
      { place: 'warning missing-operation pages/b.md:3', message: '"orders" names no operation.' },
      { place: 'warning missing-operation pages/c.md:3', message: 'There is no specification gone.json.' },
      { place: 'warning dead-link shop.yaml:5' },
    ])
  })

  test('values of the wrong kind are passed over', async () => {
    const site = await shop(
      'openapi: 3.1.0\ntags: 1\nservers: no\npaths:\n  /a: null\n  /b:\n    get: { tags: a, parameters: [null, 1], responses: [], requestBody: 2, security: [3] }',
    )
    expect(site.page('api/get-b').examples.curl).toBe('curl https://example.com/b')
    expect(site.places).toEqual([])
  })
})
