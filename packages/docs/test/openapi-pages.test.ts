// Which pages a specification gives, where they stand, and what each shows.
import { describe, expect, test } from 'vitest'
import { docsSite, pages } from './docs-site.ts'

const specification = (paths, rest?) => ({ openapi: '3.1.0', info: { title: 'Shop' }, paths, ...rest })
const apiSite = (paths, rest?, files?, options?) =>
  docsSite(
    { 'docs.json': { openapi: 'shop.json' }, 'shop.json': specification(paths, rest), ...files },
    options,
  )
const operationPage = async (operation, rest?) =>
  (await apiSite({ '/lamps': { post: operation } }, rest)).page('api/post-lamps')
const json = (schema) => ({ content: { 'application/json': { schema } } })
const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
const [string, integer] = [{ type: 'string' }, { type: 'integer' }]

describe('generated pages', () => {
  test('each has a name that is its own, and that every system takes', async () => {
    const site = await apiSite(
      {
        '/lamps/{id}': { get: {}, put: { operationId: 'Replace Lamp', tags: ['Oil & Wax', 'Other'] } },
        '/a': { get: { operationId: 'same' }, put: { operationId: 'Same' }, post: { operationId: 'con' } },
        '/b': {
          get: { operationId: '../index' },
          put: { operationId: 'größe_ändern' },
          query: { operationId: '?' },
        },
        '/c': { additionalOperations: { COPY: {} }, get: { 'x-hidden': true }, summary: 'No method' },
        '/d': { 'x-internal': true, get: {} },
        'x-note': { get: {} },
      },
      { webhooks: { 'lamp lit': { post: {} } } },
    )
    expect(site.pages.filter((name) => name.startsWith('api/'))).toEqual(
      expect.arrayContaining([
        'api/con-1',
        'api/copy-c',
        'api/get-lamps-id',
        'api/größe_ändern',
        'api/index-1',
        'api/lamp-lit',
        'api/oil-wax/replace-lamp',
        'api/operation',
        'api/same',
        'api/same-2',
      ]),
    )
    expect(site.pages.filter((name) => /-[cd]$|note/.test(name))).toEqual(['api/copy-c'])
    expect(site.places).toEqual([])
  })

  test('the sidebar has a group for each tag, in the order and nesting of `tags`', async () => {
    const get = (summary, tag?) => ({ get: { summary, operationId: summary, tags: tag && [tag] } })
    const tags = [
      { name: 'b', 'x-displayName': 'Lamps' },
      { name: 'c', summary: 'Wicks', parent: 'b' },
      { name: 'unused' },
    ]
    const site = await apiSite(
      { '/1': get('One', 'api-keys'), '/2': get('Two', 'c'), '/3': get('Three', 'b') },
      { tags, webhooks: { lit: { post: { summary: 'Lit:\n "now"' } } } },
      pages('index'),
    )
    expect(site.page('index').sidebar.map((line) => line.replace(/ → .*/, ''))).toEqual([
      'index',
      'Shop',
      '  Lit: "now" HOOK',
      '  Lamps',
      '    Three GET',
      '    Wicks',
      '      Two GET',
      '  API keys',
      '    One GET',
    ])
    expect(site.page('api/b/three').neighbours[1]).toBe('/api/c/two')
  })

  const shop = specification({
    '/orders': { get: { operationId: 'list-orders', summary: 'List orders', tags: ['Orders'] } },
    '/lamps/{id}': { put: { operationId: 'replace-lamp', tags: ['Lamps'] }, delete: { tags: ['Lamps'] } },
  })

  test('a written page takes the place of the generated one, and a tab can list operations by hand', async () => {
    const tabs = [
      { tab: 'Start', pages: ['index'] },
      {
        tab: 'API',
        openapi: { source: 'shop.json', directory: 'ref' },
        pages: ['GET /orders', 'PUT /lamps/{id}'],
      },
    ]
    const site = await docsSite({
      'docs.json': { navigation: { tabs } },
      'shop.json': shop,
      'pages/index.md': '# Shop',
      'pages/orders.md': '---\nopenapi: get /orders\n---\n\nIn my own words.',
    })
    const page = site.page('orders')
    expect(page.html).toMatch(/<h1>List orders<\/h1>\s*<p>In my own words.<\/p>\s*<p class="vd-endpoint"/)
    expect(page.attributes('.vd-pages a', 'href')).toEqual(['/orders', '/ref/lamps/replace-lamp'])
    expect(site.redirects).toContain('/ref/orders/list-orders /orders 302')
  })

  test('a site with tabs gets one more', async () => {
    const site = await docsSite({
      'docs.json': { openapi: 'shop', navigation: { tabs: [{ tab: 'Start', pages: ['index'] }] } },
      'public/shop.json': shop,
      ...pages('index'),
    })
    expect(site.page('index').texts('.vd-tabs a')).toEqual(['Start', 'Shop'])
    expect(site.page('api/orders/list-orders').texts('.vd-tabs [aria-current]')).toEqual(['Shop'])
  })

  test('a page takes the nearest specification above it, or the one that it names', async () => {
    const titled = (summary) =>
      specification({ '/a': { get: { summary } } }, { webhooks: { lit: { post: { summary: 'Lit' } } } })
    const page = (operation) => `---\nopenapi: ${operation}\n---`
    const site = await docsSite({
      'openapi.json': titled('Root'),
      'pages/near/openapi.json': titled('Near'),
      'pages/near/other one.json': titled('Named'),
      'pages/a.md': page('GET /a'),
      'pages/near/deep/b.md': page('GET /a'),
      'pages/near/c.md': page('other one.json GET /a'),
      'pages/d.md': page('webhook lit'),
      'pages/e.md': '---\ntitle: By hand\napi: POST https://example.org/e\n---',
    })
    expect(['a', 'near/deep/b', 'near/c', 'd'].flatMap((name) => site.page(name).texts('h1'))).toEqual([
      'Root',
      'Near',
      'Named',
      'Lit',
    ])
    expect(site.page('e').texts('.vd-endpoint')).toEqual(['POST https://example.org/e'])
    expect(site.pages).toHaveLength(5)
  })
})

