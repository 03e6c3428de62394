// A case is a .md or .mdx file under fixtures/syntax, with what it gives in the .html file beside it. For a new case, add
// the .md file, run this test, and read the .html file that it writes.
import { readdirSync, readFileSync } from 'node:fs'
import { extname, join } from 'node:path'
import { expect, test } from 'vitest'
import { MarkdownError } from '../../src/model/diagnostic.ts'
import { page } from './helpers.ts'

const folder = join(import.meta.dirname, '../fixtures/syntax')
const cases = readdirSync(folder, { recursive: true }).filter((name) => /\.mdx?$/.test(name))

/** A component is shown as `[Name|slot:children]`. */
function print(fragment) {
  const printed = fragment.map((part) => {
    if (typeof part === 'string') return part
    if (part.type !== 'component') return part.type === 'url' ? part.url : ''
    const slots = Object.entries(part.slots).map(([name, slot]) => `|${name}:${print(slot)}`)
    return `[${part.name}${slots.join('')}]`
  })
  return printed.join('')
}

const comment = ({ severity, code, line }) => `<!-- ${severity}: ${code}, line ${line} -->\n`

async function resultOf(source, file) {
  try {
    const { body, diagnostics } = await page(source, {}, {}, file)
    return print(body).replace(/(?<!^|\n)$/, '\n') + diagnostics.map(comment).join('')
  } catch (error) {
    if (error instanceof MarkdownError) return comment(error.diagnostic)
    throw error
  }
}

test.each(cases)('%s', async (name) => {
  const file = join(folder, name)
  await expect(await resultOf(readFileSync(file, 'utf8'), `page${extname(name)}`)).toMatchFileSnapshot(
    file.replace(/mdx?$/, 'html'),
  )
})
