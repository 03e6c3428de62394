import { posix } from 'node:path'
import type { ErrorPayload, ViteDevServer } from 'vite'
import { ERROR_ID } from '../../client/dev/protocol.ts'
import { atOrigins } from '../../content/source-pages.ts'
import { escapeHtml, jsonScript } from '../../html/escape.ts'
import { toDiagnostics, MarkdownError } from '../../model/diagnostic.ts'
import { fileResponse } from '../../render/http/handler.ts'
import { plainShell } from '../../render/shell.ts'
import type { SiteConfig } from '../../site/config.ts'
import { hasLoaderName } from '../../system/access.ts'
import { codeFrame, formatReport } from '../../system/report.ts'

/** Logs a fault, and gives a page that shows it: as text, and as data for Vite's overlay. */
export function errorResponse(
  error: unknown,
  server: ViteDevServer,
  config: SiteConfig,
  head: string,
): Response {
  const diagnostics = atOrigins(toDiagnostics(error, config.pagesDir), config)
  const report = formatReport(diagnostics, config.root)
  const cause = error instanceof MarkdownError ? error.cause : error
  const stack = cause instanceof Error ? (cause.stack ?? '') : ''
  server.config.logger.error(report + stack)
  // A code frame or a compiler's message would show the source of a loader file to the browser.
  if (diagnostics.some(({ file }) => hasLoaderName(file))) {
    const places = diagnostics
      .map(({ file, line }) => `${posix.relative(config.root, file)}:${line}`)
      .join(', ')
    const message = `Server code failed at ${places}. The terminal has the details.`
    return responseFor(message, { message, stack: '' }, head)
  }
  const [first] = diagnostics
  const overlay: ErrorPayload['err'] = {
    message: diagnostics.map(({ message, hint }) => (hint ? `${message}\n${hint}` : message)).join('\n\n'),
    plugin: 'void-md',
    stack,
    loc: first && { file: first.file, line: first.line, column: 1 },
    frame: first && codeFrame(first),
  }
  return responseFor(report, overlay, head)
}

function responseFor(report: string, overlay: ErrorPayload['err'], head: string): Response {
  const body = `<pre>${escapeHtml(report)}</pre>${jsonScript(JSON.stringify(overlay), { id: ERROR_ID })}`
  return fileResponse(500, 'error.html', plainShell('Error', body, head))
}
