// Writes a request for curl, fetch and Python's requests.
import { isRecord } from '@void/md/extension/runtime'
import type { SampleRequest } from './request.ts'

export interface Sample {
  label: string
  lang: string
  code: string
}

const FILE = 'file.bin'
const quote: (text: string) => string = JSON.stringify

function isAscii(text: string): boolean {
  return /^[ -~]*$/.test(text)
}

/** Writes each item indented, with a comma and a line break after it. */
function listLines(items: string[], spaces: number): string {
  const indent = ' '.repeat(spaces)
  return items.map((item) => `${indent}${item.replaceAll('\n', `\n${indent}`)},\n`).join('')
}

function shellWord(text: string): string {
  if (/^[\w@./:-]+$/.test(text)) return text
  // HTML would lose a control character such as a carriage return, so text with one is written as `$'…'`, with escapes.
  if (!/[^\P{Cc}\n\t]/u.test(text)) return `'${text.replaceAll("'", `'\\''`)}'`
  return `$'${text.replace(/[\\']/g, '\\$&').replace(/(?=\p{ASCII})\p{Cc}/gu, (sign) => `\\x${sign.charCodeAt(0).toString(16).padStart(2, '0')}`)}'`
}

function curl({ method, url, headers, body }: SampleRequest): string {
  const options: string[][] = [
    [...(method === 'GET' ? [] : method === 'HEAD' ? ['--head'] : ['-X', method]), url],
  ]
  for (const [name, value] of headers) options.push(['-H', value ? `${name}: ${value}` : `${name};`])
  if (body?.kind === 'json') options.push(['--data-raw', JSON.stringify(body.value, null, 2)])
  if (body?.kind === 'text') options.push(['--data-raw', body.text])
  if (body?.kind === 'file') options.push(['--data-binary', `@${FILE}`])
  for (const [name, value] of body?.kind === 'multipart' ? body.fields : [])
    options.push(value === undefined ? ['-F', `${name}=@${FILE}`] : ['--form-string', `${name}=${value}`])
  return `curl ${options.map((words) => words.map(shellWord).join(' ')).join(' \\\n  ')}`
}

/** Writes a header's value as escaped UTF-8 bytes, since `fetch` sends each character as one byte. */
function headerBytes(value: string): string {
  const bytes = Array.from(new TextEncoder().encode(value), (byte) => String.fromCharCode(byte)).join('')
  return quote(bytes).replace(/[^ -~]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16)}`)
}

function javascript({ method, url, headers, body }: SampleRequest): string {
  const before: string[] = []
  const options = method === 'GET' ? [] : [`method: ${quote(method)}`]
  if (headers.length > 0)
    options.push(
      `headers: {\n${headers.map(([name, value]) => `  ${quote(name)}: ${headerBytes(value)},\n`).join('')}}`,
    )
  if (body?.kind === 'json')
    options.push(
      `body: JSON.stringify(${JSON.stringify(body.value, null, 2).replace(/^( *)("__proto__"):/gm, '$1[$2]:')})`,
    )
  if (body?.kind === 'text') options.push(`body: ${quote(body.text)}`)
  const fields = body?.kind === 'multipart' ? body.fields : []
  if (body?.kind === 'file' || fields.some(([, value]) => value === undefined))
    before.push(`const file = new File(["…"], ${quote(FILE)})`)
  if (body?.kind === 'file') options.push('body: file')
  if (body?.kind === 'multipart') {
    before.push(
      'const form = new FormData()',
      ...fields.map(
        ([name, value]) => `form.append(${quote(name)}, ${value === undefined ? 'file' : quote(value)})`,
      ),
    )
    options.push('body: form')
  }
  const settings = options.length > 0 ? `, {\n${listLines(options, 2)}}` : ''
  return [
    ...before,
    `const response = await fetch(${quote(url)}${settings})`,
    'console.log(await response.text())',
  ].join('\n')
}

function pythonValue(value: unknown): string {
  const block = (open: string, items: string[], close: string): string =>
    items.length > 0 ? `${open}\n${listLines(items, 4)}${close}` : open + close
  if (Array.isArray(value)) return block('[', value.map(pythonValue), ']')
  if (isRecord(value))
    return block(
      '{',
      Object.entries(value).map(([key, item]) => `${quote(key)}: ${pythonValue(item)}`),
      '}',
    )
  const json = JSON.stringify(value) ?? 'null'
  return { true: 'True', false: 'False', null: 'None' }[json] ?? json
}

function python({ method, url, headers, body }: SampleRequest): string {
  // Python's requests would send a string as Latin-1, so text beyond ASCII is encoded first.
  const bytes = (text: string): string => (isAscii(text) ? quote(text) : `${quote(text)}.encode()`)
  const lines = (items: string[]): string => listLines(items, 4)
  const isUsual = /^(?:GET|PUT|POST|DELETE|OPTIONS|HEAD|PATCH)$/.test(method)
  const file = `open(${quote(FILE)}, "rb")`
  const given = [...(isUsual ? [] : [quote(method)]), quote(url)]
  if (headers.length > 0)
    given.push(`headers={\n${lines(headers.map(([name, value]) => `${quote(name)}: ${bytes(value)}`))}}`)
  if (body?.kind === 'json')
    given.push(body.value === null ? 'data="null"' : `json=${pythonValue(body.value)}`)
  if (body?.kind === 'text') given.push(`data=${bytes(body.text)}`)
  if (body?.kind === 'file') given.push(`data=${file}`)
  if (body?.kind === 'multipart')
    given.push(
      `files=[\n${lines(body.fields.map(([name, value]) => `(${quote(name)}, ${value === undefined ? file : `(None, ${quote(value)})`})`))}]`,
    )
  return `import requests\n\nresponse = requests.${isUsual ? method.toLowerCase() : 'request'}(\n${lines(given)})\nprint(response.text)`
}

export function printSamples(request: SampleRequest): Sample[] {
  return [
    { label: 'curl', lang: 'sh', code: curl(request) },
    { label: 'JavaScript', lang: 'js', code: javascript(request) },
    { label: 'Python', lang: 'python', code: python(request) },
  ]
}
