import {
  chmodSync,
  fstatSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync
} from 'node:fs'
import path from 'node:path'
import {buffer} from 'node:stream/consumers'
import {decodeText} from '@remark-numbering/core/internal'
import {VFile} from 'vfile'
import {Failure, reasonOf} from './failure.js'

/** Reads a file, or standard input for `-`. */
export async function readInput(name: string): Promise<VFile> {
  try {
    if (name === '-') return new VFile(decodeText(await buffer(process.stdin)))
    return new VFile({path: name, value: decodeText(readFileSync(name))})
  } catch (error) {
    throw new Failure(
      `Cannot read ${name === '-' ? 'standard input' : `\`${name}\``}: ${reasonOf(error)}`,
      1
    )
  }
}

function statOf(file: string): Stats | undefined {
  try {
    return statSync(file)
  } catch {
    return undefined
  }
}

/** Refuses outputs that are inputs, under any name or link. */
export function guardInputs(inputs: readonly string[], outputs: readonly string[]): void {
  const identity = (stats: Stats | undefined): string | undefined =>
    stats?.isFile() ? `${stats.dev} ${stats.ino}` : undefined
  const taken = new Set(
    inputs.map((input) => identity(input === '-' ? fstatSync(0) : statOf(input)))
  )
  taken.delete(undefined)
  const clash = outputs.find((output) => taken.has(identity(statOf(output))))
  if (clash)
    throw new Failure(`Will not overwrite the input \`${clash}\`; choose another output`, 2)
}

/** Writes beside the file and renames, so that a failure leaves the old file whole. */
export function writeOutput(name: string, content: string | Uint8Array): void {
  const old = statOf(name)
  let temporary: string | undefined
  try {
    // A device or a pipe cannot be replaced.
    if (old && !old.isFile()) {
      writeFileSync(name, content)
      return
    }
    const file = old ? realpathSync(name) : name
    mkdirSync(path.dirname(file), {recursive: true})
    temporary = `${file}.${process.pid}.tmp`
    writeFileSync(temporary, content)
    if (old) chmodSync(temporary, old.mode)
    renameSync(temporary, file)
  } catch (error) {
    if (temporary) rmSync(temporary, {force: true})
    throw new Failure(`Cannot write \`${name}\`: ${reasonOf(error)}`, 1)
  }
}
