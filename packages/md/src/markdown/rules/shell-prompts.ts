// Finds the commands in a shell session, so that the copy button leaves out prompts and output.
import { decodeHTMLStrict } from 'entities/decode'

const SHELL = /^(?:sh|bash|zsh|fish|shell|shellscript|shellsession|console|terminal|powershell|ps1?|pwsh)$/i
/** `$ `, `% ` or `❯ `, also after `(venv) ` or `user@host:~`, and PowerShell's `PS C:\> `. */
const PROMPT = /^\s*(?:(?:\([\w.-]+\) )?(?:\[?[\w.-]+@[\w.-]+[^$%]{0,80})?[$%❯]|PS(?: [^>]{0,80})?>)(?: |$)/
const CONTINUATION_PROMPT = /^>(?: |$)/
const QUOTED_OR_COMMENT = /\\[^]|'[^']*'|"(?:\\[^]|[^"\\])*"|(?<!\S)#.*/g
const HERE_DOCUMENT = /(?<!<)<<-?\s*["']?([A-Za-z_]\w*)/
const HIDDEN_LINE = /<span class="line[^"]* (?:remove|skip)[ "]/

/** The commands in highlighted code, or `undefined` if the code does not start with a prompt and so is a script. */
export function findCommands(lang: string, html: string): string | undefined {
  if (!SHELL.test(lang)) return undefined
  // The text is taken from the HTML, which no longer has comments such as `[!code focus]`.
  const lines = html
    .split('\n')
    .filter((line) => !HIDDEN_LINE.test(line))
    .map((line) => decodeHTMLStrict(line.replace(/<[^>]*>/g, '')))
  const style = promptStyle(lines.find((line) => !/^\s*(?:#|$)/.test(line)) ?? '')
  if (!style) return undefined
  const commands: string[] = []
  for (const line of lines) {
    const last = commands.at(-1)
    if (promptStyle(line) === style) commands.push(line.replace(PROMPT, ''))
    else if (last !== undefined && isUnfinished(last, style.endsWith('>')))
      commands[commands.length - 1] = `${last}\n${line.replace(CONTINUATION_PROMPT, '')}`
  }
  return commands.filter(Boolean).join('\n')
}

/**
 * The indentation and the sign of a line's prompt. They tell it from output that starts with another sign, such as `%`.
 */
function promptStyle(line: string): string | undefined {
  const prompt = PROMPT.exec(line)?.[0].trimEnd()
  return prompt && prompt.slice(0, prompt.search(/\S/)) + prompt.slice(-1)
}

/** Whether a shell would ask for another line. */
function isUnfinished(command: string, isPowerShell: boolean): boolean {
  // In PowerShell a backslash is part of a path, and a backtick continues the line.
  if (isPowerShell) return /[`|]\s*$/.test(command)
  const delimiter = HERE_DOCUMENT.exec(command)?.[1]
  if (delimiter) return command.split('\n').at(-1)?.trim() !== delimiter
  const bare = command.replace(QUOTED_OR_COMMENT, '_')
  const count = (pattern: RegExp): number => bare.match(pattern)?.length ?? 0
  const hasOpenBlock =
    count(/(?:^|;)\s*(?:if|for|while|until|case)\s/gm) > count(/(?:^|;)\s*(?:fi|done|esac)\b/gm) ||
    count(/[({]/g) > count(/[)}]/g)
  return hasOpenBlock || /["']|(?:\\|\||&&)\s*$/.test(bare)
}
