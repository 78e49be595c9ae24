import {register, type Transform} from '@remark-numbering/core'
import type {Processor} from 'unified'
import {collectors, type Found} from './collect.js'
import {render} from './render.js'
import {syntax} from './syntax.js'

/** Numbers and captions figures, subfigures, tables and code listings. */
export default function remarkCaptionNumbers(this: Processor): Transform | undefined {
  return register(this, {
    name: 'caption-numbers',
    kinds: {
      figures: {format: '1.1', term: 'figure'},
      tables: {format: '1.1', term: 'table'},
      code: {term: 'listing'}
    },
    syntax,
    phases(page) {
      const found: Found[] = []
      return {collect: collectors(page, found), render: () => render(page, found)}
    }
  })
}
