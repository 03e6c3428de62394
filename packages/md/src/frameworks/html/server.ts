import { renderAttributes, type Attributes } from '../../html/escape.ts'
import { slotElement } from '../../islands/marker.ts'
import { deferIsland, DEFERRED_TAG, PAGE_TAG, PART_TAG } from '../../islands/placeholders.ts'
import type { Renderer, RootContext } from '../../islands/renderer.ts'
import type { Props } from '../../model/props.ts'
import { useRootContext, withContext } from './context.ts'
import { appendChild, isHtml, unsafeHtml, type Child, type Html, type Part } from './markup.ts'
import { html } from './template.ts'

type Component = (props: Props) => Child

async function renderChild(child: unknown, context: RootContext): Promise<string> {
  const parts: Part[] = []
  // The child may be a generator, whose code runs only now and may call the hooks.
  withContext(context, () => appendChild(parts, child))
  let output = ''
  for (const part of parts) {
    if (typeof part === 'string') output += part
    else if (typeof part === 'function') output += await renderChild(withContext(context, part), context)
    else output += await renderChild(await part, context)
  }
  return output
}

function isMarkup(value: unknown): boolean {
  return isHtml(value) || (Array.isArray(value) && value.some(isMarkup))
}

function wrap(tag: string, attributes: Attributes, child: unknown): Html {
  return html`${unsafeHtml(`<${tag}${renderAttributes(attributes)}>`)}${child}${unsafeHtml(`</${tag}>`)}`
}

const renderer: Renderer = {
  async render({ layers, slots, context }) {
    let inner: Props = {}
    for (const [name, content] of Object.entries(slots))
      inner[name === 'default' ? 'children' : name] = unsafeHtml(slotElement(name, content))
    for (const { component, props } of layers.toReversed()) {
      if (typeof component !== 'function')
        throw new TypeError('An html component is a function that returns html`…`.')
      const given = { ...props, ...inner }
      inner = { children: html`${() => checkResult((component as Component)(given))}` }
    }
    return { html: await renderChild(inner.children, context), head: [] }
  },

  pageWrapper: ({ children }: Props) => wrap(PAGE_TAG, {}, children),

  island:
    (component, strategy) =>
    (given: Props = {}) => {
      const props: Props = {}
      const parts: Html[] = []
      for (const [name, value] of Object.entries(given)) {
        const isSlot = name === 'children' ? value !== undefined : isMarkup(value)
        if (isSlot) parts.push(wrap(PART_TAG, { 'data-slot': name === 'children' ? 'default' : name }, value))
        else props[name] = value
      }
      const placeholder = (): Html => {
        const key = deferIsland({ context: useRootContext(), framework: 'html' }, component, strategy, props)
        return wrap(DEFERRED_TAG, { 'data-key': key }, parts)
      }
      return html`${placeholder}`
    },
}

/** Rejects markup in a plain string. It would be escaped and shown as text, with the whole page if in a layout. */
function checkResult(result: Child): Child {
  if (result instanceof Promise) return result.then(checkResult)
  if (typeof result === 'string' && /^\s*<[a-z!][^]*>\s*$/i.test(result))
    throw new TypeError(
      'It returned markup as a plain string. Put the tag html before the backtick: html`…`.',
    )
  return result
}

export default renderer
