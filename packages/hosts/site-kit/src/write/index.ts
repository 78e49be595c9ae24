// Every tool and integration writes through here, so that none harms a file.
import {readFileSync} from 'node:fs'
import {identityOf, isSpecial, outputRefusal, rewriteRefusal} from './refusals.js'
import {destinationOf, type NewFile, replaceFiles, WriteError} from './replace.js'

export {generatedMark, hasGeneratedMark} from './generated-mark.js'
export {identityOf} from './refusals.js'
export {type NewFile, WriteError} from './replace.js'

/** An output would have replaced a file that must stay. Nothing has been written. */
export class Refusal extends Error {}

/**
 * Writes some outputs, each whole, and none unless all can be. None replaces one of `sources`
 * (paths, or descriptors of open files), a read-only file, or Markdown that is not generated.
 */
export function writeOutputs(
  outputs: readonly NewFile[],
  sources: Iterable<string | number> = []
): void {
  const identities = new Set(Array.from(sources, identityOf))
  const names = new Map<string, string>()
  for (const {path: name} of outputs) {
    const real = naming(name, () => (isSpecial(name) ? name : destinationOf(name)))
    const refused = naming(name, () => outputRefusal(name, real, identities))
    if (refused) throw new Refusal(`Will not overwrite ${refused}`)
    const other = names.get(real)
    if (other)
      throw new Refusal(`Will not write both \`${other}\` and \`${name}\`, which are one file`)
    names.set(real, name)
  }
  replaceFiles(outputs)
}

/** As `writeOutputs`, for the files that a host watches: one that has its content is not touched. */
export function writeChanged(outputs: readonly NewFile[]): void {
  writeOutputs(outputs.filter((file) => !isUpToDate(file)))
}

export function isUpToDate({path, content}: NewFile): boolean {
  return identityOf(path) !== undefined && readFileSync(path).equals(Buffer.from(content))
}

/** The one way to change sources, for when the user asks for it: all of them, or none. */
export function rewriteSources(files: ReadonlyArray<NewFile & {old: Uint8Array}>): void {
  for (const {path, old} of files) {
    const refused = naming(path, () => rewriteRefusal(destinationOf(path), old))
    if (refused) throw new WriteError(path, new Error(refused))
  }
  // With a listener, a signal does not stop the process between two files.
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
  const goOn = (): void => undefined
  for (const signal of signals) process.on(signal, goOn)
  try {
    replaceFiles(files)
  } finally {
    for (const signal of signals) process.off(signal, goOn)
  }
}

function naming<Result>(file: string, action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    throw new WriteError(file, error)
  }
}
