import {existsSync} from 'node:fs'
import path from 'node:path'
import {globSync} from 'tinyglobby'
import type {BookSettings} from './options.js'

export interface Listing {
  /** Paths from the root, with forward slashes, in reading order. */
  chapters: string[]
  appendices: string[]
  /** Patterns that match nothing. */
  unmatched: string[]
}

const natural = new Intl.Collator('en', {numeric: true})

/** Folder by folder, with a folder's `index` first. */
function comparePaths(a: string, b: string): number {
  const partsOf = (file: string): string[] =>
    file.replace(/(?<=^|\/)index(?=\.\w+$)|\.\w+$/g, '').split('/')
  const [left, right] = [partsOf(a), partsOf(b)]
  for (const [index, part] of left.entries()) {
    const order = natural.compare(part, right[index] ?? '')
    if (order !== 0) return order
  }
  return left.length - right.length || (a < b ? -1 : 1)
}

export function fromRoot(root: string, file: string): string {
  return path.relative(root, path.resolve(root, file)).replaceAll(path.sep, '/')
}

/** Lists a book's files. One that several patterns match stays where it is first named. */
export function listFiles(
  {root, chapters, appendices}: BookSettings,
  skips: (file: string) => boolean = () => false
): Listing {
  const unmatched: string[] = []
  const match = (pattern: string): string[] => {
    // A name that exists is no glob, even with `[` or `(` in it.
    const found = existsSync(path.resolve(root, pattern))
      ? [fromRoot(root, pattern)]
      : globSync(pattern, {cwd: root, expandDirectories: false, ignore: '**/node_modules/**'})
          .filter((file) => !skips(file))
          .sort(comparePaths)
    if (found.length === 0) unmatched.push(pattern)
    return found
  }
  const inChapters = chapters.flatMap(match)
  // So that `**/*.md` can be the chapters and `extra/*.md` the appendices.
  const lettered = new Set(appendices.flatMap(match))
  return {
    chapters: [...new Set(inChapters)].filter((file) => !lettered.has(file)),
    appendices: [...lettered],
    unmatched
  }
}
