import {readFileSync} from 'node:fs'
import path from 'node:path'
import type {VFile} from 'vfile'
import {reporter} from 'vfile-reporter'
import {runAdopt} from './adopt.js'
import {help, readArguments} from './arguments.js'
import {planBook} from './book.js'
import {createConverter} from './convert.js'
import {Failure, reasonOf} from './failure.js'
import {guardInputs, readInput, writeOutput} from './files.js'
import {mathHint} from './math.js'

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
  if (args.adopt) return runAdopt(args)
  if (args.files.length === 0 && process.stdin.isTTY)
    throw new Failure('Expected a file, or Markdown on standard input', 2)

  const book = args['out-dir']
    ? planBook(args.files, args['out-dir'], args.json ? '.json' : '.html')
    : undefined
  const jobs = book
    ? Array.from(book.outputs, ([input, output]) => ({input: path.relative('.', input), output}))
    : [{input: args.files[0] ?? '-', output: args.output === '-' ? undefined : args.output}]
  const convert = await createConverter(args, book)

  // All are read first: a book that lacks a chapter would get wrong numbers.
  const files: VFile[] = []
  for (const {input} of jobs) files.push(await readInput(input))

  const results = files.map((file, index) => {
    if (book) showProgress(`Numbering ${index + 1}/${files.length} ${file.path}`)
    try {
      return convert(file)
    } catch (error) {
      throw new Failure(
        `Cannot convert ${file.path ? `\`${file.path}\`` : 'standard input'}: ${reasonOf(error)}`,
        1
      )
    } finally {
      if (book) showProgress('')
    }
  })

  const warned = files.filter((file) => file.messages.length > 0)
  if (warned.length > 0) console.error(report(warned))
  if (results.some(({showsTex}) => showsTex)) console.error(mathHint)
  if (args.strict && warned.length > 0)
    throw new Failure('Wrote nothing, because of `--strict` and the warnings above', 1)

  // Not sooner: after a `stat` of a pipe, Node 20 fails to resolve modules behind symbolic links.
  guardInputs(
    jobs.map(({input}) => input),
    jobs.flatMap(({output}) => output ?? [])
  )
  for (const [index, {content}] of results.entries()) {
    const output = jobs[index]?.output
    if (output) writeOutput(output, content)
    else process.stdout.write(content)
  }
  return 0
}

function report(files: VFile[]): string {
  for (const message of files.flatMap((file) => file.messages)) {
    // The reporter would print the stack of a cause, such as KaTeX's error.
    if (message.cause) message.message += `: ${reasonOf(message.cause)}`
    message.cause = undefined
    message.ancestors = undefined
    message.stack = ''
  }
  return reporter(files, {
    color: Boolean(process.stderr.isTTY) && process.stderr.hasColors(),
    defaultName: '<stdin>'
  })
}

function showProgress(line: string): void {
  const {stderr} = process
  if (stderr.isTTY) stderr.write(`\r\u001b[K${line.slice(0, (stderr.columns || 80) - 1)}`)
}

function version(): string {
  return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version
}
