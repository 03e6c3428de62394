const WORDS = `cache route server client module plugin option request stream value build page layout worker
  token result handler config source target signal buffer schema record queue session`.split(/\s+/)

const typescript = (word, n) => `import { ${word()}, type Options } from './${word()}.ts'

// Reads the ${word()} before the ${word()} is sent.
export async function ${word()}${n}(options: Options = {}): Promise<string[]> {
  const ${word()} = await fetch(\`/api/${word()}/\${options.id ?? ${n}}\`)
  return [...${word()}].filter((item) => item.${word()} > ${n}).map(String)
}`
const javascript = (word, n) => `export default {
  ${word()}: { ${word()}: true, limit: ${n} },
  ${word()}(${word()}) {
    if (!/^${word()}-\\d+$/.test(this.name)) throw new Error('No ${word()}')
  },
}`
const shell = (word, n) => `npm install ${word()}-${word()}@${n}\nnpx ${word()} --${word()} "$HOME/${word()}"`

/** In about the mix of a JavaScript project's manual. */
const SAMPLES = [
  ...Array.from({ length: 4 }, () => ['ts', typescript]),
  ...Array.from({ length: 4 }, () => ['js', javascript]),
  ['sh', shell],
  ['sh', shell],
  ['json', (word, n) => JSON.stringify({ name: word(), [word()]: { size: n, tags: [word()] } }, null, 2)],
  ['yaml', (word, n) => `${word()}:\n  - name: ${word()}\n    retries: ${n}`],
  ['html', (word, n) => `<main class="${word()}">\n  <a href="/${word()}/${n}">${word()}</a>\n</main>`],
  ['css', (word, n) => `.${word()} > a:hover {\n  margin: ${n}px auto;\n}`],
  ['python', (word, n) => `def ${word()}(items):\n    return [x.${word()} for x in items if x > ${n}]`],
  [
    'rust',
    (word, n) => `pub fn ${word()}(input: &str) -> Option<u32> {\n    input.parse().ok().or(Some(${n}))\n}`,
  ],
]

/** The same pages every time. */
export function generatePages(count) {
  let seed = 1
  const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit
  const word = () => WORDS[random(WORDS.length)]
  const words = (length) => Array.from({ length }, word).join(' ')
  const pathOf = (index) => `part-${index % 10}/page-${index}`

  function section() {
    const [lang, sample] = SAMPLES[random(SAMPLES.length)]
    return [
      `## The ${words(2)}`,
      `A ${words(20)} with \`${word()}\`, **${words(2)}** and [${words(2)}](/${pathOf(random(count))}). One ${words(25)}.`,
      `- ${words(6)}\n- ${words(8)}`,
      `\`\`\`${lang}\n${sample(word, random(1000))}\n\`\`\``,
    ].join('\n\n')
  }

  return Array.from({ length: count }, (_, index) => ({
    path: `${pathOf(index)}.md`,
    source: `---\ntitle: Page ${index}\n---\n\n# Page ${index}\n\n${Array.from({ length: 9 }, section).join('\n\n')}\n`,
  }))
}
