import {type FSWatcher, watch} from 'node:fs'
import path from 'node:path'
import {globSync} from 'tinyglobby'

/** An editor saves a file in several steps. */
const settleMs = 30

/**
 * Reports changes in some folders. Next lends no watcher to a config, and Node's recursive one
 * loses a file that an editor replaces.
 */
export class Watcher {
  readonly #watchers = new Map<string, FSWatcher>()
  #timer: NodeJS.Timeout | undefined

  constructor(readonly onChange: () => void) {}

  /** Watches the folders under `roots` as they now are, and those of `files`. */
  follow(roots: readonly string[], files: readonly string[]): void {
    const below = (cwd: string): string[] =>
      globSync('**', {cwd, onlyDirectories: true, absolute: true, ignore: '**/node_modules/**'})
    const folders = [...roots, ...roots.flatMap(below), ...files.map((file) => path.dirname(file))]
    // A folder that was removed and made again needs a new watcher.
    const earlier = [...this.#watchers.values()]
    this.#watchers.clear()
    for (const folder of new Set(folders.map((name) => path.resolve(name)))) {
      try {
        const watcher = watch(folder, {persistent: false}, () => this.#changed())
        this.#watchers.set(
          folder,
          watcher.on('error', () => this.#changed())
        )
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error
      }
    }
    for (const watcher of earlier) watcher.close()
  }

  #changed(): void {
    clearTimeout(this.#timer)
    this.#timer = setTimeout(this.onChange, settleMs).unref()
  }
}
