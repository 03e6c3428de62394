// Keeps Vite away from the output folder while a build is staged. Each function returns one that undoes its change.
import { posix } from 'node:path'
import type { BuildOptions } from 'vite'
import type { Project } from '../project/project.ts'

/** Stops Vite from emptying and filling the output folder before the build is known to succeed. */
export function takeOverOutDir(build: BuildOptions): () => void {
  const { emptyOutDir, copyPublicDir } = build
  Object.assign(build, { emptyOutDir: false, copyPublicDir: false })
  // Other plugins read these settings later in the build, so they must be given back.
  return () => void Object.assign(build, { emptyOutDir, copyPublicDir })
}

/** Makes the list of files that Vite prints name the output folder, and not the staging folder. */
export function reportAsOutDir(
  { vite: { logger }, config: { root, outDir } }: Project,
  stagingDir: string,
): () => void {
  const { info } = logger
  const [staging = '', final = ''] = [stagingDir, outDir].map((folder) => posix.relative(root, folder))
  logger.info = (message, options) => info.call(logger, message.replaceAll(staging, final), options)
  return () => void (logger.info = info)
}
