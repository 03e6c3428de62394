import { posix } from 'node:path'
import type { BuildOptions } from 'vite'
import { Project } from '../project/project.ts'

/**
 * Keeps Vite from emptying and filling the output folder before it is known whether the build succeeds. Returns
 * how to give it its settings back, for other plugins to read once that moment has passed.
 */
export function takeOverOutDir(build: BuildOptions): () => void {
  const { emptyOutDir, copyPublicDir } = build
  Object.assign(build, { emptyOutDir: false, copyPublicDir: false })
  return () => void Object.assign(build, { emptyOutDir, copyPublicDir })
}

/** Has Vite's list of files name the output folder, in place of the staging one. Returns how to stop. */
export function reportAsOutDir(
  { vite: { logger }, config: { root, outDir } }: Project,
  stagingDir: string,
): () => void {
  const { info } = logger
  const [staging = '', final = ''] = [stagingDir, outDir].map((folder) => posix.relative(root, folder))
  logger.info = (message, options) => info.call(logger, message.replaceAll(staging, final), options)
  return () => void (logger.info = info)
}
