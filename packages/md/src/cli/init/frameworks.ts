import { createInterface } from 'node:readline/promises'
import { BUILT_IN, type BuiltIn } from '../../frameworks/built-in.ts'
import { suggest } from '../../util/nearest.ts'
import { CommandError, UsageError } from '../command/errors.ts'

const DEFAULT_CHOICE = 'none'
export const CHOICES = [...BUILT_IN.map(({ name }) => name), DEFAULT_CHOICE]

/** Gives `undefined` for `none`. */
export async function chooseFramework(
  given: string | undefined,
  mayAsk: boolean,
): Promise<BuiltIn | undefined> {
  const choice = given?.toLowerCase() ?? (mayAsk ? await ask() : DEFAULT_CHOICE)
  if (!CHOICES.includes(choice)) throw new UsageError(unknownChoice(choice))
  return BUILT_IN.find(({ name }) => name === choice)
}

function unknownChoice(choice: string): string {
  return `There is no starter for "${choice}". ${suggest(choice, CHOICES, 'choices')}`
}

async function ask(): Promise<string> {
  console.log('Which framework should interactive components use?')
  for (const [index, name] of CHOICES.entries()) console.log(`  ${index + 1}. ${name}`)
  const prompt = `Name or number (${DEFAULT_CHOICE}): `
  const terminal = createInterface({ input: process.stdin, output: process.stdout, prompt })
  try {
    terminal.prompt()
    // Ctrl+C and Ctrl+D end the lines.
    for await (const line of terminal) {
      const answer = line.trim().toLowerCase() || DEFAULT_CHOICE
      const choice = CHOICES[Number(answer) - 1] ?? answer
      if (CHOICES.includes(choice)) return choice
      console.log(unknownChoice(choice))
      terminal.prompt()
    }
  } finally {
    terminal.close()
  }
  console.log()
  throw new CommandError('Cancelled. Nothing was written.')
}
