import {createHash} from 'node:crypto'
import {readFileSync, statSync} from 'node:fs'
import {splitFrontMatter} from '@remark-numbering/core/front-matter'
import {decodeText} from '@remark-numbering/core/internal'
import type {Chapter} from './chapter.js'
import {addressOf} from './links.js'
import {fromRoot} from './paths.js'
import {type Plan, type PlanEntry, pagesOf} from './plan.js'
import type {Reader} from './reader.js'

/** A file as it was last read. A draft has neither a chapter nor an error. */
export interface Reading {
  page: PlanEntry
  /** It is not listed, and something that is imports it. */
  isPartial: boolean
  /** Empty while the file is so new that another write could share its timestamp. */
  stamp: string
  hash: string
  chapter?: Chapter
  href?: string | undefined
  error?: string
}

/** By absolute path. */
export type Readings = ReadonlyMap<string, Reading>

const timestampGrainMs = 50

/** Reads a book's pages and what they import. Files that have not changed keep their chapters. */
export function readAll(plan: Plan, known: Readings, reader: Reader): Readings {
  const readings = new Map<string, Reading>()
  const add = (page: PlanEntry, isPartial: boolean): void => {
    if (readings.has(page.file)) return
    const blank = {page, isPartial, stamp: '', hash: ''}
    readings.set(page.file, readOne(plan, blank, known.get(page.file), reader))
  }
  for (const page of pagesOf(plan)) add(page, false)
  // A map's loop also reaches what is added on the way.
  for (const {chapter} of readings.values()) {
    for (const {file} of chapter?.inclusions ?? [])
      add({type: 'page', file, path: fromRoot(plan.root, file), pages: []}, true)
  }
  return readings
}

export function readOne(
  plan: Plan,
  {page, isPartial}: Pick<Reading, 'page' | 'isPartial'>,
  last: Reading | undefined,
  reader: Reader
): Reading {
  const known = last?.isPartial === isPartial && last.page.mdx === page.mdx ? last : undefined
  const reading: Reading = {page, isPartial, stamp: '', hash: ''}
  try {
    const {ino, size, mtimeMs, ctimeMs} = statSync(page.file)
    const stamp = `${ino} ${size} ${mtimeMs} ${ctimeMs}`
    if (known?.stamp === stamp) return {...known, page}
    const bytes = readFileSync(page.file)
    reading.stamp = Date.now() - ctimeMs > timestampGrainMs ? stamp : ''
    reading.hash = createHash('sha1').update(bytes).digest('base64')
    if (known?.hash === reading.hash) return {...known, ...reading}

    const source = decodeText(bytes)
    // A site has left its drafts out already.
    if (plan.shape === 'files' && reader.host.leavesOut?.(splitFrontMatter(source).matter))
      return reading
    const href = isPartial ? undefined : addressOf(plan, page, source)
    return {...reading, href, chapter: reader.read(plan, page, source)}
  } catch (error) {
    const {message = String(error), line} = error as Error & {line?: number}
    const reason = message.split('\n')[0]?.replace(page.file, page.path)
    return {...reading, error: `${line ? `line ${line}: ` : ''}${reason}`}
  }
}

export function isSame(a: Readings, b: Readings): boolean {
  return (
    a.size === b.size &&
    [...a].every(
      ([file, {chapter, error}]) => chapter === b.get(file)?.chapter && error === b.get(file)?.error
    )
  )
}
