// The packages that the site has installed, which are no dependencies of ours.
import {existsSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import path from 'node:path'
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

/** Throws if the site's copy of a package is older than `oldest`, such as `5.0`. */
export function requireVersion(root: URL, name: string, oldest: string): void {
  // Not every package exports its manifest, so it is looked for in the folders.
  const manifest = (createRequire(root).resolve.paths(name) ?? [])
    .map((folder) => path.join(folder, name, 'package.json'))
    .find((file) => existsSync(file))
  if (!manifest) return
  const {version} = JSON.parse(readFileSync(manifest, 'utf8')) as {version: string}
  // Preview builds are numbered 0.0.0.
  if (!version.startsWith('0.0.0') && version.localeCompare(oldest, 'en', {numeric: true}) < 0) {
    throw new Error(
      `remark-numbering needs \`${name}\` ${oldest} or later, and this site has ${version}. Upgrade it, or list \`remark-numbering\` first in \`markdown.remarkPlugins\` and \`remark-numbering/rehype\` in \`markdown.rehypePlugins\`, in place of \`numbering()\`.`
    )
  }
}
