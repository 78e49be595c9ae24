// The packages that the site has installed, which are no dependencies of ours.
import {createRequire} from 'node:module'
import path from 'node:path'
import {pathToFileURL} from 'node:url'

export function requireIn(project: string): NodeJS.Require {
  return createRequire(path.join(project, 'package.json'))
}

export function importFile<Module>(file: string): Promise<Module> {
  return import(pathToFileURL(file).href)
}
