import { createElement, useEffect, type ReactNode } from 'react'
import { createRoot, hydrateRoot, type Root } from 'react-dom/client'
import type { Mounter } from '../../islands/renderer.ts'
import { withProviders } from '../../islands/root-context.ts'
import { createTree } from './context.ts'

/** Calls `onCommit` once React has committed its children, for which `hydrateRoot` has no callback. */
function Committed({ onCommit, children }: { onCommit(): void; children?: ReactNode }): ReactNode {
  useEffect(onCommit, [onCommit])
  return children
}

const mount: Mounter = async (component, { element, props, idPrefix, hydrate, ...rest }) => {
  const content = createTree(await withProviders({ ...rest, layers: [{ component, props }] }))
  return new Promise((resolve, reject) => {
    let live = false
    const onCommit = (): void => {
      live = true
      resolve(() => root.unmount())
    }
    const tree = createElement(Committed, { onCommit }, content)
    const options = {
      identifierPrefix: idPrefix,
      onUncaughtError: (error: unknown) => (live ? reportError(error) : reject(error)),
    }
    const root: Root = hydrate ? hydrateRoot(element, tree, options) : createRoot(element, options)
    if (!hydrate) root.render(tree)
  })
}

export default mount
