// The requests and responses beside an operation.
import { describe, expect, test } from 'vitest'
import { docsSite } from './docs-site.ts'

/** The examples of one operation, by tab. */
async function examplesOf(name, operation, { body = '', ...rest } = {}) {
  const [method, path] = name.split(' ')
  const site = await docsSite({
    'openapi.json': {
      openapi: '3.1.0',
      servers: [{ url: 'https://example.org' }],
      paths: { [path]: { [method.toLowerCase()]: operation } },
      ...rest,
    },
    'pages/index.md': `---\nopenapi: ${name}\n---\n${body}`,
  })
  return site.page('index').examples
}

const curlOf = async (...args) => (await examplesOf(...args)).curl.split(' \\\n  ')
const content = (type, media) => ({ content: { [type]: media } })
const string = { type: 'string' }

describe('requests', () => {
  test('one with a JSON body is written for curl, fetch and requests', async () => {
    const example = { name: "it's", lit: true, spare: null, sizes: [1] }
    const components = { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } }
    expect(
      await examplesOf(
        'PUT /lamps',
        { requestBody: content('application/json', { example }) },
        { components, security: [{ token: [] }] },
      ),
    ).toEqual({
      curl: `curl -X PUT https://example.org/lamps \\
  -H 'Authorization: Bearer YOUR_TOKEN' \\
  -H 'Content-Type: application/json' \\
  --data-raw '{
  "name": "it'\\''s",
  "lit": true,
  "spare": null,
  "sizes": [
    1
  ]
}'`,
      JavaScript: `const response = await fetch("https://example.org/lamps", {
  method: "PUT",
  headers: {
    "Authorization": "Bearer YOUR_TOKEN",
    "Content-Type": "application/json",
  },
  body: JSON.stringify({
    "name": "it's",
    "lit": true,
    "spare": null,
    "sizes": [
      1
    ]
  }),
})
console.log(await response.text())`,
      Python: `import requests

response = requests.put(
    "https://example.org/lamps",
    headers={
        "Authorization": "Bearer YOUR_TOKEN",
        "Content-Type": "application/json",
    },
    json={
        "name": "it's",
        "lit": True,
        "spare": None,
        "sizes": [
            1,
        ],
    },
)
print(response.text)`,
    })
  })

  const [list, map] = [['a', 'b'], { x: 1, y: 2 }]

  test('path parameters are written in their style', async () => {
    const styles = [
      [{ example: 'a/b é' }, 'a%2Fb%20%C3%A9'],
      [{ example: list }, 'a,b'],
      [{ example: map, explode: true }, 'x=1,y=2'],
      [{ example: list, style: 'label', explode: true }, '.a.b'],
      [{ example: list, style: 'matrix' }, ';p4=a,b'],
      [{ example: map, style: 'matrix', explode: true }, ';x=1;y=2'],
      [{ schema: string }, 'p6'],
      [{ schema: { type: 'integer', minimum: 3 } }, '3'],
    ]
    const parameters = styles.map(([style], index) => ({ name: `p${index}`, in: 'path', ...style }))
    const [curl] = await curlOf(`GET ${parameters.map(({ name }) => `/{${name}}`).join('')}`, { parameters })
    expect(curl).toBe(`curl 'https://example.org/${styles.map(([, written]) => written).join('/')}'`)
  })

  test('query parameters are written in their style, if they are required or have an example', async () => {
    const parameters = [
      { name: 'form', example: list },
      { name: 'flat', example: map, explode: false },
      { name: 'spread', example: map },
      { name: 'pipe', example: list, style: 'pipeDelimited' },
      { name: 'space', example: list, style: 'spaceDelimited' },
      { name: 'deep', example: { x: 'a&b' }, style: 'deepObject' },
      { name: 'json', ...content('application/json', { example: { x: 1 } }) },
      { name: 'needed', required: true, schema: { ...string, enum: ['new', 'old'] } },
      { name: 'optional', schema: string },
    ].map((parameter) => ({ in: 'query', ...parameter }))
    const [curl] = await curlOf('GET /a', { parameters })
    expect(/\?(.*)'/.exec(curl)[1].split('&')).toEqual([
      'form=a',
      'form=b',
      'flat=x,1,y,2',
      'x=1',
      'y=2',
      'pipe=a%7Cb',
      'space=a%20b',
      'deep%5Bx%5D=a%26b',
      'json=%7B%22x%22%3A1%7D',
      'needed=new',
    ])
  })

  test('keys, headers and cookies go to their places', async () => {
    const key = (place) => [place, { type: 'apiKey', in: place, name: `${place}-key` }]
    const operation = {
      security: [{}, { query: [], header: [], cookie: [] }],
      parameters: [
        { name: 'X-Note', in: 'header', example: 'one\r\ntwo' },
        { name: 'Accept', in: 'header', example: 'text/plain' },
        { name: 'seen', in: 'cookie', example: 1 },
      ],
    }
    const securitySchemes = Object.fromEntries(['query', 'header', 'cookie'].map(key))
    expect(await curlOf('HEAD /a', operation, { components: { securitySchemes } })).toEqual([
      "curl --head 'https://example.org/a?query-key=YOUR_API_KEY'",
      "-H 'header-key: YOUR_API_KEY'",
      "-H 'X-Note: one two'",
      "-H 'Cookie: cookie-key=YOUR_API_KEY; seen=1'",
    ])
  })

  test.each([
    ['/v1/', 'https://example.com/v1/a'],
    ['//example.org', 'https://example.org/a'],
  ])('the server %s gets what it lacks', async (url, written) => {
    expect(await curlOf('GET /a', {}, { servers: [{ url }] })).toEqual([`curl ${written}`])
  })

  const file = { ...string, format: 'binary' }
  test.each([
    [
      'application/x-www-form-urlencoded',
      { example: { name: 'a b', sizes: [1, 2] } },
      ["-H 'Content-Type: application/x-www-form-urlencoded'", "--data-raw 'name=a%20b&sizes=1&sizes=2'"],
    ],
    [
      'multipart/form-data',
      { schema: { required: ['photo'], properties: { name: { ...string, example: '@a' }, photo: file } } },
      ["--form-string 'name=@a'", "-F 'photo=@file.bin'"],
    ],
    ['image/*', { schema: file }, ["-H 'Content-Type: application/octet-stream'", '--data-binary @file.bin']],
    ['text/csv', { example: 'a\r\nb' }, ["-H 'Content-Type: text/csv'", "--data-raw $'a\\x0d\\x0ab'"]],
  ])('a body of the type %s', async (type, media, options) => {
    expect((await curlOf('POST /a', { requestBody: content(type, media) })).slice(1)).toEqual(options)
  })

  test('the specification’s own samples take the place of ours, and a page’s take the place of both', async () => {
    const operation = {
      'x-codeSamples': [
        { lang: 'Ruby', source: 'Shop.a\n' },
        { lang: 'Ruby', source: 'Shop.b' },
        { lang: 'cURL', label: 'Shell', source: 'shop' },
      ],
    }
    expect(await examplesOf('GET /a', operation)).toEqual({
      Ruby: 'Shop.a',
      'Ruby (2)': 'Shop.b',
      Shell: 'shop',
    })
    const body = '<RequestExample>\n\n```sh Own\nown\n```\n\n</RequestExample>'
    expect(await examplesOf('GET /a', operation, { body })).toEqual({ Own: 'own' })
  })
})

