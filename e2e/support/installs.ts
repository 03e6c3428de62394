import { exec } from 'node:child_process'
import { once } from 'node:events'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { basename, delimiter, dirname, join, relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest'
import { version } from '../../scripts/workspace.js'
import { userEnvironment, workspace } from './project.ts'

/**
 * Gives a test file what `createInstalls` makes, from its first `beforeAll` on. A test fails if it has asked the
 * registry for the `@void` scope, which is someone else's.
 */
export function useInstalls() {
  const installs = {}
  beforeAll(async () => void Object.assign(installs, await createInstalls()))
  afterAll(() => installs.dispose?.())
  afterEach(() => expect(installs.asked.splice(0), "requests for the registry's @void scope").toEqual([]))
  return installs
}

/**
 * A temporary folder in which to install for real, with the packed tarballs. A local server stands in for the
 * registry's `@void` scope, and `asked` is what has been requested from it.
 */
async function createInstalls() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'void-md-install-')))
  const asked = []
  const registry = createServer((request, response) => {
    asked.push(decodeURIComponent(request.url))
    response.writeHead(404).end('{}')
  })
  await once(registry.listen(0, '127.0.0.1'), 'listening')

  // Without what the package manager or a git hook that runs the tests has told its children.
  const inherited = Object.entries(userEnvironment()).filter(
    ([name]) => !/^(npm_config_(user_agent|local_prefix|package|call|loglevel)|GIT_.*|CI)$/i.test(name),
  )
  const env = {
    ...Object.fromEntries(inherited),
    // With `true`, `npm ci` may trust an older list of versions than the one that the lock file was made from.
    npm_config_prefer_offline: 'false',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
  }

  const withPnpm = { ...env, PATH: inject('pnpmFolder') + delimiter + process.env.PATH }

  /**
   * Runs a command line as a user would type it, and gives all that it printed. It must succeed. Only a command
   * that needs pnpm gets it, since our own scripts must work on a machine that has just Node and npm.
   */
  const run = (command, cwd, needsPnpm = command.startsWith('pnpm ')) =>
    new Promise((resolve, reject) => {
      exec(command, { cwd, env: needsPnpm ? withPnpm : env, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
        error ? reject(new Error(`${command} failed:\n${stdout}${stderr}`)) : resolve(stdout + stderr),
      )
    })

  cpSync(inject('tarballs'), join(root, 'release'), { recursive: true })

  const installs = {
    asked,
    run,
    /** The absolute path. */
    tarball: (name) => join(root, 'release', `void-${name}-${version}.tgz`),
    /** A new folder beside `release/`. It holds only the settings that point to the stand-in registry. */
    folder(name) {
      mkdirSync(join(root, name))
      writeFileSync(
        join(root, name, '.npmrc'),
        `@void:registry=http://127.0.0.1:${registry.address().port}/\n`,
      )
      return join(root, name)
    },
    /** The same, with these files and a package.json that names our packages `own` as tarballs, and `others`. */
    site(name, files, own, others) {
      const site = installs.folder(name)
      const tarballs = Object.fromEntries(
        own.map((short) => [`@void/${short}`, `file:${installs.tarball(short)}`]),
      )
      const manifest = JSON.stringify({ type: 'module', dependencies: { ...tarballs, ...others } })
      for (const [path, text] of Object.entries({ ...files, 'package.json': manifest })) {
        mkdirSync(dirname(join(site, path)), { recursive: true })
        writeFileSync(join(site, path), text)
      }
      return site
    },
    /** A copy of the work tree, with nothing installed or built. */
    checkout(name) {
      const folder = join(root, name)
      cpSync(workspace, folder, {
        recursive: true,
        filter: (path) =>
          !['node_modules', 'dist', '.git', '.tmp', 'release'].includes(basename(relative(workspace, path))),
      })
      return folder
    },
    /** The files of an earlier commit of this repository, with nothing installed or built. */
    async checkoutAt(commit) {
      const folder = join(root, commit)
      await run(`git cat-file -e ${commit}`, workspace).catch(() => {
        throw new Error(
          `This clone lacks the commit ${commit}. If it is shallow, run \`git fetch --unshallow\`.`,
        )
      })
      await run(`git clone --quiet --shared --no-checkout . "${folder}"`, workspace)
      await run(`git checkout --quiet ${commit}`, folder)
      return folder
    },
    /** Makes the folder a repository with one commit. */
    async commit(folder) {
      const git = 'git -c user.name=test -c user.email=test@example.org -c commit.gpgsign=false'
      await run(`git init --quiet && git add . && ${git} commit --quiet --no-verify -m test`, folder)
    },
    /** Commits the work tree's files to a new repository, and gives its URL. */
    async repository() {
      const folder = installs.checkout('repository')
      await installs.commit(folder)
      return `git+${pathToFileURL(folder)}`
    },
    async dispose() {
      registry.close()
      // npx keeps each tarball's installation for ever.
      const kept = join((await run('npm --silent config get cache', root)).trim(), '_npx')
      for (const name of existsSync(kept) ? readdirSync(kept) : []) {
        const manifest = join(kept, name, 'package.json')
        if (existsSync(manifest) && readFileSync(manifest, 'utf8').includes(basename(root)))
          rmSync(join(kept, name), { recursive: true, force: true })
      }
      rmSync(root, { recursive: true, force: true, maxRetries: 3 })
    },
  }
  return installs
}
