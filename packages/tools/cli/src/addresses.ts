// From the addresses in a page to files, and back.
import path from 'node:path'
import {decodeUrl, splitUrl} from '@remark-numbering/core/internal'

/** The file that a relative address names. One within the page, or with a scheme or a root, names none. */
export function fileAt(url: string, folder: string): string | undefined {
  const [name] = splitUrl(url.trim())
  return /^(?:[a-z][\w+.-]*:|[/\\]|$)/i.test(name)
    ? undefined
    : path.resolve(folder, decodeUrl(name))
}

/** The address of a file from a folder. It keeps the query, fragment and last slash of `like`. */
export function addressOf(file: string, folder: string, like = ''): string {
  const [name, rest] = splitUrl(like.trim())
  const relative = path.relative(folder, file).split(path.sep).map(encodeURIComponent).join('/')
  return (relative || '.') + (name.endsWith('/') ? '/' : '') + rest
}
