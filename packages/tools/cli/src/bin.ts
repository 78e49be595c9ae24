#!/usr/bin/env node
import {main} from './main.js'

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader that stops early, such as `head`, is no fault.
  if (error.code !== 'EPIPE') console.error(`remark-numbering: Cannot write: ${error.message}`)
  process.exit(error.code === 'EPIPE' ? 0 : 1)
})

process.exitCode = await main(process.argv.slice(2))
