import { parseArgs } from 'node:util'
import { suggest } from '../../util/nearest.ts'
import { UsageError } from './errors.ts'

type Options = Record<string, { type: 'string' | 'boolean'; short?: string }>
type Values<T extends Options> = { [Name in keyof T]?: T[Name]['type'] extends 'string' ? string : boolean }

/** Reads the options of a command, and the one folder that it may be given. */
export function parseArguments<T extends Options>(args: string[], options: T): Values<T> & { dir?: string } {
  // The options are checked here and not by `strict`, since Node's messages do not suggest the right option.
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true })
  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const { name, rawName, value } = token
    const type = options[name]?.type
    if (!type) {
      const known = Object.keys(options).map((option) => `--${option}`)
      throw new UsageError(`There is no option ${rawName}. ${suggest(rawName, known, 'options')}`)
    }
    if (type === 'string' && (!value || value.startsWith('-')))
      throw new UsageError(`${rawName} needs a value.`)
    if (type === 'boolean' && value !== undefined) throw new UsageError(`${rawName} takes no value.`)
  }
  if (positionals.length > 1)
    throw new UsageError(
      `Give at most one folder, not ${positionals.map((word) => `"${word}"`).join(' and ')}.`,
    )
  return { ...(values as Values<T>), dir: positionals[0] }
}
