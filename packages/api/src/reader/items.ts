// Reads one export or member into an `Item`, merging all its declarations.
import { Node } from 'ts-morph'
import type { Item, Row, Table } from '../model.ts'
import {
  findCallable,
  readDocComment,
  isOptional,
  isPublic,
  listedMembers,
  nameOf,
  parameterName,
  printNode,
  printReturnType,
  printSignature,
  printType,
  type Callable,
} from './declarations.ts'
import { parameterDescriptions, splitType, type DocComment } from './doc-comment.ts'

export type Resolver = (name: string, from: Node) => string | undefined

function unique<Value>(values: Value[]): Value[] {
  return [...new Set(values)]
}

/** Keeps the public declarations, but drops the implementation of overloads, and a setter that has a getter. */
function documentedDeclarations(nodes: Node[]): Node[] {
  const all = unique(
    nodes.flatMap((node) =>
      Node.isOverloadable(node) && node.isImplementation()
        ? [...(node.getOverloads() as unknown as Node[]), node]
        : node,
    ),
  )
  const hasOverloads = all.some((node) => Node.isOverloadable(node) && node.isOverload())
  const hasGetter = all.some(Node.isGetAccessorDeclaration)
  return all.filter(
    (node) =>
      isPublic(node) &&
      !(hasOverloads && Node.isOverloadable(node) && node.isImplementation()) &&
      !(hasGetter && Node.isSetAccessorDeclaration(node)),
  )
}

/** Returns undefined if no declaration is public. `outer` lists the owners, to stop at a namespace within itself. */
export function readItem(
  name: string,
  anchor: string,
  nodes: Node[],
  resolver: Resolver,
  outer: Node[] = [],
): Item | undefined {
  const documented = documentedDeclarations(nodes)
  const [first] = documented
  if (!first) return undefined
  const docs = unique([...documented, ...nodes.filter(isPublic)]).map(readDocComment)
  const tagged = (...tags: string[]): string[] =>
    unique(docs.flatMap((doc) => tags.flatMap((tag) => doc.tags.get(tag) ?? [])))
  const callables = documented.flatMap((node) => findCallable(node) ?? [])
  const results = unique(
    callables.filter((node) => !Node.isConstructorDeclaration(node)).map(printReturnType),
  )
  const [returnText] = tagged('returns', 'return')
  const hasResult = results.length > 0 && (returnText !== undefined || String(results) !== 'void')
  const own = outer.length > 0 ? nameOf(first) || name.replace(/.*\./, '') : name
  return {
    name,
    anchor,
    signatures: unique(documented.map((node) => printSignature(node, own))),
    deprecated: tagged('deprecated')[0],
    description: [
      ...unique(docs.map(({ description }) => description)),
      ...tagged('remarks'),
      ...tagged('see').map((text) => `See ${text}`),
    ]
      .filter(Boolean)
      .join('\n\n'),
    table: readTable(documented, callables, docs),
    returns: hasResult
      ? { type: results.join(' | '), description: splitType(returnText ?? '')[1] }
      : undefined,
    throws: tagged('throws', 'throw')
      .map(splitType)
      .map(([type, rest]) => (type ? `{@linkcode ${type}} ${rest}`.trim() : rest)),
    examples: tagged('example'),
    seed: tagged('preserve').join('\n\n') || undefined,
    members: documented.some((node) => outer.includes(node))
      ? []
      : readMembers(name, anchor, documented, resolver, [...outer, ...documented]),
    resolve: (written) => resolver(written, first),
  }
}

function readTable(nodes: Node[], callables: Callable[], docs: DocComment[]): Table | undefined {
  const texts = new Map(docs.toReversed().flatMap((doc) => [...parameterDescriptions(doc)]))
  const parameters = new Map<string, Row>()
  for (const parameter of callables.flatMap((node) => node.getParameters())) {
    const name = parameterName(parameter)
    const earlier = parameters.get(name)?.type
    const type = printType(parameter)
    const initial = parameter.getInitializer()
    parameters.set(name, {
      name,
      type: earlier?.split(' | ').includes(type) ? earlier : earlier ? `${earlier} | ${type}` : type,
      isOptional:
        isOptional(parameter) ||
        callables.some((node) => !node.getParameters().map(parameterName).includes(name)),
      default: initial && printNode(initial),
      description: texts.get(parameter.getName()) ?? readDocComment(parameter).description,
    })
  }
  if (parameters.size > 0) return { kind: 'Parameters', rows: [...parameters.values()] }

  const members = nodes
    .flatMap((node) => listedMembers(node) ?? [])
    .filter((node) => Node.isPropertySignature(node) || Node.isEnumMember(node))
  const rows = members.map((node): Row => {
    const { description, tags } = readDocComment(node)
    const deprecated = tags.get('deprecated')?.map((text) => `**Deprecated.** ${text}`) ?? []
    return {
      name: nameOf(node),
      type: Node.isEnumMember(node)
        ? (JSON.stringify(node.getValue()) ?? node.getInitializer()?.getText() ?? '')
        : printType(node),
      isOptional: Node.isPropertySignature(node) && node.hasQuestionToken(),
      default: (tags.get('default') ?? tags.get('defaultValue'))?.[0]?.replace(/^`(.*)`$/, '$1'),
      description: [...deprecated, description].join(' ').trim(),
    }
  })
  return rows.length > 0
    ? { kind: members.some(Node.isEnumMember) ? 'Members' : 'Properties', rows }
    : undefined
}

function namedMembers(node: Node): Array<[name: string, node: Node]> {
  if (Node.isModuleDeclaration(node) || Node.isSourceFile(node))
    return [...node.getExportedDeclarations()]
      .flatMap(([name, nodes]) => nodes.map((one): [string, Node] => [name, one]))
      .sort((a, b) => a[1].getPos() - b[1].getPos())
  const withProperties = (member: Node): Node[] =>
    Node.isConstructorDeclaration(member)
      ? [member, ...member.getParameters().filter((parameter) => parameter.isParameterProperty())]
      : [member]
  const members: Node[] = Node.isClassDeclaration(node)
    ? node.getMembers().flatMap(withProperties)
    : (listedMembers(node) ?? []).filter(Node.isMethodSignature)
  return members.filter(nameOf).map((member) => [nameOf(member), member])
}

function readMembers(
  owner: string,
  anchor: string,
  nodes: Node[],
  resolver: Resolver,
  outer: Node[],
): Item[] {
  const members = nodes.flatMap(namedMembers)
  const isStatic = (node: Node): boolean => Node.isStaticable(node) && node.isStatic()
  const ofInstances = new Set(members.flatMap(([name, node]) => (isStatic(node) ? [] : name)))
  const byKey = new Map<string, Node[]>()
  for (const [name, node] of members) {
    const key = isStatic(node) && ofInstances.has(name) ? `static.${name}` : name
    byKey.set(key, [...(byKey.get(key) ?? []), node])
  }
  return [...byKey].flatMap(([key, declarations]) => {
    const item = readItem(`${owner}.${key}`, `${anchor}.${key}`, declarations, resolver, outer)
    return item ? [{ ...item, members: [] }, ...item.members] : []
  })
}
