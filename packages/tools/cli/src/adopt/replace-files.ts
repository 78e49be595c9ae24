import {
  accessSync,
  chmodSync,
  constants,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync
} from 'node:fs'
import path from 'node:path'
import {Failure, reasonOf} from '../failure.js'

export interface Replacement {
  path: string
  /** What the file held when it was read. */
  old: Uint8Array
  bytes: Uint8Array
}

const signals = ['SIGINT', 'SIGTERM'] as const

/** Writes each new file beside the old one, and renames them only once all are written. */
export function replaceFiles(files: readonly Replacement[]): void {
  const temporaries: string[] = []
  const changed: string[] = []
  const forEach = (action: (file: Replacement, real: string, temporary: string) => void): void => {
    for (const file of files) {
      try {
        const real = realpathSync(file.path)
        action(file, real, `${real}.${process.pid}.tmp`)
      } catch (error) {
        const state =
          changed.length > 0
            ? `Only these files were changed: ${changed.join(', ')}. Run the same command again for the rest.`
            : 'No file was changed.'
        throw new Failure(`Cannot write \`${file.path}\`: ${reasonOf(error)}. ${state}`, 1)
      }
    }
  }

  // With a listener, a signal does not stop the process between two files.
  const goOn = (): void => undefined
  for (const signal of signals) process.on(signal, goOn)
  try {
    forEach(({old}, real) => {
      if (!isWritable(real)) throw new Error('it is read-only')
      if (!isWritable(path.dirname(real))) throw new Error('its folder is read-only')
      if (!readFileSync(real).equals(old)) throw new Error('it has changed since it was read')
    })
    forEach(({bytes}, real, temporary) => {
      temporaries.push(temporary)
      writeFileSync(temporary, bytes)
      chmodSync(temporary, statSync(real).mode)
    })
    forEach((file, real, temporary) => {
      renameSync(temporary, real)
      changed.push(file.path)
    })
  } finally {
    for (const temporary of temporaries) rmSync(temporary, {force: true})
    for (const signal of signals) process.off(signal, goOn)
  }
}

/** The mode counts too, as an administrator has access to everything. */
function isWritable(name: string): boolean {
  try {
    accessSync(name, constants.W_OK)
    return (statSync(name).mode & 0o222) !== 0
  } catch {
    return false
  }
}
