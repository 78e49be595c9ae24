import path from 'node:path'
import {inRealFolder, withIncludes} from '@remark-numbering/book/internal'
import type {Transform} from '@remark-numbering/core'
import {registerService} from '@remark-numbering/core/internal'
import type {Processor} from 'unified'

/** Lets a file that is in no book include those in its own folder, and below. */
export function includeFromFolder(this: Processor): Transform | undefined {
  return registerService(this, {
    name: 'includes',
    host(host, file) {
      const page = inRealFolder(path.resolve(file.path ?? '-'))
      return withIncludes(host, {root: path.dirname(page)}, page)
    }
  })
}
