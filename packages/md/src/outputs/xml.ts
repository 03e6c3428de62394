import { escapeHtml } from '../html/escape.ts'

export const XML_DECLARATION = '<?xml version="1.0" encoding="utf-8"?>'

/** Escapes text, and drops the control characters that XML cannot hold even as entities. */
export function escapeXml(text: string): string {
  return escapeHtml(text.replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, ''))
}

export function element(name: string, text: string | undefined): string {
  return text === undefined ? '' : `<${name}>${escapeXml(text)}</${name}>`
}
