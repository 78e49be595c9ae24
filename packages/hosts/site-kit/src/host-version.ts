import {existsSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import path from 'node:path'

/** The folder of a package that a site has installed. Not every package exports its manifest. */
export function packageFolder(site: string, name: string): string | undefined {
  return (createRequire(path.resolve(site, 'package.json')).resolve.paths(name) ?? [])
    .map((modules) => path.join(modules, name))
    .find((folder) => existsSync(path.join(folder, 'package.json')))
}

/** Throws if the site's copy of a package is older than `oldest`, such as `5.0`. */
export function requireVersion(site: string, name: string, oldest: string, remedy = ''): void {
  const folder = packageFolder(site, name)
  if (!folder) return
  const manifest = readFileSync(path.join(folder, 'package.json'), 'utf8')
  const {version} = JSON.parse(manifest) as {version: string}
  // Preview builds are numbered 0.0.0.
  if (version.startsWith('0.0.0') || version.localeCompare(oldest, 'en', {numeric: true}) >= 0)
    return
  throw new Error(
    `remark-numbering needs \`${name}\` ${oldest} or later, and this site has ${version}. Upgrade it${remedy && `, or ${remedy}`}.`
  )
}
