import { createBuilder } from 'vite'

/**
 * Builds a project in this process, which saves starting Node and loading Vite for each. It gives every error, warning
 * and note as `severity code`.
 */
export async function buildInProcess(project) {
  const builder = await createBuilder({ root: project.root, logLevel: 'silent' }, null)
  const { client } = builder.environments
  let found
  client.plugins.find(({ name }) => name === 'void-md').api.onResult = ({ diagnostics, notes }) => {
    found = [...diagnostics, ...notes].map(({ severity, code }) => `${severity} ${code}`)
  }
  await builder.build(client)
  return found
}
