// The sections of an operation's page.
import type { TagPart } from '@void/md/extension'
import { html } from '@void/md/html'
import { CHILDREN } from '../markup/children.ts'
import { fieldHtml } from '../markup/field.ts'
import type { DocsLabels } from '../markup/labels.ts'
import { readSchema } from './examples.ts'
import { bodyParts, parameterParts, describeType } from './fields.ts'
import type { SpecNode } from './node.ts'
import { readMethods, readParameters, readSecurity, readServerUrl, type Operation } from './operations.ts'
import { descriptionParts, tabParts, wrapParts, type OperationContext } from './parts.ts'
import { sampleAuthorization } from './request.ts'
import type { Direction } from './schema.ts'

const PARAMETER_SECTIONS: Array<[label: keyof DocsLabels, ...places: string[]]> = [
  ['pathParameters', 'path'],
  ['queryParameters', 'query', 'querystring'],
  ['headerParameters', 'header'],
  ['cookieParameters', 'cookie'],
]

export function parameterSections(operation: Operation): Array<[label: keyof DocsLabels, SpecNode[]]> {
  const parameters = readParameters(operation)
  return PARAMETER_SECTIONS.map(([label, ...places]) => [
    label,
    parameters.filter((parameter) => places.includes(parameter.text('in') ?? '')),
  ])
}

export function endpointHtml(method: string, server: string, path: string, badge?: string): string {
  const pieces = path.split(/(?=\/)/).map((piece) => html`<wbr>${piece}`)
  return String(
    html`<p class="vd-endpoint" dir="ltr"><span class="vd-badge" data-tag=${method}>${method}</span> <code><span>${server}</span>${pieces}</code>${badge && html` <span class="vd-badge vd-warning">${badge}</span>`}</p>`,
  )
}

export function operationParts(operation: Operation, context: OperationContext): TagPart[] {
  const { node, pathItem, method, path, isWebhook } = operation
  const { translate } = context
  const section = (label: keyof DocsLabels, parts: TagPart[]): TagPart[] =>
    parts.length > 0 ? [{ heading: translate(label), depth: 2 }, ...parts] : []
  const parameterRow = (parameter: SpecNode): TagPart[] =>
    parameterParts(parameter.text('name') ?? '', parameter, 'request', 'param', context)
  const more = node.get('externalDocs')
  const link = more.text('url')?.match(/^https?:\/\/.*/)?.[0]
  return [
    endpointHtml(
      method,
      isWebhook ? '' : readServerUrl(operation),
      path,
      node.flag('deprecated') ? translate('deprecated') : undefined,
    ),
    ...descriptionParts((node.get('description').exists ? node : pathItem).get('description')),
    ...(link
      ? [String(html`<p><a href=${link}>${more.text('description') ?? translate('moreAbout')}</a></p>`)]
      : []),
    ...section('authentication', authentication(operation, context)),
    ...parameterSections(operation).flatMap(([label, list]) => section(label, list.flatMap(parameterRow))),
    ...section('requestBody', body(node.get('requestBody'), 'request', 'body', context)),
    ...section('responses', responses(node, context)),
    ...section('callbacks', callbacks(node, context)),
  ]
}

function authentication(operation: Operation, { translate, id }: OperationContext): TagPart[] {
  const ways = readSecurity(operation).map((way): [string, TagPart[]] => [
    way.map(({ name }) => name).join(' + ') || translate('optionalAuthentication'),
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
      const chips = [
        ...(isHeader ? [sampleAuthorization(scheme)] : []),
        ...scopes.map((scope) => `scope: ${scope}`),
      ].map((text) => html`<code>${text}</code> `)
      return wrapParts(fieldHtml(row, translate, CHILDREN), [
        ...descriptionParts(scheme.get('description')),
        ...(chips.length > 0 ? [String(html`<p class="vd-facts">${chips}</p>`)] : []),
      ])
    }),
  ])
  return ways.length > 1 ? tabParts(ways) : (ways[0]?.[1] ?? [])
}

function body(owner: SpecNode, direction: Direction, id: string, context: OperationContext): TagPart[] {
  const required =
    owner.flag('required') && html` <span class="vd-badge vd-danger">${context.translate('required')}</span>`
  const types = owner
    .get('content')
    .entries()
    .map(([type, media]): [string, TagPart[]] => {
      const schema = readSchema(media, direction)
      const line = html`<p class="vd-facts"><code>${type}</code> ${schema && html`<span class="vd-field-type">${describeType(schema)}</span>`}${required}</p>`
      return [type, [String(line), ...(schema ? bodyParts(schema, id, context) : [])]]
    })
  return [
    ...descriptionParts(owner.get('summary')),
    ...descriptionParts(owner.get('description')),
    ...(types.length > 1 ? tabParts(types) : (types[0]?.[1] ?? [])),
  ]
}

export function readResponses(operation: SpecNode): Array<[status: string, response: SpecNode]> {
  return operation
    .get('responses')
    .entries()
    .filter(([status]) => !status.startsWith('x-'))
}

function responses(operation: SpecNode, context: OperationContext): TagPart[] {
  return tabParts(
    readResponses(operation).map(([status, response]) => {
      const id = `response ${status}`
      const headers = response
        .get('headers')
        .entries()
        .flatMap(([name, header]) => parameterParts(name, header, 'response', id, context))
      const title = String(html`<p><strong>${context.translate('headerParameters')}</strong></p>`)
      return [
        status,
        [...body(response, 'response', id, context), ...(headers.length > 0 ? [title, ...headers] : [])],
      ]
    }),
  )
}

function callbacks(operation: SpecNode, context: OperationContext): TagPart[] {
  return operation
    .get('callbacks')
    .entries()
    .flatMap(([name, callback]) =>
      callback
        .entries()
        .flatMap(([expression, pathItem]) =>
          readMethods(pathItem).flatMap(([method, node]) => [
            endpointHtml(method, '', expression),
            ...descriptionParts(node.get('description')),
            ...body(node.get('requestBody'), 'response', `callback ${name}`, context),
          ]),
        ),
    )
}
