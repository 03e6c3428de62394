#!/usr/bin/env node
// Not in dist/, since package managers link the command before the workspace is built.
import { main } from './dist/cli/main.js'

process.exitCode = await main(process.argv.slice(2))
