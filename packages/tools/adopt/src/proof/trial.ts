import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import remarkBook from '@remark-numbering/book'
import type {PluggableList} from 'unified'
import {parse} from '../pipeline.js'
import type {Entry, Plan, Settings, Source} from '../types.js'
import {type Block, blocksOf} from './blocks.js'

/** A changed page, as it is parsed and as the plugin then shows it. */
export interface Trial {
  parsed: Block[]
  shown: Block[]
  /** The key of each element that is counted, by its id. */
  keys: Map<string, string>
}

/** Numbers the pages with the real plugin, as a book if there are several. */
export function tryOut(sources: readonly Source[], {settings, chapters: nested}: Plan): Trial[] {
  if (sources.length === 1) return sources.map((source) => render(source, settings, []))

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
    return copies.map((copy) => render(copy, settings, [[remarkBook, {root, chapters}]]))
  } finally {
    rmSync(root, {recursive: true, force: true})
  }
}

function render(source: Source, settings: Settings, plugins: PluggableList): Trial {
  const {tree, number} = parse(source, settings, plugins)
  const parsed = blocksOf(tree)
  const targets = number(tree).data.numbering?.targets ?? []
  return {parsed, shown: blocksOf(tree), keys: new Map(targets.map(({id, kind}) => [id, kind]))}
}
