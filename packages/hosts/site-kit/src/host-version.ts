import {existsSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import path from 'node:path'

/** The folder of a package that a site has installed. Not every package exports its manifest. */
export function packageFolder(site: string, name: string): string | undefined {
  return (createRequire(path.resolve(site, 'package.json')).resolve.paths(name) ?? [])
    .map((modules) => path.join(modules, name))
    .find((folder) => existsSync(path.join(folder, 'package.json')))
}

function versionOf(site: string, name: string): string | undefined {
  const folder = packageFolder(site, name)
  return folder && JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8')).version
}

/** Preview builds are numbered 0.0.0. */
function isAtLeast(version: string, oldest: string): boolean {
  return version.startsWith('0.0.0') || version.localeCompare(oldest, 'en', {numeric: true}) >= 0
}

/** Whether a site has a package in the version `oldest`, or a later one. */
export function hasVersion(site: string, name: string, oldest: string): boolean {
  return isAtLeast(versionOf(site, name) ?? '0', oldest)
}

/** Gives the version of a site's package, and throws if it is older than `oldest`, such as `5.0`. */
export function requireVersion(
  site: string,
  name: string,
  oldest: string,
  remedy = '',
  shownAs = `\`${name}\``
): string | undefined {
  const version = versionOf(site, name)
  if (version === undefined || isAtLeast(version, oldest)) return version
  throw new Error(
    `remark-numbering needs ${shownAs} ${oldest} or later, and this site has ${version}. Upgrade it${remedy && `, or ${remedy}`}.`
  )
}
