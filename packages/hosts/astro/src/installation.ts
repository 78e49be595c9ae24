// The packages that the site has installed, which are no dependencies of ours.
import {createRequire} from 'node:module'
import {pathToFileURL} from 'node:url'

/** The file that an import in `from` would give, if any. */
export function resolve(from: URL | string | undefined, name: string): string | undefined {
  try {
    return from && createRequire(from).resolve(name)
  } catch {
    return undefined
  }
}

export const load = (file: string) => import(/* @vite-ignore */ pathToFileURL(file).href)

/** What a site that is too old for the integrations can do. */
export const byHand =
  'list `remark-numbering` first in `markdown.remarkPlugins` and `remark-numbering/rehype` in `markdown.rehypePlugins`, in place of `numbering()`'
