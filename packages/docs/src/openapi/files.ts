// Reads a specification and the files that it refers to. References are followed where they are used, and never
// copied in, so a schema cannot multiply here, and each value keeps its line.
import { posix } from 'node:path'
import { fail, isFile, lineCounter, readText, type ExtensionProject, type Location } from '@void/md/extension'
import { isLocalUrl, parseLocalUrl } from '@void/md/extension/runtime'
import { parseJson, type DataFile } from '../util/parse-json.ts'
import { asRecord } from '../util/values.ts'
import { requireLibrary } from './libraries.ts'
import { SpecNode, type SpecFile } from './node.ts'

/** The values of these keys are data, in which `$ref` is not a reference. */
const DATA_KEY = /^(?:example|default|const|enum|value|dataValue|x-(?!webhooks$|code-?samples$).*)$/i
/**
 * The values of these keys are maps of names that the author chose, so a key such as `default` in one is no keyword.
 */
const NAMES_KEY =
  /^(?:properties|patternProperties|\$defs|definitions|schemas|responses|parameters|headers|examples|requestBodies|securitySchemes|callbacks|webhooks|pathItems|links)$/

function failSpecification(message: string, at: Location, hint?: string): never {
  fail('invalid-openapi', message, at, hint)
}

export class SpecFiles {
  /** Every file that has been asked for, found or not. */
  readonly asked: string[] = []
  readonly #project: ExtensionProject
  readonly #roots = new Map<string, SpecNode>()
  readonly #targets = new Map<string, SpecNode>()

  constructor(project: ExtensionProject) {
    this.#project = project
  }

