// A bundler compiles a module again only when a file that it depends on changes. These files stand
// for what a module shows of other pages.
import {createHash} from 'node:crypto'
import {existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import type {Labels} from './relabel.js'

export const labelsName = 'labels.json'
const wholeName = 'site'

function nameOf(page: string): string {
  return createHash('sha1').update(page).digest('hex')
}

/** The file that changes when a page has to be compiled again. */
export function noteFor(folder: string, page: string): string {
  const own = path.join(folder, nameOf(page))
  return existsSync(own) ? own : path.join(folder, wholeName)
}

/** Touches only the files whose text changes. */
export function writeNotes(
  folder: string,
  labels: Labels,
  digests: {byFile: ReadonlyMap<string, string>; whole: string},
  options: string
): void {
  const notes = new Map([
    ...Array.from(digests.byFile, ([page, digest]) => [nameOf(page), digest + options] as const),
    [wholeName, digests.whole + options],
    [labelsName, JSON.stringify(labels)]
  ])
  mkdirSync(folder, {recursive: true})
  for (const name of readdirSync(folder)) if (!notes.has(name)) rmSync(path.join(folder, name))
  for (const [name, text] of notes) {
    const file = path.join(folder, name)
    if (!existsSync(file) || readFileSync(file, 'utf8') !== text) writeFileSync(file, text)
  }
}
