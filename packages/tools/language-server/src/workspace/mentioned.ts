import type {Books} from '@remark-numbering/book/internal'
import {mentionsIn} from '../page/mentions.js'

/**
 * The ids that each page spells like a reference. For `requireReference` a build renders every page,
 * which is too slow after each keystroke. This can only miss a hint, and never adds one.
 */
export class Mentioned {
  readonly #byFile = new Map<string, {hash: string; ids: Set<string>}>()

  constructor(readonly books: Books) {}

  /** Whether a page other than the given one has an id. */
  isElsewhere(id: string, own: string): boolean {
    for (const book of this.books.all) {
      for (const [file, {hash, content, dependencies: included}] of book.files()) {
        if (file === own || !content) continue
        const key = [hash, ...included.map(({digest}) => digest)].join()
        if (
          this.#idsIn(
            file,
            key,
            included.map((one) => one.file)
          ).has(id)
        )
          return true
      }
    }
    return false
  }

  #idsIn(file: string, hash: string, included: string[]): Set<string> {
    const known = this.#byFile.get(file)
    if (known?.hash === hash) return known.ids
    const mentions = [file, ...included].flatMap((name) => mentionsIn(textOf(this.books, name)))
    const ids = new Set(mentions.map(({id}) => id))
    this.#byFile.set(file, {hash, ids})
    return ids
  }
}

/** The book reports a file that is gone. */
export function textOf(books: Books, file: string): string {
  try {
    return books.textOf(file)
  } catch {
    return ''
  }
}
