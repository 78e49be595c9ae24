import {readFileSync, statSync} from 'node:fs'
import path from 'node:path'
import {dependencyOf, labelsName} from './dependency-files.js'
import {type Labels, relabel} from './host/theme-json.js'

interface LoaderContext {
  resourcePath: string
  getOptions(): {folder: string}
  addDependency(file: string): void
}

let last: {stamp: string; labels: Labels} | undefined

/** Makes a page depend on the numbers of other pages, and numbers the titles in the theme's JSON. */
export default function numberingLoader(this: LoaderContext, source: string): string {
  const {folder} = this.getOptions()
  if (!this.resourcePath.endsWith('.json')) {
    this.addDependency(dependencyOf(folder, this.resourcePath))
    return source
  }

  const file = path.join(folder, labelsName)
  this.addDependency(file)
  const {mtimeMs, size} = statSync(file)
  const stamp = `${file} ${mtimeMs} ${size}`
  if (last?.stamp !== stamp) last = {stamp, labels: JSON.parse(readFileSync(file, 'utf8'))}
  const data: unknown = JSON.parse(source)
  relabel(data, last.labels)
  return JSON.stringify(data)
}
