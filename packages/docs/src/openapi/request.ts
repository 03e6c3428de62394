// An example of an operation's request, as it goes over the wire.
import { isRecord } from '@void/md/extension/runtime'
import { examplesOf, givenExamples, readSchema } from './examples.ts'
import type { SpecNode } from './node.ts'
import { readParameters, readSecurity, readServerUrl, type Operation } from './operations.ts'

export type Pair = [name: string, value: string]

export type Body =
  | { kind: 'json'; value: unknown }
  | { kind: 'text'; text: string }
  | { kind: 'file' }
  /** A field without a value is a file. */
  | { kind: 'multipart'; fields: Array<[name: string, value: string | undefined]> }

export interface SampleRequest {
  method: string
  /** The full URL, percent-encoded. */
  url: string
  headers: Pair[]
  body?: Body
}

/** The host in samples, for a specification that names none. */
const SOME_HOST = 'https://example.com'
const DELIMITERS: Record<string, string> = { spaceDelimited: '%20', pipeDelimited: '%7C' }
/** The OpenAPI standard says to ignore header parameters with these names. */
const OWN_HEADERS = /^(?:accept|content-type|authorization)$/i

export function isJson(mediaType: string): boolean {
  return /[/+]json\b|^\*\/\*$/i.test(mediaType)
}

/** The media type of a body that samples show: JSON if it has that, or else its first. */
export function chooseMedia(body: SpecNode): [mediaType?: string, media?: SpecNode] {
  const content = body.get('content').entries()
  return content.find(([type]) => isJson(type)) ?? content[0] ?? []
}

function stringify(value: unknown): string {
  if (value === null || value === undefined) return ''
  return typeof value === 'string' ? value : JSON.stringify(value)
}

