import {readFileSync} from 'node:fs'
import path from 'node:path'
import {labelsName, noteFor} from './notes.js'
import {type Labels, relabel} from './relabel.js'

interface LoaderContext {
  resourcePath: string
  getOptions(): {folder: string}
  addDependency(file: string): void
}

let last: {text: string; labels: Labels} | undefined

/** Ties a page to what it shows of others, and numbers the titles in the theme's data. */
export default function numberingLoader(this: LoaderContext, source: string): string {
  const {folder} = this.getOptions()
  if (!this.resourcePath.endsWith('.json')) {
    this.addDependency(noteFor(folder, this.resourcePath))
    return source
  }

  const file = path.join(folder, labelsName)
  this.addDependency(file)
  const text = readFileSync(file, 'utf8')
  if (last?.text !== text) last = {text, labels: JSON.parse(text)}
  const data: unknown = JSON.parse(source)
  relabel(data, last.labels)
  return JSON.stringify(data)
}
