import {realpathSync} from 'node:fs'
import path from 'node:path'
import {checkOptions, rejectOption, unexpected} from '@remark-numbering/core/internal'

export interface Options {
  /**
   * The folder that patterns and paths start from.
   * @default the working directory
   */
  root?: string | undefined
  /** Files and globs, in reading order. A glob's matches sort naturally: 2 before 10. */
  chapters: readonly string[]
  /** The same, lettered A, B, C after the chapters. */
  appendices?: readonly string[] | undefined
  /**
   * A page's address, where `{path}` is its path from the root without the extension.
   * @default the relative path to the source file
   */
  href?: string | undefined
  /** Set by `withDigest`. It has no meaning, but makes a host's cache miss when it changes. */
  digest?: string | undefined
}

export interface BookSettings {
  /** Absolute, and free of symbolic links. */
  root: string
  chapters: readonly string[]
  appendices: readonly string[]
  href: string | undefined
}

export function realPath(file: string): string {
  try {
    return realpathSync.native(file)
  } catch {
    return path.resolve(file)
  }
}

/** Throws if an option is wrong. */
export function readOptions(options: Options | null | undefined): BookSettings {
  checkOptions(options, ['root', 'chapters', 'appendices', 'href', 'digest'])
  const {root = '.', chapters = [], appendices = [], href} = options ?? {}
  for (const [name, value] of Object.entries({chapters, appendices})) {
    const isList =
      Array.isArray(value) && value.every((pattern) => typeof pattern === 'string' && pattern)
    if (!isList || (name === 'chapters' && value.length === 0)) {
      rejectOption(
        unexpected(value, name, 'a list of files or globs, such as `["intro.md", "guide/*.md"]`')
      )
    }
  }
  if (typeof root !== 'string') rejectOption(unexpected(root, 'root', 'the path of a folder'))
  if (href !== undefined && (typeof href !== 'string' || !href.includes('{path}'))) {
    rejectOption(
      unexpected(href, 'href', 'an address with `{path}` in it, such as `/docs/{path}/`')
    )
  }
  return {root: realPath(root), chapters, appendices, href}
}
