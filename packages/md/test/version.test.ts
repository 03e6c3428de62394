import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'

const workspace = join(import.meta.dirname, '../../..')
const runScript = (root, ...args) =>
  spawnSync(process.execPath, [join(root, 'scripts/version.js'), ...args], { encoding: 'utf8' })

test("the packages and the manual name the version in the workspace's package.json", () => {
  expect(runScript(workspace, '--check')).toMatchObject({ status: 0, stderr: '' })
})

test('a new version fails the check, until the script has copied it', () => {
  const root = mkdtempSync(join(tmpdir(), 'void-md-version-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  cpSync(join(workspace, 'scripts'), join(root, 'scripts'), { recursive: true })
  const files = (version) => ({
    'package.json': '{ "type": "module", "version": "2.0.0-beta.1" }',
    'packages/md/package.json': `{\n  "version": "${version}",\n  "dependencies": { "other": "1.0.0" }\n}\n`,
    'README.md': 'Since 1.0.0',
    'docs/guide/start.md': `npm install void-md-${version}.tgz void-docs-${version}.tgz`,
  })
  for (const [name, text] of Object.entries(files('1.0.0'))) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), text)
  }

  expect(runScript(root, '--check')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/package\.json names another.*\n.*start\.md names another/),
  })
  expect(runScript(root).status).toBe(0)
  for (const [name, text] of Object.entries(files('2.0.0-beta.1')))
    expect(readFileSync(join(root, name), 'utf8')).toBe(text)
})
