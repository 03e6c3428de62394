import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { DIAGNOSTIC_CODES } from '../src/model/diagnostic-codes.ts'

const workspace = join(import.meta.dirname, '../../..')
const sources = ['packages/md/src', 'packages/docs/src'].flatMap((folder) =>
  readdirSync(join(workspace, folder), { recursive: true })
    .filter((name) => name.endsWith('.ts') && !name.endsWith('diagnostic-codes.ts'))
    .map((name) => ({ name, text: readFileSync(join(workspace, folder, name), 'utf8') })),
)

test('the manual lists each code of the catalogue with its severities, and no other', () => {
  const manual = readFileSync(join(workspace, 'docs/diagnostics.md'), 'utf8')
  const listed = [...manual.matchAll(/^\| (`.*?) \| (.*?) \|/gm)].flatMap(([, codes, severities]) =>
    codes.match(/[a-z-]+/g).map((code) => [code, severities.match(/error|warning|note/g).sort()]),
  )
  const catalogue = Object.entries(DIAGNOSTIC_CODES).map(([code, severities]) => [
    code,
    severities.toSorted(),
  ])
  expect(listed.sort()).toEqual(catalogue.sort())
})

test('each code of the catalogue is reported somewhere', () => {
  const unused = Object.keys(DIAGNOSTIC_CODES).filter(
    (code) => !sources.some(({ text }) => text.includes(`'${code}'`)),
  )
  expect(unused).toEqual([])
})