describe('responses', () => {
  const responsesOf = async (responses) =>
    Object.fromEntries(
      Object.entries(await examplesOf('GET /a', { responses })).filter(([tab]) => /^\d/.test(tab)),
    )

  test('given examples are shown as they are, with JSON first and no files', async () => {
    const examples = {
      one: { summary: 'Empty', value: [] },
      two: { value: '{"a":1}' },
      far: { externalValue: 'a.json' },
    }
    expect(
      await responsesOf({
        200: { content: { 'text/plain': { example: 'no' }, 'application/hal+json': { examples } } },
        201: content('image/png', { schema: { ...string, format: 'binary' } }),
        204: { description: 'Nothing.' },
        404: content('text/plain', { example: '</code><img src=x>' }),
      }),
    ).toEqual({ '200: Empty': '[]', '200: two': '{\n  "a": 1\n}', 404: '</code><img src=x>' })
  })

  test('without one, a value is made from the schema', async () => {
    const properties = {
      name: { ...string, example: 'Lantern' },
      size: { type: 'integer', minimum: 2 },
      state: { enum: ['lit', 'out'] },
      tags: { type: 'array', minItems: 2, items: { const: 'a' } },
      fuel: { oneOf: [{ type: 'null' }, { type: 'boolean', default: false }] },
      pin: { ...string, writeOnly: true },
    }
    const schema = { required: Object.keys(properties), properties }
    expect(JSON.parse((await responsesOf({ 200: content('application/json', { schema }) }))[200])).toEqual({
      name: 'Lantern',
      size: 2,
      state: 'lit',
      tags: ['a', 'a'],
      fuel: false,
    })
  })
})
