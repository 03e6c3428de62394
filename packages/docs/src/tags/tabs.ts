// Tags for the core's tabs and code groups, and the rule by which groups switch together.
import type { DiagnosticCode, ExtensionSyntax, StockTag } from '@void/md/extension'
import { asText } from '@void/md/extension/runtime'
import type { IconSets } from '../icons/icon-sets.ts'
import { EXAMPLE_END, EXAMPLE_START } from '../markup/placeholders.ts'
import { iconProp, plainProp, type Tags } from './props.ts'

/** Groups of tabs switch together if all their labels are of one family. A slash joins the spellings of one choice. */
const FAMILIES = Object.entries({
  'package-manager': 'npm/npx pnpm/pnpx yarn bun/bunx deno',
  system: 'macos/mac/osx linux windows/win wsl',
  shell: 'bash sh zsh fish powershell/pwsh cmd nushell/nu',
  language:
    'javascript/js typescript/ts python/py go/golang rust/rs ruby/rb php java kotlin swift c c++/cpp c#/csharp/.net dart elixir scala node.js/node/nodejs curl',
}).map(([key, choices]) => ({
  key,
  values: new Map(
    choices
      .split(' ')
      .flatMap((choice) =>
        choice.split('/').map((spelling) => [spelling, choice.replace(/\/.*/, '')] as const),
      ),
  ),
}))

export const syncTabs: ExtensionSyntax['syncTabs'] = (labels) => {
  for (const { key, values: known } of FAMILIES) {
    const values = labels.flatMap((label) => known.get(label.toLowerCase().replace(/\s/g, '')) ?? [])
    if (new Set(values).size === labels.length) return { key, values }
  }
  return undefined
}

export function tabTags(icons: IconSets): Tags {
  const tab: StockTag = {
    props: ['title', 'label', 'value', 'icon'],
    render(use) {
      const label = ['title', 'label', 'value'].map((name) => plainProp(use, name)).find(Boolean)
      if (!label) use.warn('invalid-prop' satisfies DiagnosticCode<'warning'>, `<${use.name}> needs a title.`)
      return { before: [{ tab: label ?? '…', icon: iconProp(use, icons)?.toString() }] }
    },
  }
  const example: StockTag = {
    props: [],
    // The frame moves an example to the side of the page, unless the example is inside another tag.
    render: ({ parent }) => ({
      container: { name: 'code-group' },
      ...(!parent && { before: [EXAMPLE_START], after: EXAMPLE_END }),
    }),
  }
  return {
    Tabs: {
      props: ['name', 'syncKey', 'groupId'],
      render: ({ props }) => ({
        container: { name: 'tabs', sync: asText(props.name ?? props.syncKey ?? props.groupId) },
      }),
    },
    Tab: tab,
    TabItem: tab,
    CodeGroup: {
      props: ['name'],
      render: ({ props }) => ({ container: { name: 'code-group', sync: asText(props.name) } }),
    },
    RequestExample: example,
    ResponseExample: example,
    PackageManager: {
      props: ['name', 'command', 'mode', 'syncName'],
      render(use) {
        const { name, command, mode, syncName } = use.props
        const code =
          asText(command)?.replace(/^(?!np[mx]\s)/, 'npm ') ??
          ['npm install', mode === 'dev' && '-D', asText(name)].filter(Boolean).join(' ')
        return {
          container: { name: 'code-group', sync: asText(syncName), inside: [{ code, info: 'sh pm' }] },
        }
      },
    },
  }
}
