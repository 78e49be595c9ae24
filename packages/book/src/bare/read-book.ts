import {registerService} from '@remark-numbering/core/internal'
import type {Options as NumberingOptions} from '@remark-numbering/preset'
import type {PluggableList, Processor} from 'unified'
import {numberedOutline} from '../look-up/numbered-outline.js'
import {fromFiles} from '../outline/from-files.js'
import {isList, type Options, readOptions} from '../outline/options.js'
import type {OutlineSource} from '../outline/outline.js'
import type {OutlineEntry} from '../outline/site.js'
import {idlePipeline, type Pipeline} from '../read/pipeline.js'
import {assembleProcessor} from '../read/processor.js'
import {cached} from './cache.js'
import {registerBareBooks} from './plugin.js'

export interface ReadOptions extends NumberingOptions {
  /** More plugins whose syntax the pages use, such as `remark-numbering/pandoc`. */
  remarkPlugins?: PluggableList | undefined
}

/**
 * Gives a book's numbered outline as plain JSON, and a list of outlines for a list of books.
 * `numbering` holds the options that the pages are compiled with. It throws if a pattern matches
 * nothing or a chapter cannot be read, as the numbers would be wrong.
 */
export function readBook(book: Readonly<Options>, numbering?: ReadOptions): OutlineEntry[]
export function readBook(books: readonly Options[], numbering?: ReadOptions): OutlineEntry[][]
export function readBook(
  options: Options | readonly Options[],
  numbering: ReadOptions = {}
): OutlineEntry[] | OutlineEntry[][] {
  const source = fromFiles(readOptions(options))
  const {books} = cached(source, usualPipeline(source, numbering))
  books.update()
  const {indexes} = books
  const fault = indexes.flatMap(({faults}) => faults).find(({isHint}) => !isHint)
  if (fault) throw new Error(`remark-numbering: ${fault.reason}`)
  const outlines = indexes.map((index) => numberedOutline(books, index))
  return isList(options) ? outlines : (outlines[0] ?? [])
}

/** Stands for a host's pipeline, with the syntax that most of them have. */
function usualPipeline(
  source: OutlineSource,
  {remarkPlugins = [], ...numbering}: ReadOptions
): Pipeline {
  function books(this: Processor): undefined {
    registerBareBooks(this, source)
    registerService(this, {
      name: 'read-book',
      host: (host) => ({...host, readsAsMdx: (path) => path.endsWith('.mdx')})
    })
  }
  return idlePipeline(assembleProcessor(numbering, {plugins: [...remarkPlugins, books]}), source)
}
