import { expect, test } from 'vitest'
import { compile } from '../../src/compile.ts'
import { unescapeHtml } from '../../src/html/escape.ts'

async function commandsOf(lang, code) {
  const { html } = await compile(`\`\`\`${lang}\n${code}\n\`\`\``)
  const value = /<button[^>]* value="([^"]*)"/.exec(html)?.[1]
  return value && unescapeHtml(value)
}

test.each([
  [
    'sh',
    '$ kiln fire\nFired 3 pots.\n$ kiln cool <all> && echo "$HOME"',
    'kiln fire\nkiln cool <all> && echo "$HOME"',
  ],
  ['console', "# It's quick\nada@kiln:~/pots$ ls \\\n  -l\ntotal 0", 'ls \\\n  -l'],
  ['bash', '$ cat <<EOF\n> one\n> EOF\none', 'cat <<EOF\none\nEOF'],
  ['bash', '$ echo "one\ntwo"\none\ntwo', 'echo "one\ntwo"'],
  ['bash', '$ for a in 1 2; do\n  echo $a\ndone\n1\n2', 'for a in 1 2; do\n  echo $a\ndone'],
  ['sh', '$ curl -O a\n  % Total\n$ npm create\n❯ Vanilla', 'curl -O a\nnpm create'],
  ['sh', '$ case $a in\nb) ls;;\nesac\nout', 'case $a in\nb) ls;;\nesac'],
  ['powershell', 'PS C:\\> cd tools\\\nout\nPS C:\\tools> dir', 'cd tools\\\ndir'],
  ['zsh', '% old # [!code --]\n% new # [!code ++]', 'new'],
  ['powershell', 'PS C:\\> Get-Item .\nMode', 'Get-Item .'],
])('the copy button of a %s session has its commands: %j', async (lang, code, expected) => {
  expect((await commandsOf(lang, code)).trimEnd()).toBe(expected)
})

test.each([
  ['sh', 'kiln fire\ncat <<EOF\n$ quoted\nEOF'],
  ['sh', '$EDITOR notes'],
  ['js', '$ = jQuery'],
])('%s that is no session is copied whole: %j', async (lang, code) => {
  expect(await commandsOf(lang, code)).toBeUndefined()
})
