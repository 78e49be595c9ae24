import {register, type Transform} from '@remark-numbering/core'
import type {Nodes} from 'mdast'
import type {Processor} from 'unified'
import {collectors, type Found, key} from './collect.js'
import {render} from './render.js'
import {syntax} from './syntax.js'

/** Numbers the items of ordered lists as clauses, such as `1(a)(i)`. */
export default function remarkListNumbers(this: Processor): Transform | undefined {
  return register(this, {
    name: 'list-numbers',
    kinds: {[key]: {counting: 'nested', usual: '1(a)(i)'}},
    syntax,
    phases(page) {
      const found = new Map<Nodes, Found>()
      return {collect: collectors(page, found), render: () => render(page, found.values())}
    }
  })
}
