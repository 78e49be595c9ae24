import {readFileSync} from 'node:fs'
import {runAdopt} from './adopt/index.js'
import {help, readArguments} from './arguments.js'
import {Failure, reasonOf} from './failure.js'
import {runRender} from './render.js'

/** Runs the command and gives its exit code. */
export async function main(argv: string[]): Promise<number> {
  try {
    return await run(argv)
  } catch (error) {
    const exitCode = error instanceof Failure ? error.exitCode : 1
    console.error(
      `remark-numbering: ${reasonOf(error)}${exitCode === 2 ? '\nSee `remark-numbering --help`.' : ''}`
    )
    return exitCode
  }
}

async function run(argv: string[]): Promise<number> {
  const args = readArguments(argv)
  if (args.help || args.version) {
    process.stdout.write(args.help ? help : `${version()}\n`)
    return 0
  }
  if (args.lsp) return (await import('./lsp.js')).runServer(args)
  return args.adopt ? runAdopt(args) : runRender(args)
}

function version(): string {
  return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version
}