function encode(value: unknown): string {
  return encodeURIComponent(stringify(value).replace(/\p{Cs}/gu, '\uFFFD')).replace(
    /[!'()*]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
  )
}

/** Writes a parameter in one of OpenAPI's styles `simple`, `label` and `matrix`. */
function serializeJoined(
  name: string,
  value: unknown,
  owner: SpecNode,
  escape: (value: unknown) => string,
): string {
  const [style, explode] = [owner.text('style'), owner.flag('explode')]
  const isObject = isRecord(value)
  const items = isObject
    ? Object.entries(value).map((entry) => entry.map(escape).join(explode ? '=' : ','))
    : [value].flat().map(escape)
  if (style === 'label') return `.${items.join(explode ? '.' : ',')}`
  if (style !== 'matrix') return items.join(',')
  return (explode ? items : [items.join(',')])
    .map((item) => (explode && isObject ? `;${item}` : `;${escape(name)}=${item}`))
    .join('')
}

/** Writes a parameter of a query, a cookie or a form as `name=value` pairs, in its OpenAPI style. */
function serializePairs(name: string, value: unknown, owner: SpecNode): string[] {
  const style = owner.text('style') ?? 'form'
  const explode = owner.get('explode').value ?? (style === 'form' || style === 'cookie')
  const entries = isRecord(value) ? Object.entries(value) : undefined
  const pair = (key: string, item: unknown): string => `${encode(key)}=${encode(item)}`
  if (style === 'deepObject' && entries) return entries.map(([key, item]) => pair(`${name}[${key}]`, item))
  if (explode)
    return entries?.map(([key, item]) => pair(key, item)) ?? [value].flat().map((item) => pair(name, item))
  return [`${encode(name)}=${(entries?.flat() ?? [value].flat()).map(encode).join(DELIMITERS[style] ?? ',')}`]
}

export function sampleRequest(operation: Operation): SampleRequest {
  let path = operation.path.replace(/#.*/, '')
  const [query, cookies, headers]: [string[], string[], Pair[]] = [[], [], []]
  for (const { scheme } of readSecurity(operation).find((way) => way.length > 0) ?? []) {
    const [type, place, name = ''] = [scheme.text('type'), scheme.text('in'), scheme.text('name')]
    if (type === 'apiKey' && place === 'header') headers.push([name, 'YOUR_API_KEY'])
    else if (type === 'apiKey') (place === 'cookie' ? cookies : query).push(`${encode(name)}=YOUR_API_KEY`)
    else if (type && type !== 'mutualTLS') headers.push(['Authorization', sampleAuthorization(scheme)])
  }

  for (const parameter of readParameters(operation)) {
    const [place, name = ''] = [parameter.text('in'), parameter.text('name')]
    const [mediaType, media] = parameter.get('content').entries()[0] ?? []
    const [given] = [parameter, media ?? []].flat().flatMap(givenExamples)
    const schema = readSchema(media ?? parameter, 'request')
    const hasExample = given || schema?.node('example') || schema?.node('examples')
    if (!hasExample && !parameter.flag('required') && place !== 'path') continue
    const isBare =
      String(schema?.types) === 'string' &&
      !['example', 'examples', 'default', 'enum', 'const', 'format'].some((key) => schema?.node(key))
    const sampled = given
      ? given.value
      : isBare
        ? name
        : (examplesOf(media ?? parameter, 'request')[0]?.value ?? name)
    const value = mediaType && isJson(mediaType) ? JSON.stringify(sampled) : sampled
    if (place === 'path') path = path.split(`{${name}}`).join(serializeJoined(name, value, parameter, encode))
    else if (place === 'query') query.push(...serializePairs(name, value, parameter))
    else if (place === 'querystring')
      query.push(...(typeof value === 'string' ? [encode(value)] : serializePairs(name, value, parameter)))
    else if (place === 'cookie') cookies.push(...serializePairs(name, value, parameter))
    else if (place === 'header' && !OWN_HEADERS.test(name))
      headers.push([name, serializeJoined(name, value, parameter, stringify)])
  }
  if (cookies.length > 0) headers.push(['Cookie', cookies.join('; ')])

  const { method } = operation
  const [mediaType, media] = /^(?:GET|HEAD)$/.test(method)
    ? []
    : chooseMedia(operation.node.get('requestBody'))
  const body = mediaType && media ? sampleBody(mediaType, media) : undefined
  if (mediaType && body && body.kind !== 'multipart') {
    const forWildcard = body.kind === 'json' ? 'application/json' : 'application/octet-stream'
    headers.push(['Content-Type', mediaType.includes('*') ? forWildcard : mediaType])
  }

  const server = readServerUrl(operation)
    .replace(/^(?![a-z][a-z\d+.-]*:\/\/)(\/\/)?\.?\/?/i, (_, slashes) =>
      slashes ? 'https://' : `${SOME_HOST}/`,
    )
    .replace(/\/$/, '')
  const address = (server + path).replace(/[^\w\-.~:/?@$&+,;=%]/gu, encode)
  return {
    method,
    url: address + (query.length > 0 ? (address.includes('?') ? '&' : '?') + query.join('&') : ''),
    // No client sends a line break in a header.
    headers: headers.map(([name, value]) => [name, value.replace(/\p{Cc}+/gu, ' ').trim()]),
    body,
  }
}

export function sampleAuthorization(scheme: SpecNode): string {
  const word = (scheme.text('scheme') ?? 'bearer').replace(/^./, (letter) => letter.toUpperCase())
  return `${word} ${word === 'Bearer' ? 'YOUR_TOKEN' : 'YOUR_CREDENTIALS'}`
}

function sampleBody(mediaType: string, media: SpecNode): Body | undefined {
  const schema = readSchema(media, 'request')
  const isFile = (view = schema): boolean =>
    view?.value('format') === 'binary' || view?.node('contentMediaType') !== undefined
  const [example] = isFile() ? givenExamples(media) : examplesOf(media, 'request', mediaType)
  if (!example) return isJson(mediaType) && !isFile() ? undefined : { kind: 'file' }
  const { value } = example
  const fields = isRecord(value) ? Object.entries(value) : undefined
  if (isJson(mediaType)) return { kind: 'json', value: parsedIfText(value, String(schema?.types)) }
  if (fields && mediaType.startsWith('application/x-www-form-urlencoded'))
    return {
      kind: 'text',
      text: fields
        .flatMap(([name, item]) => serializePairs(name, item, media.get('encoding').get(name)))
        .join('&'),
    }
  if (!fields || !mediaType.startsWith('multipart/form-data')) return { kind: 'text', text: stringify(value) }
  const files = new Set(
    schema?.properties
      .filter((property) => isFile(property.schema.items ?? property.schema))
      .map(({ name }) => name),
  )
  return {
    kind: 'multipart',
    fields: fields.flatMap(([name, item]) =>
      [item]
        .flat()
        .map((one): [string, string | undefined] => [name, files.has(name) ? undefined : stringify(one)]),
    ),
  }
}

/** Parses an example that is a string of JSON, as authors often write one, unless the schema's type is string. */
export function parsedIfText(value: unknown, type: string): unknown {
  try {
    return typeof value === 'string' && type !== 'string' && /^\s*[[{]/.test(value)
      ? JSON.parse(value)
      : value
  } catch {
    return value
  }
}
