import { html, type Child, type Html } from '@void/md/html'
import type { Translate } from './labels.ts'

export interface Field {
  id: string
  name: string
  type?: string
  /** Where a parameter goes in the request, such as `query` or `header`. */
  place?: string
  isRequired?: boolean
  isDeprecated?: boolean
  default?: string
}

/** A parameter or a property, as a row that can be linked to. */
export function fieldHtml(field: Field, translate: Translate, content: Child): Html {
  const marks = [
    field.type && html`<span class="vd-field-type">${field.type}</span>`,
    field.place && html`<span class="vd-badge">${field.place}</span>`,
    field.isRequired && html`<span class="vd-badge vd-danger">${translate('required')}</span>`,
    field.isDeprecated && html`<span class="vd-badge vd-warning">${translate('deprecated')}</span>`,
    field.default !== undefined && html`<span>${translate('default')}: <code>${field.default}</code></span>`,
  ].flatMap((mark) => (mark ? [' ', mark] : []))
  return html`<div class="vd-field" id=${field.id}><p class="vd-field-head"><a href="#${field.id}">${field.name}</a>${marks}</p>${content}</div>`
}
