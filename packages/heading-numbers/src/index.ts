import {register, type Transform} from '@remark-numbering/core'
import type {Processor} from 'unified'
import {collectors, type Found, key} from './collect.js'
import {render} from './render.js'
import {syntax} from './syntax.js'

/** Numbers headings and appendices. */
export default function remarkHeadingNumbers(this: Processor): Transform | undefined {
  return register(this, {
    name: 'heading-numbers',
    kinds: {[key]: {format: '1.1.1', counting: 'outline', term: 'section'}},
    syntax,
    phases(page) {
      const found: Found[] = []
      return {collect: collectors(page, found), render: () => render(page, found)}
    }
  })
}
