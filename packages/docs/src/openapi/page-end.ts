// Puts the operation that a page's frontmatter names under its prose.
import {
  type DiagnosticCode,
  printFence,
  type PageEnd,
  type PageEndUse,
  type TagPart,
} from '@void/md/extension'
import { asText, fieldOf } from '@void/md/extension/runtime'
import { createTranslate, type Translate } from '../markup/labels.ts'
import { EXAMPLE_END, EXAMPLE_START } from '../markup/placeholders.ts'
import type { Catalog } from './catalog.ts'
import { examplesOf, readSchema } from './examples.ts'
import { describeType } from './fields.ts'
import type { SpecNode } from './node.ts'
import { endpointHtml, operationParts, parameterSections, readResponses } from './operation-page.ts'
import { readServerUrl, type Operation } from './operations.ts'
import { uniqueLabels } from './parts.ts'
import { chooseMedia, isJson, parsedIfText, sampleRequest } from './request.ts'
import { printSamples, type Sample } from './samples.ts'
import type { Direction, SchemaView } from './schema.ts'

const PAGE_ROWS = 1200
/** The grammar for each language name that `x-codeSamples` commonly has, and Shiki does not know. */
const LANGUAGES: Record<string, string> = {
  curl: 'sh',
  cli: 'sh',
  node: 'js',
  nodejs: 'js',
  'node.js': 'js',
  '.net': 'csharp',
  golang: 'go',
  mermaid: 'text',
}

export function pageEnd(page: PageEndUse, catalog: Catalog): PageEnd | undefined {
  const written = asText(fieldOf(page.frontmatter, 'openapi'))
  if (!written) {
    const [line, method = '', url = ''] =
      /^([A-Z]+) (\S+)$/.exec(asText(fieldOf(page.frontmatter, 'api')) ?? '') ?? []
    return line ? { parts: () => [endpointHtml(method, '', url)], markdown: () => `\`${line}\`` } : undefined
  }
  const found = catalog.find(written, page.file)
  found.files.forEach(page.dependOn)
  if (!('operation' in found))
    return void page.warn(
      'missing-operation' satisfies DiagnosticCode<'warning'>,
      found.problem,
      'openapi',
      found.hint,
    )
  const { operation } = found
  const translate = createTranslate(page.labels)
  // A page that has its own `<RequestExample>` or `<ResponseExample>` gets no generated one.
  const beside = (tag: string, samples: typeof requestSamples): TagPart[] =>
    page.text.includes(`<${tag}`) ? [] : codeGroup(samples(operation, translate))
  return {
    parts: () => [
      ...operationParts(operation, { translate, id: page.id, rowsLeft: PAGE_ROWS }),
      ...beside('RequestExample', requestSamples),
      ...beside('ResponseExample', responseSamples),
    ],
    markdown: () => asMarkdown(operation, translate),
  }
}

function codeGroup(samples: Sample[]): TagPart[] {
  const labels = uniqueLabels(samples.map(({ label }) => label))
  const inside = samples.map(({ lang, code }, index) => ({
    info: lang,
    code: code.trimEnd(),
    label: labels[index],
  }))
  return inside.length > 0 ? [EXAMPLE_START, { container: { name: 'code-group', inside } }, EXAMPLE_END] : []
}

function requestSamples(operation: Operation, translate: Translate): Sample[] {
  const { node, isWebhook } = operation
  const own = [...node.get('x-codeSamples').items(), ...node.get('x-code-samples').items()].map((sample) => {
    const lang = sample.text('lang') ?? 'text'
    const name = lang.toLowerCase().replace(/[^\w#+.-]/g, '')
    return {
      label: sample.text('label') ?? lang,
      lang: Object.hasOwn(LANGUAGES, name) ? String(LANGUAGES[name]) : name,
      code: String(sample.get('source').chain.at(-1)?.value ?? ''),
    }
  })
  if (own.length > 0) return own
  return isWebhook
    ? contentSamples(node.get('requestBody'), 'request', translate('requestBody'))
    : printSamples(sampleRequest(operation))
}

function responseSamples({ node }: Operation): Sample[] {
  return readResponses(node).flatMap(([status, response]) => contentSamples(response, 'response', status))
}

function contentSamples(owner: SpecNode, direction: Direction, name: string): Sample[] {
  const [type, media] = chooseMedia(owner)
  const schema = media && readSchema(media, direction)
  if (!type || !media || schema?.value('format') === 'binary') return []
  return examplesOf(media, direction, type).map(({ label, value }, _, all) => {
    const isText = typeof value === 'string' && !isJson(type)
    return {
      label: all.length > 1 ? `${name}: ${label}` : name,
      lang: isText ? (/xml|html/.exec(type)?.[0] ?? 'text') : 'json',
      code: isText ? value : (JSON.stringify(parsedIfText(value, String(schema?.types)), null, 2) ?? 'null'),
    }
  })
}

function asMarkdown(operation: Operation, translate: Translate): string {
  const { node, method, path, isWebhook } = operation
  const row = (
    name: string,
    schema: SchemaView | undefined,
    isRequired: boolean,
    description = asText(schema?.value('description')),
  ): string =>
    `- \`${name}\` (${[schema && describeType(schema), isRequired && translate('required')].filter(Boolean).join(', ')})${description ? `: ${description.replace(/\s+/g, ' ')}` : ''}`
  const fence = ({ lang, code }: Sample): string => printFence(code, lang)
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [`## ${title}`, lines.join('\n')] : []
  const [, media] = node.get('requestBody').get('content').entries()[0] ?? []
  const properties = (media && readSchema(media, 'request')?.properties) ?? []
  return [
    `\`${method} ${isWebhook ? '' : readServerUrl(operation)}${path}\``,
    node.text('description') ?? [],
    requestSamples(operation, translate).slice(0, 1).map(fence),
    ...parameterSections(operation).map(([label, parameters]) =>
      section(
        translate(label),
        parameters.map((parameter) =>
          row(
            parameter.text('name') ?? '',
            readSchema(parameter, 'request'),
            parameter.flag('required'),
            parameter.text('description'),
          ),
        ),
      ),
    ),
    section(
      translate('requestBody'),
      properties.map(({ name, schema, isRequired }) => row(name, schema, isRequired)),
    ),
    section(
      translate('responses'),
      readResponses(node).map(
        ([status, response]) => `- ${status}: ${response.text('description')?.replace(/\s+/g, ' ') ?? ''}`,
      ),
    ),
    responseSamples(operation).slice(0, 1).map(fence),
  ]
    .flat()
    .join('\n\n')
}
