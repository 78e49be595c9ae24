import {realpathSync} from 'node:fs'
import path from 'node:path'
import type {VFile} from 'vfile'

/** As `path.win32`. It is spelled out, so that our declarations need no types of Node. */
interface PlatformPath {
  sep: string
  isAbsolute(file: string): boolean
  relative(from: string, to: string): string
  resolve(...parts: string[]): string
}

/** A file's path from a folder, with forward slashes. */
export function fromRoot(root: string, file: string, system: PlatformPath = path): string {
  return system.relative(root, system.resolve(root, file)).replaceAll(system.sep, '/')
}

/** A pattern as globs want it: from the root, with forward slashes. */
export function toGlob(root: string, pattern: string, system: PlatformPath = path): string {
  if (system.isAbsolute(pattern)) return fromRoot(root, pattern, system)
  // Beside forward slashes, a backslash before a bracket is an escape even on Windows.
  const separators = pattern.includes('/') ? /\\(?![()[\]{}])/g : /\\/g
  const glob = system.sep === '/' ? pattern : pattern.replace(separators, '/')
  return glob.replace(/^(?:\.\/)+/, '')
}

/** Equal for two spellings of one absolute path. */
export function fileKey(file: string, system: PlatformPath = path): string {
  const resolved = system.resolve(file)
  return system.sep === '/' ? resolved : resolved.toLowerCase()
}

/** The absolute path of a file that is being compiled. */
export function pathOf(file: VFile): string {
  return path.resolve(file.cwd, file.path ?? '-')
}

export function realPath(file: string): string {
  try {
    return realpathSync.native(file)
  } catch {
    return path.resolve(file)
  }
}

/** Follows links among a file's folders. The file itself may be a link, and keeps its place. */
export function inRealFolder(file: string): string {
  return path.join(realPath(path.dirname(file)), path.basename(file))
}

/** Of some things with a root, the one whose root is the nearest above a file. */
export function nearestAbove<Thing extends {root: string}>(
  things: readonly Thing[],
  file: string
): Thing | undefined {
  return things
    .filter(({root}) => !/^(?:\.\.\/|\w:)/.test(fromRoot(root, file)))
    .toSorted((a, b) => b.root.length - a.root.length)[0]
}
