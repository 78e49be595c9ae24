import {existsSync} from 'node:fs'
import path from 'node:path'
import picomatch from 'picomatch'
import {globSync} from 'tinyglobby'
import {fromRoot, toGlob} from '../paths.js'

export type NameTest = (name: string) => boolean

export const markdownName = /\.(?:mdx?|markdown|mdown|mdwn|mkdn?|qd|qmd|rmd)$/i
const natural = new Intl.Collator('en', {numeric: true})

/** Folder by folder, with a folder's `index` or `README` first. */
function comparePaths(a: string, b: string): number {
  const partsOf = (file: string): string[] =>
    file.replace(/(?<=^|\/)(?:index|readme)(?=\.\w+$)|\.\w+$/gi, '').split('/')
  const [left, right] = [partsOf(a), partsOf(b)]
  for (const [index, part] of left.entries()) {
    const order = natural.compare(part, right[index] ?? '')
    if (order !== 0) return order
  }
  return left.length - right.length || (a < b ? -1 : 1)
}

/** A name that exists is no pattern, even with `[`, `(` or `!` in it. */
export function exists(root: string, name: string): boolean {
  return existsSync(path.resolve(root, name))
}

/** A pattern as a glob, and the folder that it starts from. Globs do not follow `..` reliably. */
function globOf(root: string, pattern: string): {folder: string; glob: string} {
  const [, up = '', rest = ''] = /^((?:\.\.\/)*)(.*)$/s.exec(toGlob(root, pattern)) ?? []
  // Parentheses are a part of a name, as in Next's `(book)`, unless they are `(a|b)` or `@(a)`.
  const glob = rest.replace(/(?<![\\@+*?!])\(([^()|]*)\)/g, '\\($1\\)')
  return {folder: path.resolve(root, up), glob}
}

/** The paths from the root that a glob matches: only Markdown, unless it names another extension. */
export function matchesOf(root: string, pattern: string): string[] {
  const {folder, glob} = globOf(root, pattern)
  const options = {cwd: folder, expandDirectories: false, ignore: '**/node_modules/**'}
  return globSync(glob, options)
    .map((name) => (folder === root ? name : fromRoot(root, path.resolve(folder, name))))
    .filter((name) => markdownName.test(name) || /\.\w+$/.test(pattern))
    .sort(comparePaths)
}

/** Tests for what a pattern matches, and for all that is in a folder that it matches. */
export function matcherOf(root: string, pattern: string): NameTest {
  if (!pattern) return () => false
  const literal = fromRoot(root, pattern)
  const {folder, glob} = globOf(root, pattern)
  const rest = glob.replace(/\/$/, '')
  const matches = picomatch(rest ? [rest, `${rest}/**`] : '**', {dot: true})
  return (name) => {
    const below = fromRoot(folder, path.resolve(root, name))
    return (
      name === literal ||
      name.startsWith(`${literal}/`) ||
      matches(rest.startsWith('**') ? below.replace(/^(?:\.\.\/)+/, '') : below)
    )
  }
}
