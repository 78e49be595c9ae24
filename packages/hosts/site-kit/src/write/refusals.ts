// Which files may be replaced.
import {accessSync, constants, fstatSync, readFileSync, statSync} from 'node:fs'
import path from 'node:path'
import {hasGeneratedMark} from './generated-mark.js'

const markdown = /\.(?:mdx?|markdown|mdown|mdoc|mkdn?|[qr]md|qd)$/i

/** Not Node's own type, as the published types must do without Node's. */
type Stats = Record<'dev' | 'ino' | 'mode' | 'uid' | 'gid', bigint> & {isFile(): boolean}

/** `file` is a path, or the descriptor of an open file. */
export function statOf(file: string | number): Stats | undefined {
  try {
    return typeof file === 'number'
      ? fstatSync(file, {bigint: true})
      : statSync(file, {bigint: true})
  } catch {
    return undefined
  }
}

/** The same for a regular file under all its names and links. */
export function identityOf(file: string | number): string | undefined {
  const stats = statOf(file)
  return stats?.isFile() ? `${stats.dev} ${stats.ino}` : undefined
}

/** A device, a pipe or a folder, which cannot be replaced as a file can. */
export const isSpecial = (name: string): boolean => statOf(name)?.isFile() === false

/** The mode counts too, as an administrator has access to everything. */
function isWritable(name: string): boolean {
  try {
    accessSync(name, constants.W_OK)
    return (statSync(name).mode & 0o222) !== 0
  } catch {
    return false
  }
}

/** Why an output may not replace what is at `real`, the file that `name` leads to. */
export function outputRefusal(
  name: string,
  real: string,
  sources: ReadonlySet<string | undefined>
): string | undefined {
  const identity = identityOf(real)
  if (!identity) return undefined
  if (sources.has(identity)) return `the input \`${name}\``
  if (!isWritable(real)) return `\`${name}\`, which is read-only`
  const isMarkdown = markdown.test(name) || markdown.test(real)
  if (isMarkdown && !hasGeneratedMark(readFileSync(real, 'utf8')))
    return `\`${name}\`, which is Markdown that remark-numbering did not generate`
  return undefined
}

/** Why a source, which held `old` when it was read, may not be rewritten. */
export function rewriteRefusal(real: string, old: Uint8Array): string | undefined {
  if (!readFileSync(real).equals(old)) return 'it has changed since it was read'
  if (!isWritable(real)) return 'it is read-only'
  return isWritable(path.dirname(real)) ? undefined : 'its folder is read-only'
}
