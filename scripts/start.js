import { installAndBuild, pnpm } from './workspace.js'

installAndBuild()
pnpm(`--filter playground run dev ${process.argv.slice(2).join(' ')}`)
