// The packages that the site has installed, which are no dependencies of ours.
import {existsSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import path from 'node:path'
import {pathToFileURL} from 'node:url'

export function requireIn(project: string): NodeJS.Require {
  return createRequire(path.join(project, 'package.json'))
}

export function importFile<Module>(file: string): Promise<Module> {
  return import(pathToFileURL(file).href)
}

/** Not every package exports its manifest, so it is looked for in the folders. */
export function folderOf(project: string, name: string): string | undefined {
  return (requireIn(project).resolve.paths(name) ?? [])
    .map((modules) => path.join(modules, name))
    .find((folder) => existsSync(path.join(folder, 'package.json')))
}

/** Throws if the site's copy of a package is older than `oldest`, such as `15.0`. */
export function requireVersion(project: string, name: string, oldest: string): void {
  const folder = folderOf(project, name)
  if (!folder) return
  const {version} = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'))
  if (String(version).localeCompare(oldest, 'en', {numeric: true}) < 0)
    throw new Error(
      `remark-numbering needs \`${name}\` ${oldest} or later, and this site has ${version}; upgrade it`
    )
}
