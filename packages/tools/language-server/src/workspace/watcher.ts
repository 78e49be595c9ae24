import {type FSWatcher, watch} from 'node:fs'

/** Folders, pages and configs. */
const telling = /^[^.]*$|\.(?:mdx?|markdown|[qr]md|qd|ya?ml|toml|json)$/i

/** Notices changes on disk, which most editors do not report. */
export class Watcher {
  readonly #watchers = new Map<string, FSWatcher>()

  constructor(readonly onChange: () => void) {}

  /** Watches these folders, and no others. */
  watch(folders: ReadonlySet<string>): void {
    for (const [folder, watcher] of this.#watchers) {
      if (folders.has(folder)) continue
      watcher.close()
      this.#watchers.delete(folder)
    }
    for (const folder of folders) if (!this.#watchers.has(folder)) this.#add(folder)
  }

  #add(folder: string): void {
    try {
      const watcher = watch(folder, {persistent: false}, (_event, name) => {
        if (!name || telling.test(name)) this.onChange()
      })
      watcher.on('error', () => this.#watchers.delete(folder))
      this.#watchers.set(folder, watcher)
    } catch {
      // The folder is gone, or the system has no watchers to spare. Saving a file still tells.
    }
  }
}
