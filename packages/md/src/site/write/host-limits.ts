import { createDiagnostic, type Diagnostic, type Location } from '../../model/diagnostic.ts'
import {
  CLOUDFLARE_LIMITS,
  parseRulesFile,
  RULES_FILE,
  withinCloudflareLimits,
} from '../../routing/rules-file.ts'
import { count } from '../../system/report.ts'

/** The defaults of https://docs.gitlab.com/user/project/pages/redirects/. Netlify documents no limit. */
const GITLAB_LIMITS = { lines: 1000, bytes: 64 * 1024 }

/** Reports the lines of a `_redirects` that a host would drop. */
export function checkHostLimits(text: string, at: Location): Diagnostic[] {
  const lines = parseRulesFile(text)
  const diagnostics: Diagnostic[] = []
  const hint = 'Replace similar redirects by one pattern, and put plain lines before patterns.'

  const kept = new Set(withinCloudflareLimits(lines))
  const dropped = lines.filter((line) => !kept.has(line))
  if (dropped[0]) {
    const { plainLines, patternLines, lineLength } = CLOUDFLARE_LIMITS
    const message =
      `Cloudflare drops ${count(dropped.length, 'line')} of ${RULES_FILE}, starting at ${dropped[0].source}. ` +
      `It reads ${plainLines} plain lines, ${patternLines} lines from the first pattern on, and ${lineLength} characters in a line.`
    diagnostics.push(createDiagnostic('warning', 'host-redirects', message, at, hint))
  }

  const ignored = Buffer.byteLength(text) > GITLAB_LIMITS.bytes ? lines : lines.slice(GITLAB_LIMITS.lines)
  if (ignored[0]) {
    const message =
      `GitLab Pages drops ${count(ignored.length, 'line')} of ${RULES_FILE}, starting at ${ignored[0].source}. ` +
      `It reads ${GITLAB_LIMITS.lines} lines, and no file of more than 64 KB.`
    // GitLab serves a redirect page before it reads any line, so only a pattern is really lost there.
    const severity = ignored.some(({ isPattern }) => isPattern) ? 'warning' : 'note'
    diagnostics.push(createDiagnostic(severity, 'host-redirects', message, at, hint))
  }
  return diagnostics
}
