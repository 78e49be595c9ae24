import {existsSync, readFileSync, realpathSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {setFlagsFromString} from 'node:v8'
import type {Adopted, Input} from '@remark-numbering/adopt'
import {Failure, reasonOf} from '../failure.js'
import {replaceFiles} from './replace-files.js'

export interface AdoptArguments {
  files: readonly string[]
  write?: boolean | undefined
  lang?: string | undefined
}

/** Prints the settings and the diff that make typed numbers live, or changes the files. */
export async function runAdopt({files, write, lang}: AdoptArguments): Promise<number> {
  if (files.length === 0 || files.includes('-'))
    throw new Failure('`--adopt` needs files, and cannot read standard input', 2)
  const inputs = readInputs(files)
  // Each of several parses leaves much garbage, and V8 would let it reach three times what is in use.
  setFlagsFromString('--heap-growing-percent=30')
  const {adopt} = await import('@remark-numbering/adopt')
  let result: ReturnType<typeof adopt>
  try {
    result = adopt(inputs, {lang, categories: categoriesOf(inputs)})
  } catch (error) {
    const reason = reasonOf(error).replace('remark-numbering: ', '')
    throw reason.includes('`doclang`')
      ? new Failure(reason.replace('`doclang`', '`--lang`'), 2)
      : new Failure(reason, 1)
  }

  // The settings come first: tools that apply a patch skip what stands before it, and once a file
  // is written they cannot be found again.
  if (write) printOrFail(result.settings)
  else process.stdout.write(result.settings)
  const changed = inputs.flatMap(({path, bytes: old}, index) => {
    const file = result.files[index]
    return file?.isChanged ? {path, old, bytes: file.bytes} : []
  })
  if (write) replaceFiles(changed)
  else for (const file of result.files) process.stdout.write(file.patch)
  for (const note of result.notes) console.error(note)
  console.error(report(result.files, changed.length, Boolean(write)))
  return 0
}

/** The stream would report a full disk only later, and a short write not at all. */
function printOrFail(settings: string): void {
  try {
    if (settings) writeFileSync(process.stdout.fd, settings)
  } catch (error) {
    throw new Failure(`Cannot print the settings: ${reasonOf(error)}. No file was changed.`, 1)
  }
}

/** Reads each file once, however often and under whatever links it is named. */
function readInputs(files: readonly string[]): Input[] {
  const inputs = new Map<string, Input>()
  for (const name of files) {
    try {
      const input = {path: path.relative('.', name), bytes: readFileSync(name)}
      const real = realpathSync(name)
      if (!inputs.has(real)) inputs.set(real, input)
    } catch (error) {
      throw new Failure(`Cannot read \`${name}\`: ${reasonOf(error)}`, 1)
    }
    if (!/\.(?:mdx?|markdown)$/i.test(name))
      throw new Failure(`\`--adopt\` reads \`.md\` and \`.mdx\` files, and not \`${name}\``, 2)
  }
  return [...inputs.values()]
}

/** The files in which Docusaurus keeps the labels of the inputs' folders. */
function categoriesOf(inputs: readonly Input[]): Input[] {
  const folders = new Set<string>()
  for (const input of inputs)
    for (let at = path.dirname(input.path); !folders.has(at); at = path.dirname(at)) folders.add(at)
  return [...folders]
    .flatMap((folder) =>
      ['json', 'yml', 'yaml'].map((type) => path.join(folder, `_category_.${type}`))
    )
    .filter((name) => existsSync(name))
    .map((name) => ({path: name, bytes: readFileSync(name)}))
}

const nouns = new Map([
  ['headings', 'heading'],
  ['figures', 'figure'],
  ['tables', 'table'],
  ['code', 'listing'],
  ['equations', 'equation'],
  ['mentions', 'mention']
])

const amount = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

function report(files: readonly Adopted[], changed: number, isWritten: boolean): string {
  const left = files.flatMap((file) =>
    file.left.map(
      ({line, column, typed, reason}) =>
        `${file.path}:${line}:${column}: left “${typed}”: ${reason}`
    )
  )
  const converted = files.flatMap((file) => file.converted)
  const counts = [...nouns].flatMap(([key, noun]) => {
    const {length} = converted.filter((one) => one === key)
    return length > 0 ? amount(length, noun) : []
  })
  const summary =
    changed === 0
      ? 'Nothing to convert'
      : `${isWritten ? 'Converted' : '`--write` would convert'} ${counts.join(', ') || '0 numbers'} in ${amount(changed, 'file')}`
  return [...left, `${summary}; ${left.length} left as typed.`].join('\n')
}
