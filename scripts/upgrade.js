// npm run upgrade -- <dir>
import { resolve } from 'node:path'
import { readSite, UpgradeError, upgradeSite } from './upgrade-site.js'
import { packTarballs } from './vendor-tarballs.js'
import { fail, forgetCheckout, installAndBuild, typedIn } from './workspace.js'

const args = process.argv.slice(2)
if (args.length !== 1 || args[0].startsWith('-')) fail('Usage: npm run upgrade -- <dir>')

try {
  const site = readSite(resolve(typedIn, args[0]))
  installAndBuild()
  const tarballs = packTarballs(site.vendored.map(({ name }) => name))
  forgetCheckout()
  console.log(`\n${upgradeSite(site, tarballs)}`)
} catch (error) {
  if (!(error instanceof UpgradeError || error.syscall)) throw error
  console.error(error.message)
  process.exitCode = 1
}
