import {existsSync} from 'node:fs'
import path from 'node:path'
import {listBooks} from '@remark-numbering/book/internal'
import {Failure} from '../failure.js'

/** Expands what the shell has not, as on Windows. A pattern matches and sorts as in a book. */
export function expandGlobs(names: readonly string[]): string[] {
  return names.flatMap((name) => {
    if (existsSync(name) || !/[*?[{]/.test(name)) return name
    const [book] = listBooks([{chapters: [name.replaceAll(path.sep, '/')]}])
    if (!book?.files.length) throw new Failure(`No file matches \`${name}\``, 1)
    return book.files.map((file) => path.relative('.', file))
  })
}
