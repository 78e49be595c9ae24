import type {Transform} from '@remark-numbering/core'
import type {Processor} from 'unified'
import type {OutlineSource} from '../outline/outline.js'
import {pathOf} from '../paths.js'
import {registerBooks} from '../plugin.js'
import {pipelineOf} from '../read/pipeline.js'
import {booksForPage} from './cache.js'

/** Adds books to a pipeline whose plugins are listed by hand. The plugin then owns the index. */
export function registerBareBooks(
  processor: Processor,
  source: OutlineSource
): Transform | undefined {
  return registerBooks(processor, source, (collected) => {
    const {host, page} = collected
    const pipeline = pipelineOf(processor, collected, source)
    return booksForPage(source, pipeline, pathOf(page.file), `${host.pass} ${page.file.path}`)
  })
}
