import type { SpecNode } from './node.ts'

const METHODS = /^(?:get|put|post|delete|options|head|patch|trace|query)$/

export interface Specification {
  file: string
  /** Its own file, and all those that its references lead to. */
  files: string[]
  root: SpecNode
  operations: Operation[]
  /** The operations by `operationKey()`, with the method in capitals. Of two with one key, it has the first. */
  byKey: Map<string, Operation>
}

export interface Operation {
  specification: Specification
  /** The HTTP method, in capitals. */
  method: string
  /** The URL's path. For a webhook, it is the webhook's name. */
  path: string
  isWebhook: boolean
  isHidden: boolean
  title: string
  tag: string | undefined
  node: SpecNode
  pathItem: SpecNode
}

export function readMethods(pathItem: SpecNode): Array<[method: string, operation: SpecNode]> {
  const keys = new Set(pathItem.chain.flatMap(({ value }) => Object.keys(Object(value))))
  const usual = [...keys]
    .filter((key) => METHODS.test(key))
    .map((key): [string, SpecNode] => [key.toUpperCase(), pathItem.get(key)])
  return [...usual, ...pathItem.get('additionalOperations').entries()]
}

/** With `groups` in `x-mint`, Mintlify shows an operation only to readers who have signed in. */
export function isHidden(node: SpecNode): boolean {
  return (
    node.flag('x-hidden') || node.flag('x-internal') || node.get('x-mint').get('groups').items().length > 0
  )
}

export function readSpecification(
  file: string,
  { root, files }: Pick<Specification, 'root' | 'files'>,
): Specification {
  const specification: Specification = { file, files, root, operations: [], byKey: new Map() }
  for (const key of ['paths', 'webhooks', 'x-webhooks']) {
    for (const [path, pathItem] of root.get(key).entries()) {
      for (const [method, node] of key === 'paths' && path.startsWith('x-') ? [] : readMethods(pathItem)) {
        const [tag] = node.get('tags').items()
        const title =
          node.text('summary') ?? node.text('operationId') ?? (key === 'paths' ? `${method} ${path}` : path)
        specification.operations.push({
          specification,
          method,
          path,
          node,
          pathItem,
          isWebhook: key !== 'paths',
          isHidden: isHidden(node) || isHidden(pathItem),
          title: title.replace(/\s+/g, ' '),
          tag: tag && String(tag.value),
        })
      }
    }
  }
  for (const operation of specification.operations.toReversed()) {
    const key = operationKey(operation).replace(/^\S+/, (method) => method.toUpperCase())
    specification.byKey.set(key, operation)
  }
  return specification
}

/** The operation as a page's frontmatter names it, such as `GET /users`. */
export function operationKey({ method, path, isWebhook }: Operation): string {
  return `${isWebhook ? 'WEBHOOK' : method} ${path}`
}

/** The parameters of an operation and of its path. Where both have one, the operation's wins. */
export function readParameters({ pathItem, node }: Operation): SpecNode[] {
  const all = [pathItem, node].flatMap((owner) => owner.get('parameters').items())
  const identify = (parameter: SpecNode): string => {
    const [place, name = ''] = [parameter.text('in'), parameter.text('name')]
    return `${place} ${place === 'header' ? name.toLowerCase() : name}`
  }
  return [...new Map(all.map((parameter) => [identify(parameter), parameter])).values()].filter(
    (parameter) => !isHidden(parameter),
  )
}

export function readServerUrl({ node, pathItem, specification }: Operation): string {
  const [server] = [node, pathItem, specification.root].flatMap((owner) => owner.get('servers').items())
  const url = server?.text('url') ?? ''
  return url
    .replace(/\{([^{}]+)\}/g, (hole, name: string) =>
      String(server?.get('variables').get(name).get('default').value ?? hole),
    )
    .replace(/\/+$/, '')
}

/** Each way to authenticate is a list of schemes that are needed together. */
export function readSecurity({
  node,
  specification: { root },
  isWebhook,
}: Operation): Array<Array<{ name: string; scheme: SpecNode; scopes: string[] }>> {
  const own = node.get('security')
  return (own.exists || isWebhook ? own : root.get('security')).items().map((way) =>
    way.entries().map(([name, scopes]) => ({
      name,
      scheme: root.get('components').get('securitySchemes').get(name),
      scopes: scopes.items().map(({ value }) => String(value)),
    })),
  )
}
