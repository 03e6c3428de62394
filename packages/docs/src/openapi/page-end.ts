// Puts the operation that a page's frontmatter names under its prose.
import {
  type DiagnosticCode,
  printFence,
  type PageEnd,
  type PageEndUse,
  type TagPart,
} from '@void/md/extension'
import { asText, fieldOf } from '@void/md/extension/runtime'
import { createTranslate } from '../markup/labels.ts'
import { EXAMPLE_END, EXAMPLE_START } from '../markup/placeholders.ts'
import type { Catalog } from './catalog.ts'
import { Examples, readSchema } from './examples.ts'
import { describeType } from './fields.ts'
import type { SpecNode } from './node.ts'
import { endpointHtml, operationParts, PARAMETER_SECTIONS, readResponses } from './operation-page.ts'
import { readParameters, readServerUrl, type Operation } from './operations.ts'
import { uniqueLabels, type OperationContext } from './parts.ts'
import { isJson, parsedIfText, sampleRequest } from './request.ts'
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
  for (const { files } of found.searched) files.forEach(page.dependOn)
  if (!('operation' in found))
    return void page.warn(
      'missing-operation' satisfies DiagnosticCode<'warning'>,
      found.problem,
      'openapi',
      found.hint,
    )
  const { operation } = found
  const context: OperationContext = {
    translate: createTranslate(page.labels),
    id: page.id,
    examples: new Examples(catalog.project.root),
    rowsLeft: PAGE_ROWS,
  }
  // A page that has its own `<RequestExample>` or `<ResponseExample>` gets no generated one.
  const beside = (tag: string, samples: typeof requestSamples): TagPart[] =>
    page.text.includes(`<${tag}`) ? [] : codeGroup(samples(operation, context))
  return {
    parts: () => [
      ...operationParts(operation, context),
      ...beside('RequestExample', requestSamples),
      ...beside('ResponseExample', responseSamples),
    ],
    markdown: () => asMarkdown(operation, context),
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

function requestSamples(operation: Operation, { examples, translate }: OperationContext): Sample[] {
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
    ? contentSamples(node.get('requestBody'), 'request', translate('requestBody'), examples)
    : printSamples(sampleRequest(operation, examples))
}

function responseSamples({ node }: Operation, { examples }: OperationContext): Sample[] {
  return readResponses(node).flatMap(([status, response]) =>
    contentSamples(response, 'response', status, examples),
  )
}

function contentSamples(owner: SpecNode, direction: Direction, name: string, examples: Examples): Sample[] {
  const content = owner.get('content').entries()
  const [type, media] = content.find(([candidate]) => isJson(candidate)) ?? content[0] ?? []
  const schema = media && readSchema(media, direction)
  if (!type || !media || schema?.value('format') === 'binary') return []
  return examples.of(media, direction, type).map(({ label, value }, _, all) => {
    const isText = typeof value === 'string' && !isJson(type)
    return {
      label: all.length > 1 ? `${name}: ${label}` : name,
      lang: isText ? (/xml|html/.exec(type)?.[0] ?? 'text') : 'json',
      code: isText ? value : (JSON.stringify(parsedIfText(value, String(schema?.types)), null, 2) ?? 'null'),
    }
  })
}

function asMarkdown(operation: Operation, context: OperationContext): string {
  const { node, method, path, isWebhook } = operation
  const { translate } = context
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
  return [
    `\`${method} ${isWebhook ? '' : readServerUrl(operation)}${path}\``,
    node.text('description') ?? [],
    requestSamples(operation, context).slice(0, 1).map(fence),
    ...PARAMETER_SECTIONS.map(([label, ...places]) =>
      section(
        translate(label),
        readParameters(operation)
          .filter((parameter) => places.includes(parameter.text('in') ?? ''))
          .map((parameter) =>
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
      (media &&
        readSchema(media, 'request')?.properties.map(({ name, schema, isRequired }) =>
          row(name, schema, isRequired),
        )) ??
        [],
    ),
    section(
      translate('responses'),
      readResponses(node).map(
        ([status, response]) => `- ${status}: ${response.text('description')?.replace(/\s+/g, ' ') ?? ''}`,
      ),
    ),
    responseSamples(operation, context).slice(0, 1).map(fence),
  ]
    .flat()
    .join('\n\n')
}
