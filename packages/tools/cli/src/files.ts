import fs from 'node:fs'
import {syncBuiltinESMExports} from 'node:module'
import {buffer} from 'node:stream/consumers'
import {fileURLToPath} from 'node:url'
import {decodeText} from '@remark-numbering/core/internal'
import {
  isUpToDate,
  type NewFile,
  Refusal,
  WriteError,
  writeOutputs
} from '@remark-numbering/site-kit'
import {VFile} from 'vfile'
import {Failure, reasonOf} from './failure.js'

/**
 * Gives a set that gets each file that this process reads from now on. All our readers use
 * `readFileSync`, so none has to remember to protect its files from being overwritten.
 */
export function recordReads(): Set<string | number> {
  const files = new Set<string | number>()
  fs.readFileSync = new Proxy(fs.readFileSync, {
    apply(read, self, args) {
      const [file] = args
      if (typeof file === 'string') files.add(file)
      else if (file instanceof URL) files.add(fileURLToPath(file))
      return Reflect.apply(read, self, args)
    }
  })
  syncBuiltinESMExports()
  return files
}

/** Reads a file, or standard input for `-`. */
export async function readInput(name: string): Promise<VFile> {
  try {
    if (name === '-') return new VFile(decodeText(await buffer(process.stdin)))
    return new VFile({path: name, value: decodeText(fs.readFileSync(name))})
  } catch (error) {
    throw new Failure(
      `Cannot read ${name === '-' ? 'standard input' : `\`${name}\``}: ${reasonOf(error)}`,
      1
    )
  }
}

/** An output. Its path is empty for standard output. */
export interface Text extends NewFile {
  content: string
}

/** Throws if a file lacks the content that it would get. */
export function checkUpToDate(outputs: readonly NewFile[]): void {
  const stale = outputs
    .filter((output) => output.path && !isUpToDate(output))
    .map(({path}) => `\`${path}\``)
  if (stale.length > 0)
    throw new Failure(`Out of date: ${stale.join(', ')}; run the command without \`--check\``, 1)
}

/** Writes all outputs or none. `sources` are the files that none may replace. */
export function write(outputs: readonly NewFile[], sources: Iterable<string | number>): void {
  try {
    writeOutputs(outputs, sources)
  } catch (error) {
    if (error instanceof Refusal) throw new Failure(`${error.message}; choose another output`, 2)
    if (!(error instanceof WriteError)) throw error
    throw new Failure(`Cannot write \`${error.file}\`: ${reasonOf(error.cause)}`, 1)
  }
}
