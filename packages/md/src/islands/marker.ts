import { renderAttributes } from '../html/escape.ts'

/** The element around an island, whose attributes tell the browser what to mount there and when. */
export interface Marker {
  /** The component's root-relative path, without its suffix. */
  id: string
  strategy: string
  /** The props as `serialize()` writes them. */
  props: string
  inline: boolean
  /** What the loader imports to mount the island. */
  entry?: string
  /** The prefix of the ids that the framework made in SSR. Without it, the browser renders and does not hydrate. */
  idPrefix?: string
}

/** Keeps markers and slots out of flex and grid layout. */
export const MARKER_STYLE = '<style>[data-entry],void-slot{display:contents}</style>'

export function islandMarker(marker: Marker, html: string): string {
  const tag = marker.inline ? 'span' : 'div'
  const attributes = renderAttributes({
    'data-island': marker.id,
    'data-hydrate': marker.strategy,
    'data-props': marker.props,
    'data-entry': marker.entry,
    'data-prefix': marker.idPrefix,
  })
  return `<${tag}${attributes}>${html}</${tag}>`
}

/** Holds the children that an island did not show in SSR, so that it can show them later in the browser. */
export function slotTemplate(name: string, html: string): string {
  return `<template${renderAttributes({ 'data-slot': name })}>${html}</template>`
}

/** The element that frameworks see in place of an island's children, and never look into. */
export function slotElement(name: string, html: string): string {
  return `<void-slot${renderAttributes({ 'data-slot': name })}>${html}</void-slot>`
}
