import {VFile} from 'vfile'
import {reporter} from 'vfile-reporter'
import type {Arguments} from '../arguments.js'
import {Failure, reasonOf} from '../failure.js'
import type {Config} from '../input/config.js'

type Message = VFile['messages'][number]

const undefinedMacro = /Undefined control sequence: (\\\S+)/

/** Messages with the same cause: a setting or a kind of syntax that is not read, or one undefined macro. */
function causeOf({ruleId, message, fatal}: Message): string | undefined {
  if (ruleId === 'unread-setting') return message
  const isUnread = ruleId === 'other-syntax' && fatal === undefined
  return isUnread
    ? message.replace(/such as `.*`|`\{\{<.*`/, '')
    : undefinedMacro.exec(message)?.[1]
}

/** Prints the files' messages on standard error, under the file that has the line. */
export function report(files: readonly VFile[]): void {
  const byPath = new Map<string | undefined, VFile>()
  const repeats = new Map<string, {first: Message; count: number}>()
  for (const file of files)
    for (const message of file.messages) {
      tidy(message)
      const cause = causeOf(message)
      const known = cause === undefined ? undefined : repeats.get(cause)
      if (known) {
        known.count++
        continue
      }
      if (cause !== undefined) repeats.set(cause, {first: message, count: 0})
      const {place} = message
      const path = (place && 'start' in place ? place.start.file : undefined) ?? file.path
      if (!byPath.has(path)) byPath.set(path, new VFile(path ? {path} : {}))
      byPath.get(path)?.messages.push(message)
    }
  for (const {first, count} of repeats.values())
    if (count > 0 && first.ruleId !== 'unread-setting')
      first.message += ` (and ${count} more like it)`

  const color = Boolean(process.stderr.isTTY) && process.stderr.hasColors()
  if (byPath.size > 0)
    console.error(reporter([...byPath.values()], {color, defaultName: '<stdin>'}))
}

/** The reporter would print the stack of a cause, such as KaTeX's error. */
function tidy(message: Message): void {
  if (message.cause)
    message.message += `: ${reasonOf(message.cause).replace(/ at position .*/s, '')}`
  message.place ??= message.ancestors?.findLast(({position}) => position)?.position
  if (message.place && 'start' in message.place)
    Object.assign(message, {line: message.place.start.line, column: message.place.start.column})
  const macro = undefinedMacro.exec(message.message)?.[0]
  if (macro) message.message = `Could not render math with KaTeX: ${macro}; define it in \`macros\``
  message.cause = undefined
  message.ancestors = undefined
  message.stack = ''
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
