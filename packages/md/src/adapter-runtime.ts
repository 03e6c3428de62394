// For a framework adapter's renderer, mounter and hooks. It runs on the server and in the browser.
export { deferDocument, type MarkdownDocument } from './frameworks/documents/document.ts'
export { slotElement } from './islands/marker.ts'
export { DEFERRED_TAG, deferIsland, PAGE_TAG, PART_TAG } from './islands/placeholders.ts'
export type { Props } from './model/props.ts'
export type {
  ComponentRef,
  Layer,
  Mounter,
  Mounting,
  Portal,
  Rendered,
  Renderer,
  Root,
  RootContext,
  Route,
  Unmount,
} from './islands/renderer.ts'
export { createFrontmatterFallback, routeOf } from './islands/root-context.ts'
export { addBase } from './islands/route.ts'
export { treeOf, type Composer, type TreeNode } from './islands/tree.ts'
