// The sections of an operation's page.
import type { TagPart } from '@void/md/extension'
import { html } from '@void/md/html'
import { fieldHtml } from '../markup/field.ts'
import type { DocsLabels } from '../markup/labels.ts'
import { around, CHILDREN } from '../tags/props.ts'
import { schemaOf } from './examples.ts'
import { bodyParts, parameterParts, typeOf } from './fields.ts'
import type { SpecNode } from './node.ts'
import { methodsOf, parametersOf, securityOf, serverOf, type Operation } from './operations.ts'
import { described, tabsOf, type Writing } from './parts.ts'
import { authorizationOf } from './request.ts'
import type { Direction } from './schema.ts'

export const PLACES: Array<[label: keyof DocsLabels, ...places: string[]]> = [
  ['pathParameters', 'path'],
  ['queryParameters', 'query', 'querystring'],
  ['headerParameters', 'header'],
  ['cookieParameters', 'cookie'],
]

export function endpointHtml(method: string, server: string, path: string, badge?: string): string {
  const pieces = path.split(/(?=\/)/).map((piece) => html`<wbr>${piece}`)
  return String(
    html`<p class="vd-endpoint" dir="ltr"><span class="vd-badge" data-tag=${method}>${method}</span> <code><span>${server}</span>${pieces}</code>${badge && html` <span class="vd-badge vd-warning">${badge}</span>`}</p>`,
  )
}

export function operationParts(operation: Operation, writing: Writing): TagPart[] {
  const { node, pathItem, method, path, isWebhook } = operation
  const { words } = writing
  const section = (label: keyof DocsLabels, parts: TagPart[]): TagPart[] =>
    parts.length > 0 ? [{ heading: words(label), depth: 2 }, ...parts] : []
  const parameters = parametersOf(operation)
  const more = node.get('externalDocs')
  const link = more.text('url')?.match(/^https?:\/\/.*/)?.[0]
  return [
    endpointHtml(
      method,
      isWebhook ? '' : serverOf(operation),
      path,
      node.flag('deprecated') ? words('deprecated') : undefined,
    ),
    ...described((node.get('description').exists ? node : pathItem).get('description')),
    ...(link
      ? [String(html`<p><a href=${link}>${more.text('description') ?? words('moreAbout')}</a></p>`)]
      : []),
    ...section('authentication', authentication(operation, writing)),
    ...PLACES.flatMap(([label, ...places]) =>
      section(
        label,
        parameters
          .filter((parameter) => places.includes(parameter.text('in') ?? ''))
          .flatMap((parameter) =>
            named(parameter.text('name') ?? '', parameter, 'request', 'param', writing),
          ),
      ),
    ),
    ...section('requestBody', body(node.get('requestBody'), 'request', 'body', writing)),
    ...section('responses', responses(node, writing)),
    ...section('callbacks', callbacks(node, writing)),
  ]
}

function named(
  name: string,
  parameter: SpecNode,
  direction: Direction,
  id: string,
  writing: Writing,
): TagPart[] {
  const [, media = parameter] = parameter.get('content').entries()[0] ?? []
  return parameterParts(name, parameter, schemaOf(media, direction), id, writing)
}

function authentication(operation: Operation, { words, id }: Writing): TagPart[] {
  const ways = securityOf(operation).map((way): [string, TagPart[]] => [
    way.map(({ name }) => name).join(' + ') || words('optionalAuthentication'),
    way.flatMap(({ name, scheme, scopes }) => {
      const type = scheme.text('type')
      const isHeader = type !== undefined && type !== 'apiKey' && type !== 'mutualTLS'
      const row = {
        id: id(`auth ${name}`),
        name: isHeader ? 'Authorization' : (scheme.text('name') ?? name),
        type: type === 'http' ? scheme.text('scheme') : type,
        place: isHeader ? 'header' : scheme.text('in'),
        isRequired: true,
      }
      const { before, after } = around(fieldHtml(row, words, CHILDREN))
      const chips = [
        ...(isHeader ? [authorizationOf(scheme)] : []),
        ...scopes.map((scope) => `scope: ${scope}`),
      ].map((text) => html`<code>${text}</code> `)
      return [
        ...before,
        ...described(scheme.get('description')),
        ...(chips.length > 0 ? [String(html`<p class="vd-facts">${chips}</p>`)] : []),
        after,
      ]
    }),
  ])
  return ways.length > 1 ? tabsOf(ways) : (ways[0]?.[1] ?? [])
}

function body(owner: SpecNode, direction: Direction, id: string, writing: Writing): TagPart[] {
  const required =
    owner.flag('required') && html` <span class="vd-badge vd-danger">${writing.words('required')}</span>`
  const types = owner
    .get('content')
    .entries()
    .map(([type, media]): [string, TagPart[]] => {
      const schema = schemaOf(media, direction)
      const line = html`<p class="vd-facts"><code>${type}</code> ${schema && html`<span class="vd-field-type">${typeOf(schema)}</span>`}${required}</p>`
      return [type, [String(line), ...(schema ? bodyParts(schema, id, writing) : [])]]
    })
  return [
    ...described(owner.get('summary')),
    ...described(owner.get('description')),
    ...(types.length > 1 ? tabsOf(types) : (types[0]?.[1] ?? [])),
  ]
}

export function responsesOf(operation: SpecNode): Array<[status: string, response: SpecNode]> {
  return operation
    .get('responses')
    .entries()
    .filter(([status]) => !status.startsWith('x-'))
}

function responses(operation: SpecNode, writing: Writing): TagPart[] {
  return tabsOf(
    responsesOf(operation).map(([status, response]) => {
      const id = `response ${status}`
      const headers = response
        .get('headers')
        .entries()
        .flatMap(([name, header]) => named(name, header, 'response', id, writing))
      const title = String(html`<p><strong>${writing.words('headerParameters')}</strong></p>`)
      return [
        status,
        [...body(response, 'response', id, writing), ...(headers.length > 0 ? [title, ...headers] : [])],
      ]
    }),
  )
}

function callbacks(operation: SpecNode, writing: Writing): TagPart[] {
  return operation
    .get('callbacks')
    .entries()
    .flatMap(([name, callback]) =>
      callback
        .entries()
        .flatMap(([expression, pathItem]) =>
          methodsOf(pathItem).flatMap(([method, node]) => [
            endpointHtml(method, '', expression),
            ...described(node.get('description')),
            ...body(node.get('requestBody'), 'response', `callback ${name}`, writing),
          ]),
        ),
    )
}
