import {type FSWatcher, watch} from 'node:fs'
import path from 'node:path'
import {projectFiles} from '@remark-numbering/projects'
import {markdownName} from '../outline/patterns.js'
import type {Books} from '../update/books.js'

/**
 * Tells books when a build starts, where they have no owner to do so. The files are checked once for each build.
 * A new build starts when a page is compiled again, or when the system reports a changed page.
 */
export class Builds {
  /** The pipeline has compiled one of the books' own pages. */
  hasOwnPages = false
  readonly #compiled = new Set<string>()
  readonly #watchers = new Map<string, FSWatcher>()

  constructor(readonly books: Books) {}

  /** Call it before each page. `name` tells that compilation from the others of one build. */
  start(name: string): void {
    if (this.#compiled.has(name)) this.#end()
    if (this.#compiled.size === 0) this.#watch()
    this.#compiled.add(name)
  }

  close(): void {
    for (const watcher of this.#watchers.values()) watcher.close()
    this.#watchers.clear()
  }

  #end(): void {
    this.#compiled.clear()
    this.books.update()
  }

  /** A server may compile a page for the first time long after another page was edited. */
  #watch(): void {
    const folders = this.books.all.flatMap(({root, listed}) => [
      root,
      ...Array.from(listed.values(), (file) => path.dirname(file))
    ])
    for (const folder of new Set(folders)) {
      if (this.#watchers.has(folder)) continue
      try {
        const watcher = watch(folder, {persistent: false}, (_event, name) => {
          if (
            !name ||
            !path.extname(name) ||
            markdownName.test(name) ||
            projectFiles.includes(name)
          )
            this.#end()
        })
        this.#watchers.set(folder, watcher)
        watcher.on('error', () => this.#watchers.delete(folder))
      } catch {
        // The folder is gone, or the system has no watchers to spare. A second compilation still tells.
      }
    }
  }
}