  /** Reads a specification, checks each reference, and lists the files that it spans. `at` is where it is named. */
  open(file: string, at: () => Location): { root: SpecNode; files: string[] } {
    // A specification may quote a private key in an example, so that check is skipped. A real key file fails the
    // version check.
    const root = this.#read(file, at, true)
    const version = root.own('openapi')
    if (!version.exists) this.#roots.delete(file)
    if (root.own('swagger').exists)
      failSpecification(
        'This is a specification of version 2.0, and only versions 3.0 to 3.2 can be read.',
        root.own('swagger').at(),
        'Convert it: npx swagger2openapi old.yaml -o openapi.yaml',
      )
    // In YAML, `3.0` is the number 3.
    if (!/^3(?:\.[0-2](?:\..*)?)?$/.test(String(version.value)))
      failSpecification(
        'This is no OpenAPI specification of version 3.0 to 3.2.',
        version.at(),
        'It needs a key such as `openapi: 3.1.0`.',
      )

    const files = new Set<string>()
    const seen = new Set<unknown>()
    const waiting: Array<[SpecNode, isNames: boolean]> = [[root, false]]
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const [node, isNames] = next
      const { value } = node
      files.add(node.source.file)
      if (typeof value !== 'object' || value === null || seen.has(value)) continue
      seen.add(value)
      const [, target] = node.chain
      if (target) waiting.push([target, isNames])
      for (const [key, item] of Object.entries(value)) {
        const isData = !isNames && (DATA_KEY.test(key) || (key === 'examples' && Array.isArray(item)))
        if (typeof item === 'object' && !isData)
          waiting.push([node.own(Array.isArray(value) ? Number(key) : key), !isNames && NAMES_KEY.test(key)])
      }
    }
    return { root, files: [...files] }
  }

  #read(file: string, at: () => Location, isWhole = false): SpecNode {
    const known = this.#roots.get(file)
    if (known) return known
    if (!this.#project.canRead(file, isWhole))
      fail(
        'file-refused',
        `Reading ${file} is not allowed.`,
        at(),
        'A specification must be among the files of the project.',
      )
    if (!this.asked.includes(file)) this.asked.push(file)
    if (!isFile(file)) fail('missing-file', `${file} does not exist.`, at())
    const data = this.#parse(readText(file), file, isWhole)
    const follow: SpecFile['follow'] = (ref, place) => this.#follow(ref, file, place)
    const root = new SpecNode({ ...data, file, projectRoot: this.#project.root, follow }, data.value)
    this.#roots.set(file, root)
    return root
  }

  #parse(text: string, file: string, isWhole: boolean): DataFile {
    // A description or a code sample may be a file of its own.
    if (!/\.(?:json|ya?ml)$/i.test(file) && !isWhole && /\.\w+$/.test(file))
      return { value: text, locate: () => ({ file, line: 1 }) }
    if (!/\.json$/i.test(file)) return this.#parseYaml(text, file)
    // A syntax tree with positions is several times the size of the file, so it is built only when a line is asked for.
    let located: DataFile | undefined
    const withPlaces = (): DataFile => (located ??= parseJson(text, file, 'invalid-openapi'))
    const locate: DataFile['locate'] = (path) => withPlaces().locate(path)
    try {
      return { value: JSON.parse(text), locate }
    } catch {
      return { value: withPlaces().value, locate }
    }
  }

  /** js-yaml, which reads frontmatter, would refuse specifications with tags such as `!Ref` or with control characters. */
  #parseYaml(text: string, file: string): DataFile {
    const { parseDocument, isMap, isSeq, isNode, isScalar } = requireLibrary('yaml', this.#project.root, {
      file,
      line: 1,
    })
    const lineAt = lineCounter(text, 1)
    const at = (offset: number): Location => ({ file, line: lineAt(offset) })
    const document = parseDocument(text, { merge: true, prettyErrors: false, uniqueKeys: false })
    const [error] = document.errors
    if (error) failSpecification(`This is not valid YAML: ${error.message}.`, at(error.pos[0]))
    let value: unknown
    try {
      // The limit on aliases can be off: an alias shares its value, and nothing here walks a value twice.
      value = document.toJS({ maxAliasCount: -1 })
    } catch (cause) {
      failSpecification(`This is not valid YAML: ${(cause as Error).message}.`, at(0))
    }
    return {
      value,
      locate(path) {
        let node: unknown = document.contents
        let offset = 0
        for (const key of path) {
          const pair = isMap(node)
            ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === key)
            : undefined
          node = isSeq(node) ? node.items[Number(key)] : pair?.value
          const marked = pair?.key ?? node
          if (isNode(marked)) offset = marked.range?.[0] ?? offset
        }
        return at(offset)
      },
    }
  }

  #follow(ref: string, from: string, at: () => Location): SpecNode {
    const key = `${from}\0${ref}`
    const known = this.#targets.get(key)
    if (known) return known
    if (!isLocalUrl(ref))
      failSpecification(`The reference ${ref} is remote, and a build uses no network.`, at(), REMOTE_HINT)
    const { path, anchor: fragment } = parseLocalUrl(ref)
    const root = this.#read(path ? posix.join(posix.dirname(from), path) : from, at)
    const steps = fragment
      .split('/')
      .slice(1)
      .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'))
    const target = /^[^/]/.test(fragment)
      ? anchorIn(root, fragment)
      : steps.reduce((node, step) => node.own(Array.isArray(node.value) ? Number(step) : step), root)
    if (!target?.exists) failSpecification(`The reference ${ref} leads nowhere.`, at())
    this.#targets.set(key, target)
    return target
  }
}

export const REMOTE_HINT = 'Download that file into the project, and name it by its path.'

function anchorIn(root: SpecNode, name: string): SpecNode | undefined {
  const seen = new Set<unknown>()
  const nodes = [root]
  for (const node of nodes) {
    if (asRecord(node.value).$anchor === name) return node
    if (typeof node.value !== 'object' || node.value === null || seen.has(node.value)) continue
    seen.add(node.value)
    for (const key of Object.keys(node.value))
      nodes.push(node.own(Array.isArray(node.value) ? Number(key) : key))
  }
  return undefined
}