describe('an operation', () => {
  test('its own server and parameters replace those of its path', async () => {
    const site = await apiSite(
      {
        '/lamps/{id}': {
          description: 'Of the path.',
          servers: [{ url: 'https://{region}.example.org/v1/', variables: { region: { default: 'eu' } } }],
          parameters: [
            { name: 'id', in: 'path', required: true, schema: string },
            { name: 'X-Trace', in: 'header', schema: string },
            { name: 'debug', in: 'query', 'x-internal': true },
          ],
          get: {
            deprecated: true,
            externalDocs: { url: 'https://example.org/more', description: 'More' },
            parameters: [
              { name: 'id', in: 'path', required: true, schema: integer },
              { name: 'x-trace', in: 'header', deprecated: true, schema: integer },
              { name: 'seen', in: 'cookie', ...json({ type: 'boolean' }) },
            ],
          },
        },
      },
      { servers: [{ url: 'https://example.org' }] },
    )
    const page = site.page('api/get-lamps-id')
    expect(page.texts('.vd-endpoint')).toEqual(['GET https://eu.example.org/v1/lamps/{id} deprecated'])
    expect(page.texts('.void-md h2')).toEqual(['Path parameters', 'Headers', 'Cookies'])
    expect(page.fields).toEqual({
      'param-id': 'id integer required',
      'param-x-trace': 'x-trace integer deprecated',
      'param-seen': 'seen boolean',
    })
    expect(page.texts('.void-md p')).toContain('Of the path.')
    expect(page.links('.void-md')).toContain('More → https://example.org/more')
  })

  test('each way to authenticate is a tab', async () => {
    const securitySchemes = {
      key: { type: 'apiKey', in: 'query', name: 'k' },
      basic: { type: 'http', scheme: 'basic' },
      oauth: { type: 'oauth2' },
    }
    const page = await operationPage(
      { security: [{ key: [], basic: [] }, { oauth: ['write'] }, {}] },
      { components: { securitySchemes } },
    )
    expect(page.texts('.code-tab').slice(0, 3)).toEqual(['key + basic', 'oauth', 'None'])
    expect(page.fields).toEqual({
      'auth-key': 'k apiKey query required',
      'auth-basic': 'Authorization basic header required',
      'auth-oauth': 'Authorization oauth2 header required',
    })
    expect(page.texts('.vd-facts')).toEqual(['Basic YOUR_CREDENTIALS', 'Bearer YOUR_TOKEN scope: write'])
  })

  test('responses show their headers, and callbacks their requests', async () => {
    const page = await operationPage({
      responses: {
        201: { description: 'Made.', headers: { Location: { schema: string } } },
        default: {},
        'x-note': {},
      },
      callbacks: {
        done: {
          '{$request.body#/url}': {
            post: { requestBody: json({ properties: { ok: { type: 'boolean' } } }) },
          },
        },
      },
    })
    expect(page.texts('.code-tab').slice(0, 3)).toEqual(['201', 'default', 'curl'])
    expect(page.fields).toEqual({
      'response-201-location': 'Location string',
      'callback-done-ok': 'ok boolean',
    })
    expect(page.texts('.vd-endpoint')).toEqual(['POST /lamps', 'POST {$request.body#/url}'])
  })

  test('a description is Markdown that can run and include nothing', async () => {
    const description =
      '**All** <script>alert(1)</script> <Card /> {{ x }}\n\n<!--@include: ./shop.json-->\n\n[Run](javascript:alert(1))'
    const page = await operationPage({ description })
    expect(page.texts('.void-md strong')).toEqual(['All'])
    expect(page.html).not.toMatch(/<script>alert|vd-card|href="javascript|3\.1\.0/)
    expect(page.texts('.void-md')[0]).toContain('{{ x }}')
  })

  test('its Markdown copy has the request, the parameters and the responses', async () => {
    const get = {
      parameters: [{ name: 'n', in: 'query', required: true, description: 'How\nmany.', schema: integer }],
      responses: { 200: { description: 'The lamps.', content: { 'text/plain': { example: '```' } } } },
    }
    const copy = (await apiSite({ '/lamps': { get } }, {}, {}, { llms: true })).output['api/get-lamps.md']
    for (const part of [
      '`GET /lamps`',
      "```sh\ncurl 'https://example.com/lamps?n=0'\n```",
      '## Query parameters\n\n- `n` (integer, required): How many.',
      '- 200: The lamps.',
      '````text\n```\n````',
    ])
      expect(copy).toContain(part)
  })
})

describe('fields', () => {
  test('each names its type, and shows its default, its allowed values and its bounds', async () => {
    const properties = {
      day: { type: 'string', format: 'date', deprecated: true },
      old: { type: 'integer', nullable: true, default: 0 },
      either: { type: ['string', 'null'], default: '' },
      colors: { items: { type: 'string', enum: ['red', 'blue'] }, maxItems: 2, uniqueItems: false },
      days: { type: 'array', items: { type: 'string', format: 'date' } },
      wicks: { type: 'array', items: ref('Wick') },
      counts: { additionalProperties: integer },
      kind: { const: 'lamp' },
    }
    const schemas = { Wick: { properties: { size: { type: 'number', exclusiveMinimum: 0 } } } }
    const page = await operationPage(
      { requestBody: json({ required: ['day'], properties }) },
      { components: { schemas } },
    )
    expect(page.fields).toEqual({
      'body-day': 'day string (date) required deprecated',
      'body-old': 'old integer | null default: 0',
      'body-either': 'either string | null default: ""',
      'body-colors': 'colors string[]',
      'body-days': 'days (string (date))[]',
      'body-wicks': 'wicks Wick[]',
      'body-wicks-size': 'size number',
      'body-counts': 'counts object',
      'body-counts-key': '{key} integer',
      'body-kind': expect.stringMatching(/^kind /),
    })
    expect(page.texts('.vd-field .vd-facts')).toEqual([
      'Allowed: red blue',
      'maxItems: 2',
      'exclusiveMinimum: 0',
      'Allowed: lamp',
    ])
  })

  test('allOf is merged, a choice has tabs, a schema stops inside itself, and each direction has its own fields', async () => {
    const fuel = { oneOf: [{ title: 'Oil', properties: { litres: integer } }, ref('Wax')] }
    const schemas = {
      Thing: {
        required: ['pin'],
        properties: { serial: { ...string, readOnly: true }, note: { 'x-hidden': true } },
      },
      Lamp: {
        allOf: [
          ref('Thing'),
          { properties: { pin: { ...string, writeOnly: true }, spare: ref('Lamp'), fuel } },
        ],
      },
      Wax: { properties: { grams: integer } },
    }
    const page = await operationPage(
      { requestBody: json(ref('Lamp')), responses: { 200: json(ref('Lamp')) } },
      { components: { schemas } },
    )
    const shared = (id) => ({
      [`${id}-spare`]: 'spare Lamp',
      [`${id}-fuel`]: 'fuel object | Wax',
      [`${id}-fuel-litres`]: 'litres integer',
      [`${id}-fuel-grams`]: 'grams integer',
    })
    expect(page.fields).toEqual({
      'body-pin': 'pin string required',
      ...shared('body'),
      'response-200-serial': 'serial string',
      ...shared('response-200'),
    })
    expect(page.texts('[id=body-fuel] .code-tab')).toEqual(['Oil', 'Wax'])
  })

  test('schemas and examples that multiply give a page of bounded size', async () => {
    const levels = Array.from({ length: 40 }, (_, level) => {
      const next = ref(`S${(level + 1) % 40}`)
      const list = { type: 'array', minItems: 1e9, items: next }
      return [`S${level}`, { allOf: [{ properties: { a: next, b: next, list } }, { anyOf: [next, next] }] }]
    })
    const aliases = Array.from(
      { length: 30 },
      (_, level) => `x-${level + 1}: &a${level + 1} [*a${level}, *a${level}, *a${level}]`,
    )
    const site = await docsSite({
      'docs.json': { openapi: 'shop.yaml' },
      'shop.yaml': [
        'openapi: 3.1.0',
        'x-0: &a0 [lol]',
        ...aliases,
        `components: ${JSON.stringify({ schemas: Object.fromEntries(levels) })}`,
        `paths: { /a: { post: { requestBody: ${JSON.stringify(json(ref('S0')))}, responses: { 200: { content: { application/json: { example: *a30 } } } } } } }`,
      ].join('\n'),
      ...pages('index'),
    })
    expect(site.output['api/post-a.html']).toContain('id="body-a-b"')
    expect(site.output['api/post-a.html'].length).toBeLessThan(2_000_000)
  })
})
