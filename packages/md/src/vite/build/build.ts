import type { Environment, Plugin } from 'vite'
import { count } from '../../system/report.ts'
import type { VoidMarkdownApi } from '../project/api.ts'
import type { GetProject, Project } from '../project/project.ts'
import { failBuild, reportDiagnostics } from './outcome.ts'
import { outputPlugin } from './output.ts'
import { withProgress } from './progress.ts'
import { SiteBuild } from './site-build.ts'

/** The plugins that run the stages of a `SiteBuild` from the hooks of Vite's client build. */
export function buildPlugins(getProject: GetProject, api: VoidMarkdownApi): Plugin[] {
  const builds = new WeakMap<Project, SiteBuild>()
  const buildIn = (environment: Environment): SiteBuild | undefined =>
    ['client', 'ssr'].includes(environment.name) ? builds.get(getProject(environment)) : undefined

  const stages: Plugin = {
    name: 'void-md:build',
    apply: 'build',
    buildApp: {
      order: 'post',
      // Only the client environment is built, since it runs the SSR build itself. Vite's default would run that twice.
      async handler(builder) {
        const { client } = builder.environments
        if (!client || client.isBuilt || getProject(client).kind !== 'site') return
        await builder.build(client).catch((error: unknown) => failBuild(getProject(client), error))
      },
    },
    // The SSR build runs here because it must end before the client's `buildStart`: both builds use the same plugin
    // objects, and plugins reset their state in that hook.
    async options() {
      const project = getProject(this.environment)
      if (project.kind !== 'site' || this.environment.name !== 'client') return
      const settings = this.environment.config.build
      if (settings.watch) this.error('A site cannot be built with --watch. Use the dev server: `vite`.')
      const build = new SiteBuild(project, settings)
      builds.set(project, build)
      await build.bundleSsr().catch(async (error: unknown) => {
        await build.close()
        throw error
      })
    },
    async buildStart() {
      const build = buildIn(this.environment)
      if (this.environment.name === 'ssr') await build?.emitSsrEntries(this)
      else build?.browser.bundle.emit(this, getProject(this.environment).browserEntries)
    },
    generateBundle: {
      order: 'post',
      async handler(_options, output) {
        const build = buildIn(this.environment)
        build?.sideOf(this.environment.name).bundle.read(output)
        if (!build || this.environment.name === 'ssr') return
        const project = getProject(this.environment)
        const report = await withProgress(project, (show) => build.renderPages(this, output, show))
        if (api.onResult) return api.onResult(report)
        reportDiagnostics(project, report)
        build.passedReport = report
      },
    },
    writeBundle: {
      // This runs before other plugins' `writeBundle`, which expect to find the site in the output folder.
      order: 'pre',
      sequential: true,
      handler() {
        if (this.environment.name === 'client') buildIn(this.environment)?.publish()
      },
    },
    closeBundle: {
      order: 'post',
      sequential: true,
      async handler() {
        const project = getProject(this.environment)
        const build = builds.get(project)
        if (this.environment.name !== 'client' && build) return
        builds.delete(project)
        await (build ?? project).close()
        // A later plugin may have failed the build after the pages were rendered, and then nothing was published.
        if (!build?.passedReport || (build.staged && !build.isPublished)) return
        const { pages, onDemand, diagnostics } = build.passedReport
        const seconds = ((performance.now() - build.started) / 1000).toFixed(1)
        project.vite.logger.info(
          `${count(pages, 'page')} built in ${seconds} s, ${onDemand ? `${onDemand} rendered on demand, ` : ''}${count(diagnostics.length, 'warning')}`,
        )
      },
    },
  }

  return [stages, outputPlugin(buildIn)]
}
