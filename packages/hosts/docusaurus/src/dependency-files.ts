// A bundler compiles a page again only when a file that it depends on changes. So each page is made
// to depend on a small file, which holds a digest of what the page can show of other pages.
import {createHash} from 'node:crypto'
import {existsSync, readdirSync, rmSync} from 'node:fs'
import path from 'node:path'
import {type NumberedSite, writeChanged} from '@remark-numbering/site-kit'
import type {Labels} from './host/theme-json.js'

export const labelsName = 'labels.json'
const wholeName = 'site'

function nameOf(page: string): string {
  return createHash('sha1').update(page).digest('hex')
}

/** The file that changes when a page has to be compiled again. */
export function dependencyOf(folder: string, page: string): string {
  const own = path.join(folder, nameOf(page))
  return existsSync(own) ? own : path.join(folder, wholeName)
}

/** Touches only the files whose text changes. */
export function writeDependencyFiles(
  folder: string,
  labels: Labels,
  {digests, digest}: Pick<NumberedSite, 'digests' | 'digest'>,
  options: string
): void {
  const texts = new Map([
    ...Array.from(digests(), ([page, own]) => [nameOf(page), own + options] as const),
    [wholeName, digest + options],
    [labelsName, JSON.stringify(labels)]
  ])
  writeChanged(Array.from(texts, ([name, content]) => ({path: path.join(folder, name), content})))
  for (const name of readdirSync(folder)) if (!texts.has(name)) rmSync(path.join(folder, name))
}
