import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import remarkBook from '@remark-numbering/book'
import type {CountedTarget} from '@remark-numbering/core'
import {toString as toText} from 'mdast-util-to-string'
import type {PluggableList} from 'unified'
import type {Edit} from './edits.js'
import {headingsIn} from './find/sections.js'
import {parse} from './pipeline.js'
import type {Entry, Plan, Settings, Source} from './types.js'

/** What a reader would see of a page. */
export interface Seen {
  /** By id. */
  targets: Map<string, CountedTarget>
  /** Whether each heading shows a number. */
  headings: boolean[]
  /** The text of each marked reference, by the offset of what it replaces. */
  references: Map<number, string>
}

/** Puts rare brackets around a reference, so that its text can be found in the result. */
export function marked(edit: Edit): Edit {
  return {...edit, text: `⸨${edit.start}⸬${edit.text}⸩`}
}

/** Numbers the pages with the real plugin, as a book if there are several. */
export function tryOut(sources: readonly Source[], {settings, chapters: nested}: Plan): Seen[] {
  if (sources.length === 1) return sources.map((source) => look(source, settings, []))

  // A book reads its chapters from files.
  const root = mkdtempSync(path.join(tmpdir(), 'remark-numbering-'))
  try {
    const copyOf = (name: string): string => path.join(root, path.resolve(name).replace(':', ''))
    const copies = sources.map((source) => ({...source, path: copyOf(source.path)}))
    for (const copy of copies) {
      mkdirSync(path.dirname(copy.path), {recursive: true})
      writeFileSync(copy.path, copy.text)
    }
    const inRoot = (entry: Entry): Entry => {
      if (typeof entry === 'string') return path.relative(root, copyOf(entry))
      const pages = entry.pages.map(inRoot)
      return 'page' in entry ? {page: inRoot(entry.page) as string, pages} : {...entry, pages}
    }
    const chapters = (nested ?? sources.map((source) => source.path)).map(inRoot)
    return copies.map((copy) => look(copy, settings, [[remarkBook, {root, chapters}]]))
  } finally {
    rmSync(root, {recursive: true, force: true})
  }
}

function look(source: Source, settings: Settings, plugins: PluggableList): Seen {
  const {tree, number} = parse(source, settings, plugins)
  const headings = headingsIn(tree)
  const targets = number(tree).data.numbering?.targets ?? []
  return {
    targets: new Map(targets.map((target) => [target.id, target])),
    headings: headings.map(({data}) => data?.hProperties?.dataNumber !== undefined),
    references: new Map(
      Array.from(toText(tree).matchAll(/⸨(\d+)⸬(.*?)⸩/gs), ([, at, text = '']) => [
        Number(at),
        text
      ])
    )
  }
}
