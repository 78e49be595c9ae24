// A reader such as Pandoc's may ask for other files, whose text then is part of the page.

import {readFileSync, realpathSync, statSync} from 'node:fs'
import path from 'node:path'
import {decodeText, type Host} from '@remark-numbering/core/internal'
import {hashOf} from '../hash.js'
import {fileKey, nearestAbove, realPath} from '../paths.js'

type OtherFile = ReturnType<NonNullable<Host['readFile']>>

/** Where the files come from that a page may ask for. */
interface Store {
  root: string
  /** An editor's texts, by the keys of their files. */
  unsaved?: ReadonlyMap<string, string> | undefined
}

/** A file that a page has asked for, and a digest of what it got. */
export interface Dependency {
  root: string
  file: string
  digest: string
}

/** More than a page may include, and little enough to read at once. */
const maxBytes = 8_000_000

/** The text of a file, if it is inside the root once symbolic links are resolved. */
function readInside(
  {root, unsaved}: Store,
  file: string
): {real: string; text: string} | {fault: string} {
  const isInside = (name: string): boolean => nearestAbove([{root}], name) !== undefined
  const outside = {fault: 'it is outside the book’s root'}
  // Asked first, so that a message does not tell which files exist elsewhere.
  if (!isInside(file)) return outside
  try {
    const real = realpathSync.native(file)
    if (!isInside(real)) return outside
    const stats = statSync(real)
    if (!stats.isFile()) return {fault: 'it is not a file'}
    if (stats.size > maxBytes) return {fault: `it has over ${maxBytes} bytes`}
    return {real, text: unsaved?.get(fileKey(real)) ?? decodeText(readFileSync(real))}
  } catch (error) {
    const {code, message} = error as NodeJS.ErrnoException
    return {fault: code === 'ENOENT' ? 'no such file' : (code ?? message)}
  }
}

export function hasChanged({root, file, digest}: Dependency, unsaved: Store['unsaved']): boolean {
  return hashOf(readInside({root, unsaved}, file)) !== digest
}

interface IncludingHost extends Host {
  dependencies: Dependency[]
}

/** Lets a page read the files inside a root. Neither path has a symbolic link among its folders. */
export function withIncludes(host: Host, store: Store, page: string): IncludingHost {
  const dependencies: Dependency[] = []
  const known = new Map<string, OtherFile>()
  const read = (file: string): OtherFile => {
    const result = readInside(store, file)
    dependencies.push({root: store.root, file, digest: hashOf(result)})
    if ('fault' in result) return result
    const {real, text} = result
    return {path: path.relative('.', real), text, isPage: real === realPath(page)}
  }
  const readFile = (name: string): OtherFile => {
    const file = path.join(name.startsWith('/') ? store.root : path.dirname(page), name)
    const result = known.get(file) ?? read(file)
    known.set(file, result)
    return result
  }
  return {...host, readFile, dependencies}
}

/** The files that a page has asked for so far. */
export function dependenciesOf(host: Host): readonly Dependency[] {
  return (host as Partial<IncludingHost>).dependencies ?? []
}
