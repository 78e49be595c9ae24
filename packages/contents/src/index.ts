import {register, type Transform} from '@remark-numbering/core'
import type {Processor} from 'unified'
import {collectors, type Found} from './collect.js'
import {fill} from './render.js'

/** Writes `::tableofcontents` and `::listof`. */
export default function remarkContents(this: Processor): Transform | undefined {
  return register(this, {
    name: 'contents',
    syntax: {marks: {}, directives: {'::tableofcontents': 'title', '::listof': 'key'}},
    phases(page) {
      const found: Found[] = []
      return {
        collect: collectors(page, found),
        link() {
          for (const list of found) fill(page, list)
        }
      }
    }
  })
}
