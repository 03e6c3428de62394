import type { Component } from 'svelte'
import { render } from 'svelte/server'
import { deferIsland, DEFERRED_TAG, PAGE_TAG, PART_TAG } from '../../islands/placeholders.ts'
import type { Renderer } from '../../islands/renderer.ts'
import { withProviders } from '../../islands/root-context.ts'
import { createContextMap, createTree, rawBlock, useRootContext, type Block } from './context.ts'

function writeElement(target: unknown, tag: string, attributes: string, writeChildren: () => unknown): void {
  rawBlock(`<${tag}${attributes}>`)(target)
  writeChildren()
  rawBlock(`</${tag}>`)(target)
}

const renderer: Renderer = {
  async render(root) {
    const { component, props } = createTree(await withProviders(root))
    const { body, head } = await render(component as Component, {
      props,
      context: createContextMap(root.context),
      idPrefix: root.idPrefix,
    })
    return { html: body, head: head ? [head] : [] }
  },

  pageWrapper: (target: unknown, { children }: { children: Block }) =>
    writeElement(target, PAGE_TAG, '', () => children(target)),

  island:
    (component, strategy): Block =>
    (target, given = {}) => {
      const { $$slots = {}, $$events: _events, ...props } = given
      const parts = Object.entries($$slots as Record<string, true | Block>).map(([name, slot]) => {
        const prop = name === 'default' ? 'children' : name
        const block = slot === true ? (props[prop] as Block) : slot
        delete props[prop]
        return { name, block }
      })
      const key = deferIsland({ context: useRootContext(), framework: 'svelte' }, component, strategy, props)
      if (!key) return (component.component as Block)(target, given)
      return writeElement(target, DEFERRED_TAG, ` data-key="${key}"`, () => {
        for (const { name, block } of parts)
          writeElement(target, PART_TAG, ` data-slot="${name}"`, () => block(target, {}))
      })
    },
}

export default renderer
