import type { Environment, Plugin } from 'vite'
import type { SiteReport } from '../../site/write-site.ts'
import { count } from '../../system/report.ts'
import { Project, type ProjectOf } from '../project/project.ts'
import { failBuild, reportDiagnostics } from './outcome.ts'
import { outputPlugin } from './output.ts'
import { createProgress } from './progress.ts'
import { SiteBuild } from './site-build.ts'
import { reportAsOutDir, takeOverOutDir } from './take-over.ts'

interface RunningBuild {
  build: SiteBuild
  started: number
  restoreSettings(): void
  restoreLogger?(): void
  report?: SiteReport
  isWritten?: boolean
}

function close({ build, restoreSettings, restoreLogger }: RunningBuild): Promise<void> {
  restoreSettings()
  restoreLogger?.()
  return build.close()
}

/** Builds a site. A listener, if there is one, reports the diagnostics itself and decides what fails. */
export function buildPlugins(
  projectOf: ProjectOf,
  listener: () => ((result: SiteReport) => void) | undefined,
): Plugin[] {
  const builds = new WeakMap<Project, RunningBuild>()
  const runningIn = (environment: Environment): RunningBuild | undefined =>
    ['client', 'ssr'].includes(environment.name) ? builds.get(projectOf(environment)) : undefined

  const stages: Plugin = {
    name: 'void-md:build',
    apply: 'build',
    buildApp: {
      order: 'post',
      // Builds only the client environment, which bundles the server's side itself. By default Vite would build that twice.
      async handler(builder) {
        const { client } = builder.environments
        if (!client || client.isBuilt || projectOf(client).use !== 'site') return
        await builder.build(client).catch((error: unknown) => failBuild(projectOf(client), error))
      },
    },
    // The server's build must end before the client's `buildStart`, since both use the same plugin objects, and
    // plugins reset their state in that hook.
    async options() {
      const project = projectOf(this.environment)
      if (project.use !== 'site' || this.environment.name !== 'client') return
      const settings = this.environment.config.build
      if (settings.watch) this.error('A site cannot be built with --watch. Use the dev server: `vite`.')
      const build = new SiteBuild(project, settings)
      const running: RunningBuild = {
        build,
        started: performance.now(),
        restoreSettings: takeOverOutDir(this.environment),
        restoreLogger: build.staged && reportAsOutDir(project, build.staged.path),
      }
      builds.set(project, running)
      await build.bundleSsr().catch(async (error: unknown) => {
        await close(running)
        throw error
      })
    },
    async buildStart() {
      const build = runningIn(this.environment)?.build
      if (this.environment.name === 'ssr') await build?.emitSsrEntries(this)
      else build?.browser.bundle.emit(this, projectOf(this.environment).browserEntries)
    },
    generateBundle: {
      order: 'post',
      async handler(_options, output) {
        const running = runningIn(this.environment)
        running?.build.sideOf(this.environment.name).bundle.read(output)
        if (!running || this.environment.name === 'ssr') return
        running.restoreSettings()
        const project = projectOf(this.environment)
        const progress = createProgress(project)
        const report = await running.build.renderPages(this, output, progress.show).finally(progress.clear)
        const onResult = listener()
        if (onResult) return onResult(report)
        reportDiagnostics(project, report)
        running.report = report
      },
    },
    writeBundle: {
      // Before other plugins, which expect the site in the output folder by now.
      order: 'pre',
      sequential: true,
      handler() {
        const running = this.environment.name === 'client' && runningIn(this.environment)
        if (!running) return
        running.build.publish()
        running.isWritten = true
      },
    },
    closeBundle: {
      order: 'post',
      sequential: true,
      async handler() {
        const project = projectOf(this.environment)
        const running = builds.get(project)
        if (this.environment.name !== 'client' && running) return
        builds.delete(project)
        await (running ? close(running) : project.close())
        // A later plugin may have failed the build after the pages were rendered.
        if (!running?.report || (running.build.staged && !running.isWritten)) return
        const { pages, onDemand, diagnostics } = running.report
        const seconds = ((performance.now() - running.started) / 1000).toFixed(1)
        project.vite.logger.info(
          `${count(pages, 'page')} built in ${seconds} s, ${onDemand ? `${onDemand} rendered on demand, ` : ''}${count(diagnostics.length, 'warning')}`,
        )
      },
    },
  }

  return [stages, outputPlugin((environment) => runningIn(environment)?.build)]
}
