export const PACKAGE_MANAGERS = ['npm', 'pnpm', 'yarn', 'bun'] as const

type Manager = (typeof PACKAGE_MANAGERS)[number]
type Other = Exclude<Manager, 'npm'>

/**
 * An npm command at the start of a line, after a prompt or variables, or after `&&`, `||` or `;`. Quoted text and
 * comments match first, without groups, so that a command inside them is left alone.
 */
const COMMAND =
  /"[^"\n]*"|'[^'\n]*'|(?<!\S)#.*|((?:^[ \t]*(?:[$>] +)?|(?:&&|\|\||;) *)(?:\w+=[^\s;&|]* +)*(?:sudo +)?)(np[mx](?: +(?:"[^"\n]*"|'[^'\n]*'|[^\s"'#&|;])+)+)/gm
const WORD = /(?:"[^"]*"|'[^']*'|\S)+/g

const RUNNERS = { pnpm: ['pnpm', 'dlx'], yarn: ['yarn', 'dlx'], bun: ['bunx'] }
const FLAGS = new Map<string, Record<Other, string>>([
  ['-D', { pnpm: '-D', yarn: '-D', bun: '-d' }],
  ['--save-dev', { pnpm: '--save-dev', yarn: '--dev', bun: '--dev' }],
  ['--save-exact', { pnpm: '--save-exact', yarn: '--exact', bun: '--exact' }],
  ['--save-optional', { pnpm: '--save-optional', yarn: '--optional', bun: '--optional' }],
  ['-O', { pnpm: '-O', yarn: '-O', bun: '--optional' }],
  ['--save-peer', { pnpm: '--save-peer', yarn: '--peer', bun: '--peer' }],
])

/** The flags of `npm install` that the others have too, or that `changePackages` rewrites. */
const SHARED_FLAG =
  /^(?:-[gESP]|--(?:global|save|save-prod|force|ignore-scripts|production|verbose|registry=.*))$/
/** The flags with which npm chooses where a command runs. `-w` means the workspace's root to pnpm. */
const WORKSPACE_FLAG = /^(?:-ws?|-C|--(?:workspaces?|prefix|if-present|include-workspace-root))(?:=|$)/
const OMIT_DEV = / --(?:omit[ =]+dev|only[ =]+prod(?:uction)?)(?= |$)/
const CHANGES_PACKAGES = /^(?:install|i|add|ci|uninstall|remove|rm|un)$/

/**
 * Rewrites the npm commands in a shell script. What has no sure equivalent stays as it is. `onOwnFlag` is called for a
 * command that stays because of a flag, with the command's offset in the script.
 */
export function convertCommands(
  script: string,
  manager: Manager,
  onOwnFlag?: (flag: string, offset: number) => void,
): string {
  if (manager === 'npm') return script
  return script.replace(
    COMMAND,
    (all, before: string | undefined, command: string | undefined, offset: number) => {
      const written = command?.replace(OMIT_DEV, ' --production').match(WORD)
      const words = written && convert(written, manager)
      if (!words) return all
      const flag = findOwnFlag(written)
      if (flag) onOwnFlag?.(flag, offset)
      return flag ? all : before + words.join(' ')
    },
  )
}

/** A flag that other package managers lack, or read in another way. */
function findOwnFlag([program, verb = '', ...args]: string[]): string | undefined {
  if (program === 'npx') {
    const first = isYes(verb) ? args[0] : verb
    return first?.startsWith('-') ? first : undefined
  }
  const flags = (args.includes('--') ? args.slice(0, args.indexOf('--')) : args).filter((word) =>
    word.startsWith('-'),
  )
  return flags.find((flag) =>
    CHANGES_PACKAGES.test(verb) ? !FLAGS.has(flag) && !SHARED_FLAG.test(flag) : WORKSPACE_FLAG.test(flag),
  )
}

function isYes(word: string): boolean {
  return word === '-y' || word === '--yes'
}

function convert([program, verb = '', ...args]: string[], manager: Other): string[] | undefined {
  if (program === 'npx') {
    const words = [verb, ...args]
    return [...RUNNERS[manager], ...(isYes(verb) ? args : words)]
  }
  // Only npm needs `--` to pass flags on.
  const passed = args.includes('--') ? args.toSpliced(args.indexOf('--'), 1) : args
  const hasName = args.some((word) => !word.startsWith('-'))
  const withoutSaveFlags = args.filter((word) => !FLAGS.has(word))
  switch (verb) {
    case 'install':
    case 'i':
    case 'add':
      return changePackages(hasName ? 'add' : 'install', args, manager)
    case 'uninstall':
    case 'remove':
    case 'rm':
    case 'un':
      return changePackages('remove', withoutSaveFlags, manager)
    case 'ci':
      return [manager, 'install', '--frozen-lockfile', ...args]
    case 'run':
    case 'run-script':
      return [manager, 'run', ...passed]
    case 'start':
    case 'test':
      // `bun test` is Bun's own test runner, not the script.
      return [manager, ...(manager === 'bun' ? ['run'] : []), verb, ...passed]
    case 'create':
    case 'init':
      return hasName ? [manager, 'create', ...passed.map((word) => withoutLatest(word, manager))] : undefined
    default:
      return undefined
  }
}

function changePackages(verb: string, args: string[], manager: Other): string[] {
  const isGlobal = (word: string): boolean => word === '-g' || word === '--global'
  const words = args
    .filter((word) => !/^(?:--save|-S|--save-prod|-P)$/.test(word))
    .map((word) => FLAGS.get(word)?.[manager] ?? word)
  return manager === 'yarn' && words.some(isGlobal)
    ? ['yarn', 'global', verb, ...words.filter((word) => !isGlobal(word))]
    : [manager, verb, ...words]
}

/** Yarn 1 would take `@latest` for a part of the program's name, and fetches the latest version anyway. */
function withoutLatest(word: string, manager: Other): string {
  return manager === 'yarn' ? word.replace(/@latest$/, '') : word
}
