import type {VFile} from 'vfile'
import {reporter} from 'vfile-reporter'
import type {Arguments} from '../arguments.js'
import {Failure, reasonOf} from '../failure.js'
import type {Config} from '../input/config.js'

/** Prints the files' messages on standard error. */
export function report(files: readonly VFile[]): void {
  const faulty = files.filter(({messages}) => messages.length > 0)
  if (faulty.length === 0) return
  for (const message of faulty.flatMap((file) => file.messages)) {
    // The reporter would print the stack of a cause, such as KaTeX's error.
    if (message.cause) message.message += `: ${reasonOf(message.cause)}`
    message.cause = undefined
    message.ancestors = undefined
    message.stack = ''
  }
  const color = Boolean(process.stderr.isTTY) && process.stderr.hasColors()
  console.error(reporter(faulty, {color, defaultName: '<stdin>'}))
}

/** Throws if the messages are more than the flags and the config let pass. */
export function enforce(files: readonly VFile[], args: Arguments, {preset}: Config): void {
  const takesHints = args['strict-all'] || preset.strict === 'all'
  if (!takesHints && !args.strict && !args.check && !preset.strict) return
  const fails = files.some(({messages}) =>
    messages.some(({fatal}) => takesHints || typeof fatal === 'boolean')
  )
  if (!fails) return
  const noun = takesHints ? 'messages' : 'warnings'
  if (args.check) throw new Failure(`The check failed, because of the ${noun} above`, 1)
  const flag = (['strict-all', 'strict'] as const).find((name) => args[name])
  throw new Failure(
    `Wrote nothing, because of \`${flag ? `--${flag}` : 'strict'}\` and the ${noun} above`,
    1
  )
}

export function showProgress(line: string): void {
  const {stderr} = process
  if (stderr.isTTY) stderr.write(`\r\u001b[K${line.slice(0, (stderr.columns || 80) - 1)}`)
}
