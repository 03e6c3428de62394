import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'
import { applyPlan, makePlan } from '../src/plan.ts'
import { typescriptReader } from '../src/reader/typescript.ts'

/** A folder with `src/` and `api/`, which is removed after the test. */
export function testFolder(fixture) {
  const root = mkdtempSync(join(tmpdir(), 'void api '))
  onTestFinished(() => rmSync(root, { recursive: true, force: true }))
  if (fixture) cpSync(join(import.meta.dirname, 'fixtures', fixture), root, { recursive: true })
  const folder = {
    root,
    read: (name) => readFileSync(join(root, name), 'utf8'),
    write(name, text) {
      mkdirSync(dirname(join(root, name)), { recursive: true })
      writeFileSync(join(root, name), text)
    },
    edit(name, from, to) {
      const text = folder.read(name)
      if (!text.includes(from)) throw new Error(`${name} does not hold ${from}`)
      folder.write(name, text.replace(from, to))
    },
    remove: (name) => rmSync(join(root, name), { force: true }),
    /** The Markdown files under a folder. */
    list: (under) =>
      readdirSync(root, { recursive: true })
        .map((name) => name.replaceAll('\\', '/'))
        .filter((name) => name.startsWith(under) && name.endsWith('.md'))
        .sort(),
    plan: (read = typescriptReader(root, undefined)) =>
      makePlan({ root, folder: 'src', out: 'api', include: [], exclude: [] }, read),
    run(read) {
      const plan = folder.plan(read)
      Array.from(applyPlan(plan, root))
      return plan
    },
  }
  return folder
}
