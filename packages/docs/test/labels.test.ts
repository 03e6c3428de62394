import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { DOCS_LABELS } from '../src/markup/labels.ts'

const folder = new URL('../labels/', import.meta.url)
const holesOf = (labels) => Object.keys(DOCS_LABELS).map((key) => [key, labels[key]?.match(/\{\w+\}|$/g)])

test.each(readdirSync(folder).filter((name) => /^(?!en).*\.json$/.test(name)))(
  '%s has every label, with its values',
  (name) => {
    expect(holesOf(JSON.parse(readFileSync(new URL(name, folder), 'utf8')))).toEqual(holesOf(DOCS_LABELS))
  },
)
