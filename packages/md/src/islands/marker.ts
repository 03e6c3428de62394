import { renderAttributes } from '../html/escape.ts'

export interface Marker {
  /** The component's root-relative path without extension. */
  id: string
  strategy: string
  /** Serialised. */
  props: string
  inline: boolean
  /** What the loader imports to mount the island. */
  entry?: string
  /** Only on an island that the server rendered, which the browser then hydrates. */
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

/** Carries children that the server did not render to the browser. */
export function slotTemplate(name: string, html: string): string {
  return `<template${renderAttributes({ 'data-slot': name })}>${html}</template>`
}

/** The element that frameworks see in place of an island's children, and never look into. */
export function slotElement(name: string, html: string): string {
  return `<void-slot${renderAttributes({ 'data-slot': name })}>${html}</void-slot>`
}
