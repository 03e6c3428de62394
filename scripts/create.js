// npm run create -- <dir> [options for void-md init]
import { vendorTarballs } from './vendor-tarballs.js'
import { fail, forgetCheckout, installAndBuild, run, typedIn } from './workspace.js'

const USAGE = 'Usage: npm run create -- <dir> [--framework <name>] [--template docs|plain] [--yes]'
const args = process.argv.slice(2)
const hasFolder = args.some(
  (word, index) => !word.startsWith('-') && !['--framework', '--template'].includes(args[index - 1]),
)
// Without a folder, the site would be written into the checkout.
if (!hasFolder) fail(USAGE)

installAndBuild()
// Imported late, since they were just built.
const { CommandError } = await import('../packages/md/dist/cli/command/errors.js')
const { setUpSite } = await import('../packages/md/dist/cli/init/init.js')
const { printSteps } = await import('../packages/md/dist/cli/init/next-steps.js')

process.chdir(typedIn)
forgetCheckout()
try {
  const { target, notes, steps } = await setUpSite(args, vendorTarballs)
  for (const step of steps.install) run(step, target)
  printSteps(notes, [...steps.enter, steps.serve])
} catch (error) {
  if (!(error instanceof CommandError || error.syscall)) throw error
  console.error(error.message)
  process.exitCode = error.exitCode ?? 1
}
