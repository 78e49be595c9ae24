import path from 'node:path'
import type {Transform} from '@remark-numbering/core'
import {readMatterKey} from '@remark-numbering/core/front-matter'
import {
  type CollectedPage,
  collectPage,
  registerService,
  type Service,
  type Suite,
  suiteOf
} from '@remark-numbering/core/internal'
import type {Processor} from 'unified'
import {VFile} from 'vfile'
import {bookPhases} from './look-up/page-in-book.js'
import type {FileSource} from './outline/from-files.js'
import type {OutlineSource} from './outline/outline.js'
import {pathOf} from './paths.js'
import {type Pipeline, pipelineOf} from './read/pipeline.js'
import type {Books} from './update/books.js'
import {booksForPage} from './update/cache.js'

/** Adds the book plugin to a processor. */
export function registerBooks(
  processor: Processor,
  source: FileSource,
  host?: Service['host']
): Transform | undefined {
  const booksOf = (collected: CollectedPage): Books => {
    const {file} = collected.page
    const pipeline = pipelineOf(processor, collected, source.site)
    return booksForPage(source, pipeline, pathOf(file), `${collected.host.pass} ${file.path}`)
  }
  const phases = bookPhases(source.site, booksOf)
  const transform = registerService(processor, {name: 'book', readMatterKey, host, phases})
  // A service of its own, as the one above is replaced while other pages are read.
  if (source.host) registerService(processor, {name: 'book-files', host: source.host})
  return transform
}

/** The pipeline of a processor that has the book plugin, for use while no page is being compiled. */
export function idlePipeline(processor: Processor, {site}: OutlineSource): Pipeline {
  const suite = suiteOf(processor.freeze()) as Suite
  const name = path.resolve(suite.mdx ? 'index.mdx' : 'index.md')
  const file = new VFile({path: name, data: {...site?.data}})
  return pipelineOf(processor, collectPage(suite, {type: 'root', children: []}, file), site)
}
