// Reads a single declaration: its doc comment, its types and its signature.
import { Node, ts, type ParameterDeclaration, type Type } from 'ts-morph'
import { parseDocComment, type DocComment } from './doc-comment.ts'

export type Callable = Node & {
  getParameters(): ParameterDeclaration[]
  getReturnType(): Type
  getReturnTypeNode(): Node | undefined
}

const TYPE_FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })

export function readDocComment(node: Node): DocComment {
  const owner = Node.isVariableDeclaration(node)
    ? (node.getVariableStatement() ?? node)
    : (node.getParentIfKind(ts.SyntaxKind.ExportAssignment) ?? node)
  const comments = owner.getLeadingCommentRanges().map((range) => range.getText())
  return parseDocComment(comments.findLast((text) => text.startsWith('/**')) ?? '')
}

export function isPublic(node: Node): boolean {
  const { tags } = readDocComment(node)
  const isHidden =
    ts.getCombinedModifierFlags(node.compilerNode as ts.Declaration) &
    ts.ModifierFlags.NonPublicAccessibilityModifier
  return !isHidden && !tags.has('internal') && !tags.has('private') && !nameOf(node).startsWith('#')
}

export function nameOf(node: Node): string {
  if (Node.isConstructorDeclaration(node)) return 'constructor'
  const { name } = node.compilerNode as ts.NamedDeclaration
  return name ? (ts.isStringLiteral(name) ? name.text : name.getText()) : ''
}

/** Prints a node as it is written in the source, but without comments. */
export function printNode(node: Node): string {
  const text = node.getText().replace(/\r\n?/g, '\n')
  if (!/\n|\/[/*]/.test(text)) return text
  return printer
    .printNode(ts.EmitHint.Unspecified, node.compilerNode, node.getSourceFile().compilerNode)
    .replace(/^ +/gm, (spaces) => spaces.slice(spaces.length / 2))
}

function printInferred(type: Type, at: Node): string {
  // TypeScript prints `import("/absolute/path").Name`, which would put this machine's paths into the page.
  return type.getText(at, TYPE_FORMAT).replace(/import\("[^"]*"(?:, \{.*?\} \})?\)\./g, '')
}

export function printType(node: Node): string {
  const written = Node.isTyped(node)
    ? node.getTypeNode()
    : Node.isGetAccessorDeclaration(node)
      ? node.getReturnTypeNode()
      : undefined
  return written ? printNode(written) : printInferred(node.getType(), node)
}

export function printReturnType(node: Callable): string {
  const written = node.getReturnTypeNode()
  return written ? printNode(written) : printInferred(node.getReturnType(), node)
}

/** Finds the function that a declaration is, is initialised with, or has as its written type. */
export function findCallable(node: Node): Callable | undefined {
  const value =
    Node.isInitializerExpressionGetable(node) && !(Node.isTyped(node) && node.getTypeNode())
      ? node.getInitializer()
      : undefined
  const isCallable = (found: Node | undefined): found is Callable =>
    found !== undefined &&
    ts.isFunctionLike(found.compilerNode) &&
    !Node.isIndexSignatureDeclaration(found) &&
    !Node.isGetAccessorDeclaration(found) &&
    !Node.isSetAccessorDeclaration(found)
  return [node, value, Node.isTyped(node) ? node.getTypeNode() : undefined].find(isCallable)
}

export function parameterName(parameter: ParameterDeclaration): string {
  return (parameter.isRestParameter() ? '...' : '') + printNode(parameter.getNameNode()).replace(/\s+/g, ' ')
}

export function isOptional(parameter: ParameterDeclaration): boolean {
  return parameter.isOptional() && !parameter.isRestParameter()
}

function printTypeParameters(node: Node): string {
  const list = Node.isTypeParametered(node) ? node.getTypeParameters() : []
  return list.length > 0 ? `<${list.map(printNode).join(', ')}>` : ''
}

function printParameter(parameter: ParameterDeclaration): string {
  return `${parameterName(parameter)}${isOptional(parameter) ? '?' : ''}: ${printType(parameter)}`
}

const LINE_WIDTH = 80

function callSignature(start: string, node: Callable, beforeResult: string): string {
  const parameters = node.getParameters().map(printParameter)
  const result = Node.isConstructorDeclaration(node) ? '' : beforeResult + printReturnType(node)
  const head = start + printTypeParameters(node)
  const line = `${head}(${parameters.join(', ')})${result}`
  if (line.length <= LINE_WIDTH || parameters.length === 0) return line
  return `${head}(\n${parameters.map((text) => `  ${text.replaceAll('\n', '\n  ')}`).join(',\n')}\n)${result}`
}

/** The public members of an interface, an object type or an enum. Undefined for any other declaration. */
export function listedMembers(node: Node): Node[] | undefined {
  const type = Node.isTypeAliasDeclaration(node) ? node.getTypeNode() : node
  return Node.isInterfaceDeclaration(type) || Node.isTypeLiteral(type) || Node.isEnumDeclaration(type)
    ? (type.getMembers() as Node[]).filter(isPublic)
    : undefined
}

/** Prints a declaration without its implementation. `name` is the name under which it is exported. */
export function printSignature(node: Node, name: string): string {
  const written = Node.isModifierable(node) ? node.getModifiers().map((word) => word.getText()) : []
  const modifiers = written.filter((word) => /^(?:static|abstract|readonly|const)$/.test(word))
  const start = (...words: string[]): string => [...modifiers, ...words].join(' ')
  const title = name + printTypeParameters(node)
  const heritage = Node.isHeritageClauseable(node)
    ? node.getHeritageClauses().map((clause) => clause.getText().replace(/\s+/g, ' '))
    : []
  const members = listedMembers(node)?.map(
    (member) =>
      `  ${printNode(member).replace(/[;,]$/, '').replaceAll('\n', '\n  ')}${Node.isEnumMember(member) ? ',' : ''}\n`,
  )
  const body = members?.length ? `{\n${members.join('')}}` : '{}'
  const isDefault = name === 'default'
  const lead = isDefault ? 'export default ' : ''
  /** A default export is shown with the name that it has in its file, if any. */
  const declaredName = isDefault ? nameOf(node) : name
  if (Node.isClassDeclaration(node))
    return lead + start('class', declaredName + printTypeParameters(node), ...heritage).trimEnd()
  if (Node.isInterfaceDeclaration(node)) return start('interface', title, ...heritage, body)
  if (Node.isEnumDeclaration(node)) return start('enum', name, body)
  if (Node.isTypeAliasDeclaration(node)) return `type ${title} = ${members ? body : printType(node)}`
  if (Node.isModuleDeclaration(node) || Node.isSourceFile(node)) return `namespace ${name}`
  if (Node.isFunctionDeclaration(node)) return callSignature(`${lead}function ${declaredName}`, node, ': ')

  const callable = findCallable(node)
  const label = Node.isVariableDeclaration(node)
    ? `${node.getVariableStatement()?.getDeclarationKind() ?? 'const'} ${name}`
    : start(
        ...(Node.isGetAccessorDeclaration(node) && !node.getSetAccessor() ? ['readonly'] : []),
        name + (Node.isQuestionTokenable(node) && node.hasQuestionToken() ? '?' : ''),
      )
  if (callable === node && !Node.isExpression(node)) return callSignature(label, callable, ': ')
  const typed = lead || `${label}: `
  return callable ? callSignature(typed, callable, ' => ') : typed + printType(node)
}
