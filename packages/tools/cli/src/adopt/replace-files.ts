import {rewriteSources, WriteError} from '@remark-numbering/site-kit'
import {Failure, reasonOf} from '../failure.js'

export interface Replacement {
  path: string
  /** What the file held when it was read. */
  old: Uint8Array
  bytes: Uint8Array
}

/** Changes all files or none, and says which if it fails. */
export function replaceFiles(files: readonly Replacement[]): void {
  try {
    rewriteSources(files.map(({path, old, bytes}) => ({path, old, content: bytes})))
  } catch (error) {
    if (!(error instanceof WriteError)) throw error
    const {file, cause, changed} = error
    const state =
      changed.length > 0
        ? `Only these files were changed: ${changed.join(', ')}. Run the same command again for the rest.`
        : 'No file was changed.'
    throw new Failure(`Cannot write \`${file}\`: ${reasonOf(cause)}. ${state}`, 1)
  }
}
