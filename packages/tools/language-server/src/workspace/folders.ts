import path from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {inRealFolder, realPath} from '@remark-numbering/book/internal'
import {isInside} from './sources.js'

function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri)
  } catch {
    return undefined
  }
}

/** The editor's folders. Books know a file by its real path, and the editor by its own spelling. */
export class Folders {
  /** The editor's spelling, by the real path. */
  readonly #spelled = new Map<string, string>()
  readonly #uris = new Map<string, string>()

  add(uri: string): void {
    const folder = pathOf(uri)
    if (folder) this.#spelled.set(realPath(folder), folder)
  }

  remove(uri: string): void {
    this.#spelled.delete(realPath(pathOf(uri) ?? uri))
  }

  get all(): string[] {
    return [...this.#spelled.keys()]
  }

  /** The outermost folder that holds a file. */
  around(file: string): string | undefined {
    return this.all
      .filter((folder) => isInside(folder, file))
      .sort((a, b) => a.length - b.length)[0]
  }

  /** A text that has no file yet stands in the first folder, as a page outside its book. */
  fileOf(uri: string): string {
    const given = pathOf(uri) ?? path.resolve(this.all[0] ?? '.', encodeURIComponent(uri))
    const file = inRealFolder(given)
    this.#uris.set(file, uri)
    return file
  }

  uriOf(file: string): string {
    const real = this.around(file)
    const spelled = real && path.join(this.#spelled.get(real) ?? real, path.relative(real, file))
    return this.#uris.get(file) ?? pathToFileURL(spelled ?? file).href
  }
}
