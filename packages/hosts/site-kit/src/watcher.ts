import {type FSWatcher, watch} from 'node:fs'

/**
 * Reports changes in folders, where no host lends its own watcher. Each folder is watched by itself,
 * as Node's recursive watcher loses a file that an editor replaces.
 */
export class Watcher {
  #watchers: FSWatcher[] = []

  /** `onChange` gets the name of what changed, if that is known. */
  constructor(readonly onChange: (name: string | null) => void) {}

  /** Watches these folders and no others. Gives the error for one that exists but cannot be watched. */
  watch(folders: Iterable<string>): Error | undefined {
    // All are watched anew, as a folder that was removed and made again has lost its watcher.
    const earlier = this.#watchers
    this.#watchers = []
    let failure: Error | undefined
    for (const folder of new Set(folders)) {
      try {
        const watcher = watch(folder, {persistent: false}, (_event, name) => this.onChange(name))
        this.#watchers.push(watcher.on('error', () => this.onChange(null)))
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'ENOENT') failure = error as Error
      }
    }
    for (const watcher of earlier) watcher.close()
    return failure
  }
}
