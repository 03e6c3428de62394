import type { StockTag } from '@void/md/extension'
import { asFlag, asText } from '@void/md/extension/runtime'
import { fieldHtml } from '../markup/field.ts'
import { around, CHILDREN, wordsFor, type Tags } from './props.ts'

const PLACES = ['path', 'query', 'header', 'body']

const field: StockTag = {
  props: [...PLACES, 'name', 'type', 'required', 'default', 'deprecated'],
  render(use) {
    const { props } = use
    const place = PLACES.find((key) => asText(props[key]))
    const name = asText(props[place ?? 'name'])
    if (!name)
      use.warn(
        'invalid-prop',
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
    return around(fieldHtml(described, wordsFor(use), CHILDREN))
  },
}

export const fieldTags: Tags = { ParamField: field, ResponseField: field }
