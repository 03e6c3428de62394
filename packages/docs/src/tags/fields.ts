import type { DiagnosticCode, StockTag } from '@void/md/extension'
import { asFlag, asText } from '@void/md/extension/runtime'
import { aroundChildren, CHILDREN } from '../markup/children.ts'
import { fieldHtml } from '../markup/field.ts'
import { createTranslate } from '../markup/labels.ts'
import type { Tags } from './props.ts'

const PLACES = ['path', 'query', 'header', 'body']

const field: StockTag = {
  props: [...PLACES, 'name', 'type', 'required', 'default', 'deprecated'],
  render(use) {
    const { props } = use
    const place = PLACES.find((key) => asText(props[key]))
    const name = asText(props[place ?? 'name'])
    if (!name)
      use.warn(
        'invalid-prop' satisfies DiagnosticCode<'warning'>,
        `<${use.name}> needs a name, in one of these props: ${PLACES.join(', ')}, name.`,
      )
    const described = {
      id: use.id(`param ${name ?? ''}`),
      name: name ?? '…',
      type: asText(props.type),
      place,
      isRequired: asFlag(props.required),
      isDeprecated: asFlag(props.deprecated),
      default: asText(props.default) ?? JSON.stringify(props.default),
    }
    return aroundChildren(fieldHtml(described, createTranslate(use.labels), CHILDREN))
  },
}

export const fieldTags: Tags = { ParamField: field, ResponseField: field }
